namespace Ferite.Library.Rmi;

/// <summary>The transport "debug", which prints what it is given and never gets an answer.</summary>
[FeriteClass("RMIDebugTransport")]
internal sealed class DebugTransport : TransportLayer
{
    public override Value Constructor(Frame frame, string url)
    {
        Print(frame, $"url: {url}");
        return Value.Void;
    }

    public override void Send(Frame frame, string message) => Print(frame, $"send: '{message}'");

    public override string Receive(Frame frame)
    {
        Print(frame, "receive");
        return "";
    }

    private static void Print(Frame frame, string text) => frame.Program.Engine.Output.Write("RMIDebugTransport: " + text, endLine: true);
}
