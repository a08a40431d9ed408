using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Syntax;

internal sealed record PackageSyntax(List<ImportSyntax> Imports, List<StructSyntax> Structs, List<FunctionSyntax> Functions, List<Diagnostic> Warnings);

internal sealed record ImportSyntax(Token Name, Token Path);

internal sealed record StructSyntax(Token Name, List<TypedName> Fields);

/// <summary>A function; <paramref name="End"/> is its closing brace.</summary>
internal sealed record FunctionSyntax(Token Name, List<TypedName> Parameters, TypeSyntax? Result, Block Body, Token End);

/// <summary>A field or a parameter.</summary>
internal sealed record TypedName(Token Name, TypeSyntax Type);

/// <summary>A type's keyword or name, with the package before it or, for an array, the element type after it.</summary>
internal sealed record TypeSyntax(Token Name, Token? Package = null, TypeSyntax? Element = null);
