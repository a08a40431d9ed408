namespace Ferite.Compiler.Analysis;

/// <summary>Where the elements that a subscript has named were kept.</summary>
[Flags]
internal enum Positions : byte
{
    None = 0,
    Ordinary = 1,
    Packed = 2,

    /// <summary>Counted from the end, out of range, or in an array whose first element has moved.</summary>
    Indirect = 4,
}
