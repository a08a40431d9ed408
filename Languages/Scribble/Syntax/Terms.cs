using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Syntax;

/// <summary>An expression. Any may stand as a statement.</summary>
internal abstract record Term(Token Token) : Statement(Token);

/// <summary>A constant; null is <c>nil</c>.</summary>
internal sealed record Literal(Token Token, object? Value) : Term(Token);

internal sealed record Variable(Token Token) : Term(Token);

internal sealed record Declaration(Token Token, TypeSyntax? Type, Term? Value) : Term(Token);

internal sealed record Assignment(Token Token, Term Target, Term Value) : Term(Token);

internal sealed record Increment(Token Token, Variable Target, bool IsPrefix) : Term(Token);

internal sealed record Infix(Token Token, Term Left, Term Right) : Term(Token);

/// <summary>A <c>-</c>, <c>!</c> or <c>len</c>.</summary>
internal sealed record Prefix(Token Token, Term Operand) : Term(Token);

internal sealed record Element(Token Token, Term Array, Term Index) : Term(Token);

internal sealed record Field(Token Token, Term Owner) : Term(Token);

internal sealed record NewArray(Token Token, Term Length, TypeSyntax ElementType) : Term(Token);

internal sealed record NewStruct(TypeSyntax Type, List<Term> Values) : Term(Type.Name);

internal sealed record Call(Token Token, Token? Package, List<Term> Arguments) : Term(Token);
