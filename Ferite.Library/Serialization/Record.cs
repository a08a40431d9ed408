namespace Ferite.Library.Serialization;

internal enum RecordKind
{
    /// <summary>Void, null, a boolean, a number or a string.</summary>
    Scalar,
    Array,
    Object,

    /// <summary>Closes the innermost array or object.</summary>
    End,
    Reference,
    Class,
    Namespace,
}

/// <summary>One item of stored data. Both formats are a flat list of these, so no depth of nesting needs recursion.</summary>
/// <param name="Kind">What the record stands for.</param>
/// <param name="Name">The attribute's name or the element's key, if there is one.</param>
/// <param name="Value">A scalar, or the full name of a class or namespace.</param>
/// <param name="Id">What an object is known by, or what a reference refers to.</param>
internal readonly record struct Record(RecordKind Kind, string? Name = null, Value Value = default, string? Id = null)
{
    public static FeriteException Damaged(string problem) => Errors.Fail("the serialized data is damaged: " + problem);
}
