namespace Ferite.Runtime.Values;

/// <summary>The type written in a declaration.</summary>
internal enum DeclaredType : byte
{
    Void,
    Number,
    Integer,
    Float,
    Boolean,
    String,
    Array,
    Object,
    Class,
    Namespace,

    /// <summary>A host's variable, which was never declared and takes anything.</summary>
    Untyped,
}
