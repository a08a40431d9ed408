namespace Ferite.Compiler.Syntax;

internal abstract record StatementSyntax(TextSpan Span);

internal sealed record BlockSyntax(TextSpan Span, List<StatementSyntax> Statements) : StatementSyntax(Span);

internal sealed record ExpressionStatementSyntax(ExpressionSyntax Expression) : StatementSyntax(Expression.Span);

internal sealed record LocalsSyntax(TextSpan Span, List<VariableSyntax> Variables) : StatementSyntax(Span);

/// <summary>An <c>if</c> with all of its <c>else if</c>s, which are kept flat however many there are.</summary>
internal sealed record IfSyntax(TextSpan Span, List<BranchSyntax> Branches, StatementSyntax? Else) : StatementSyntax(Span);

internal sealed record BranchSyntax(ExpressionSyntax Test, StatementSyntax Body);

/// <summary><c>for</c>, <c>while</c> or <c>do</c>.</summary>
internal sealed record LoopSyntax(TextSpan Span, StatementSyntax? Start, ExpressionSyntax? Test, ExpressionSyntax? Step, StatementSyntax Body, bool TestsFirst)
    : StatementSyntax(Span);

internal sealed record SwitchSyntax(TextSpan Span, ExpressionSyntax Subject, List<CaseSyntax> Cases) : StatementSyntax(Span);

/// <summary>The default has no value.</summary>
internal sealed record CaseSyntax(ExpressionSyntax? Value, BlockSyntax Body);

internal sealed record TrySyntax(TextSpan Span, StatementSyntax Body, Identifier? Caught, StatementSyntax Handler, StatementSyntax? Else) : StatementSyntax(Span);

internal sealed record ReturnSyntax(TextSpan Span, ExpressionSyntax? Value) : StatementSyntax(Span);

internal sealed record RaiseSyntax(TextSpan Span, ExpressionSyntax Error) : StatementSyntax(Span);

internal sealed record JumpSyntax(TextSpan Span, bool IsBreak) : StatementSyntax(Span);
