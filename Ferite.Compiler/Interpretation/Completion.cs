namespace Ferite.Compiler.Interpretation;

/// <summary>How a statement ended.</summary>
internal enum Completion
{
    Normal,
    Break,
    Continue,
    Return,
    Raise,

    /// <summary>Compiled code left the rest to the interpreter.</summary>
    Unfinished,
}
