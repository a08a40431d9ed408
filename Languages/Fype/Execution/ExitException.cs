namespace Ferite.Languages.Fype.Execution;

/// <summary>Ends a Fype process. It never reaches the host.</summary>
internal sealed class ExitException(int status) : Exception
{
    public int Status { get; } = status;
}
