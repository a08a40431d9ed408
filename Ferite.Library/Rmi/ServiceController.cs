namespace Ferite.Library.Rmi;

/// <summary>The service "RMIServerControl".</summary>
[FeriteClass("RMIServiceController")]
internal sealed class ServiceController : NativeObject
{
    /// <summary>Does <c>RMI.shutdown()</c> in the server.</summary>
    [FeriteFunction]
    public void Shutdown() => Self.Class.Program.State<Server>().IsRunning = false;
}
