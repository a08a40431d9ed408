namespace Ferite.Compiler.Syntax;

internal static class Keywords
{
    /// <summary>Words that came after 1.0, and <c>fix</c>, <c>rename</c> and <c>alias</c>: keywords only where a name would make no sense.</summary>
    public static bool IsContextual(string word) =>
        word is "boolean" or "integer" or "float" or "monitor" or "handle" or "raise" or "fix" or "rename" or "alias" or "directive" or "constructor" or "destructor";

    public static bool IsReserved(string word) => word
        is "self" or "super" or "class" or "extends" or "function" or "native" or "namespace" or "if" or "else" or "for" or "while"
        or "do" or "switch" or "case" or "default" or "uses" or "global" or "return" or "new" or "final" or "iferr" or "break"
        or "continue" or "static" or "true" or "false" or "null" or "modifies" or "atomic" or "eval" or "include" or "instanceof"
        or "isa" or "arguments" or "private" or "protected" or "public" or "abstract" or "closure" or "using" or "deliver"
        or "recipient" or "protocol" or "implements" or "number" or "string" or "void" or "object" or "array" or "and" or "or"
        or "not" or "__LINE__" or "__FILE__";

    public static DeclaredType? TypeNamed(Token token) => !token.IsWord ? null : token.Text switch
    {
        "void" => DeclaredType.Void,
        "number" => DeclaredType.Number,
        "integer" => DeclaredType.Integer,
        "float" => DeclaredType.Float,
        "boolean" => DeclaredType.Boolean,
        "string" => DeclaredType.String,
        "array" => DeclaredType.Array,
        "object" => DeclaredType.Object,
        "class" => DeclaredType.Class,
        "namespace" => DeclaredType.Namespace,
        _ => null,
    };
}
