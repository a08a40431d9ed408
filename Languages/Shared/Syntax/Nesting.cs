namespace Ferite.Languages.Syntax;

/// <summary>Bounds a recursive walk over a script, so that it fits the stack on which scripts are compiled.</summary>
internal sealed class Nesting(SourceText source)
{
    private const int MaxDepth = 5000;

    private int _depth;

    public Level Enter(TextSpan span)
    {
        if (_depth == MaxDepth)
            throw new CompileException(source, span, DiagnosticCode.TooLarge, $"the code is nested more than {MaxDepth} levels deep");
        _depth++;
        return new Level(this);
    }

    internal readonly struct Level(Nesting nesting) : IDisposable
    {
        public void Dispose() => nesting._depth--;
    }
}
