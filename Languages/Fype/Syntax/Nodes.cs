using Ferite.Languages.Fype.Execution;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Fype.Syntax;

/// <summary>A part of a script. Errors point at its token.</summary>
internal abstract record Node(Token Token);

/// <summary>A node with a value.</summary>
internal abstract record Term(Token Token) : Node(Token);

internal sealed record Literal(Token Token, Value Value) : Term(Token);

/// <summary>Reads a variable or runs a routine: which one is known only when it runs.</summary>
internal sealed record NameUse(Token Token) : Term(Token);

internal sealed record Assignment(Token Token, Term Value) : Term(Token);

internal sealed record Infix(Token Token, Term Left, Term Right) : Term(Token);

internal sealed record BuiltIn(Token Token, Term? Argument) : Term(Token);

/// <summary>A built-in that takes a name in place of a value.</summary>
internal sealed record NameOperation(Token Token, Token Name) : Term(Token);

internal sealed record Declaration(Token Token, Term? Value) : Node(Token);

internal sealed record Definition(Token Token, bool HasOwnScope, List<Node> Body) : Node(Token);

internal sealed record Block(Token Token, List<Node> Statements) : Node(Token);

/// <summary>An <c>if</c>, <c>ifnot</c>, <c>while</c> or <c>until</c>.</summary>
internal sealed record Control(Token Token, Term Condition, Block Body) : Node(Token);
