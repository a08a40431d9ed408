namespace Ferite.Compiler.Checking;

/// <summary>An editor's question about one place in a script, which the checker answers as it passes.</summary>
internal sealed class Probe(SourceText source, int offset)
{
    public TextSpan Span { get; private set; }

    /// <summary>What the name at this place means.</summary>
    public Symbol? Symbol { get; private set; }

    /// <summary>What could be written at this place; null if it takes no name that exists already.</summary>
    public IReadOnlyList<Symbol>? Choices { get; private set; }

    /// <summary>For the class after <c>new</c>, its constructors.</summary>
    public FunctionSymbol? Constructors { get; private set; }

    /// <summary>Whether the place follows a dot.</summary>
    public bool IsMember { get; private set; }

    public bool IsAt(SourceText script, TextSpan span) => script == source && span.Start <= offset && offset <= span.End;

    public void Answer(TextSpan span, Symbol? symbol) => (Span, Symbol) = (span, symbol);

    /// <summary>Narrows the answer to the overloads of a call, unless the name is a variable or a class on the way to them.</summary>
    public void AnswerCall(TextSpan span, FunctionSymbol function)
    {
        if (function.Name == "constructor" && Symbol is ContainerSymbol)
            Constructors = Span.End == span.End ? function : null;
        else if (Symbol is null or FunctionSymbol)
            Answer(span, function);
    }

    public void Offer(TextSpan span, IEnumerable<Symbol> choices, bool isMember) => (Span, Choices, IsMember) = (span, [.. choices.DistinctBy(choice => choice.Name)], isMember);
}
