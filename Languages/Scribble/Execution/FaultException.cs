namespace Ferite.Languages.Scribble.Execution;

/// <summary>The number of a place in the program. Compiled code carries it as a plain constant.</summary>
internal enum Site
{
}

/// <summary>A runtime error on its way to the host, where it becomes a <see cref="ScriptException"/>.</summary>
internal sealed class FaultException(Site site, string cause) : Exception(cause)
{
    public Site Site { get; } = site;
}
