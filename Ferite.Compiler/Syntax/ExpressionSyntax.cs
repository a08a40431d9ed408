namespace Ferite.Compiler.Syntax;

internal abstract record ExpressionSyntax(TextSpan Span);

/// <summary>A name where it is written. One that names a class may have dots.</summary>
internal sealed record Identifier(string Text, TextSpan Span);

internal sealed record LiteralSyntax(TextSpan Span, Value Value) : ExpressionSyntax(Span);

/// <summary>An interpolated string. Literal text and embedded expressions alternate, starting with text.</summary>
internal sealed record TemplateSyntax(TextSpan Span, List<ExpressionSyntax> Parts) : ExpressionSyntax(Span);

internal sealed record NameSyntax(TextSpan Span, string Name) : ExpressionSyntax(Span);

/// <summary><c>self</c>, or the nothing before a leading dot.</summary>
internal sealed record SelfSyntax(TextSpan Span) : ExpressionSyntax(Span);

internal sealed record SuperSyntax(TextSpan Span) : ExpressionSyntax(Span);

internal sealed record ArraySyntax(TextSpan Span, List<ElementSyntax> Elements) : ExpressionSyntax(Span);

internal sealed record ElementSyntax(ExpressionSyntax? Key, ExpressionSyntax Value);

internal sealed record ClosureSyntax(TextSpan Span, ParameterList Parameters, BlockSyntax Body) : ExpressionSyntax(Span);

internal sealed record ParameterList(List<ParameterSyntax> Items, bool IsVariadic);

internal sealed record ParameterSyntax(Identifier Name, DeclaredType Type, bool IsByReference);

/// <summary>The operator is <c>-</c>, <c>+</c> or <c>!</c>.</summary>
internal sealed record UnarySyntax(TextSpan Span, char Operator, ExpressionSyntax Operand) : ExpressionSyntax(Span);

internal abstract record InfixSyntax(int OperatorOffset, ExpressionSyntax Left, ExpressionSyntax Right) : ExpressionSyntax(Left.Span.To(Right.Span));

internal sealed record BinarySyntax(int OperatorOffset, BinaryOperator Operator, ExpressionSyntax Left, ExpressionSyntax Right)
    : InfixSyntax(OperatorOffset, Left, Right);

internal sealed record LogicalSyntax(int OperatorOffset, bool IsAnd, ExpressionSyntax Left, ExpressionSyntax Right) : InfixSyntax(OperatorOffset, Left, Right);

internal sealed record ConditionalSyntax(ExpressionSyntax Test, ExpressionSyntax WhenTrue, ExpressionSyntax WhenFalse)
    : ExpressionSyntax(Test.Span.To(WhenFalse.Span));

/// <summary>An assignment; compound if it has an operator.</summary>
internal sealed record AssignmentSyntax(int OperatorOffset, BinaryOperator? Operator, ExpressionSyntax Target, ExpressionSyntax Value)
    : ExpressionSyntax(Target.Span.To(Value.Span));

/// <summary><c>++</c> or <c>--</c>.</summary>
internal sealed record StepSyntax(TextSpan Span, BinaryOperator Operator, ExpressionSyntax Target, bool IsPostfix) : ExpressionSyntax(Span);

internal sealed record IsaSyntax(TextSpan Span, ExpressionSyntax Operand, DeclaredType Type) : ExpressionSyntax(Span);

internal sealed record InstanceOfSyntax(ExpressionSyntax Operand, ExpressionSyntax Class) : ExpressionSyntax(Operand.Span.To(Class.Span));

/// <summary><c>=~</c>; a swap if it has a replacement.</summary>
internal sealed record RegexSyntax(ExpressionSyntax Subject, TextSpan RegexSpan, TemplateSyntax Pattern, TemplateSyntax? Replacement, string Flags)
    : ExpressionSyntax(Subject.Span.To(RegexSpan));

internal sealed record MemberSyntax(ExpressionSyntax Owner, Identifier Name) : ExpressionSyntax(Owner.Span.To(Name.Span));

/// <summary>Without a subscript this is <c>a[]</c>, which is only assigned to.</summary>
internal sealed record IndexSyntax(TextSpan Span, int BracketOffset, ExpressionSyntax Owner, ExpressionSyntax? Subscript) : ExpressionSyntax(Span);

internal sealed record SliceSyntax(TextSpan Span, int BracketOffset, ExpressionSyntax Owner, ExpressionSyntax? From, ExpressionSyntax? To) : ExpressionSyntax(Span);

internal sealed record CallSyntax(TextSpan Span, ExpressionSyntax Callee, List<ExpressionSyntax> Arguments, ExpressionSyntax? Block) : ExpressionSyntax(Span);

internal sealed record NewSyntax(TextSpan Span, ExpressionSyntax Class, List<ExpressionSyntax> Arguments, ExpressionSyntax? Block) : ExpressionSyntax(Span);

/// <summary><c>eval</c>, <c>include</c>, <c>arguments</c>, <c>recipient</c> or <c>deliver</c>.</summary>
internal sealed record BuiltInSyntax(TextSpan Span, string Keyword, List<ExpressionSyntax> Arguments) : ExpressionSyntax(Span);
