using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Syntax;

/// <summary>Errors about a statement or term point at its token.</summary>
internal abstract record Statement(Token Token);

internal sealed record Block(Token Token, List<Statement> Statements) : Statement(Token);

internal sealed record Conditional(Token Token, Term Condition, Statement Then, Statement? Else) : Statement(Token);

/// <summary>A <c>for</c>, or without its start and step a <c>while</c>.</summary>
internal sealed record Loop(Token Token, Term? Start, Term Condition, Term? Step, Statement Body) : Statement(Token);

internal sealed record Return(Token Token, Term? Value) : Statement(Token);
