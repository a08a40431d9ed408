namespace Ferite.Runtime.Diagnostics;

/// <summary>A range of offsets in a script, the end excluded.</summary>
internal readonly struct TextSpan(int start, int end)
{
    public int Start { get; } = start;

    public int End { get; } = end;

    public int Length => End - Start;

    public TextSpan To(TextSpan last) => new(Start, last.End);
}
