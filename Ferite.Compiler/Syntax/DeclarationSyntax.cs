namespace Ferite.Compiler.Syntax;

[Flags]
internal enum Modifiers
{
    None = 0,
    Final = 1,
    Static = 2,
    Atomic = 4,
    Private = 8,
    Protected = 16,
    Public = 32,
    Abstract = 64,
}

internal sealed record ScriptSyntax(SourceText Source, List<DeclarationSyntax> Declarations, BlockSyntax Startup);

internal abstract record DeclarationSyntax(TextSpan Span, Identifier Name);

internal sealed record UsesSyntax(Identifier Name) : DeclarationSyntax(Name.Span, Name);

internal sealed record VariableSyntax(TextSpan Span, Identifier Name, Modifiers Modifiers, DeclaredType Type, ExpressionSyntax? Initializer)
    : DeclarationSyntax(Span, Name);

internal sealed record FunctionSyntax(TextSpan Span, Identifier Name, Modifiers Modifiers, ParameterList Parameters, string? ReturnType, BlockSyntax Body)
    : DeclarationSyntax(Span, Name);

internal sealed record ClassSyntax(
    TextSpan Span, Identifier Name, ClassKind Kind, bool Modifies, Identifier? Parent, List<Identifier> Protocols, List<DeclarationSyntax> Members)
    : DeclarationSyntax(Span, Name);

internal sealed record NamespaceSyntax(TextSpan Span, Identifier Name, bool Modifies, List<DeclarationSyntax> Members) : DeclarationSyntax(Span, Name);

/// <summary><c>rename</c>, or <c>alias</c>, which keeps the old name. The declaration's name is the existing one.</summary>
internal sealed record RenameSyntax(TextSpan Span, Identifier Name, string NewName, bool KeepsOld) : DeclarationSyntax(Span, Name);

internal sealed record DirectiveSyntax(TextSpan Span, Identifier Name, Value[] Arguments) : DeclarationSyntax(Span, Name);
