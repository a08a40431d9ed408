using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Analysis;

/// <summary>A declaration with its code analysed, ready to be linked into any program.</summary>
internal sealed class Declaration(DeclarationSyntax syntax, string name, long identity)
{
    public DeclarationSyntax Syntax { get; } = syntax;

    public string Name { get; } = name;

    /// <summary>What this declaration adds to the shape of its class or namespace.</summary>
    public long Identity { get; } = identity;

    /// <summary>A function's body, or the initialiser of a variable if that is not a constant.</summary>
    public FunctionBody? Code { get; init; }

    /// <summary>A variable's type, traits, access and constant value.</summary>
    public Field? Variable { get; init; }

    public Declaration[] Members { get; init; } = [];
}
