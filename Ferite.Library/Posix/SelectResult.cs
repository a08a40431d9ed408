namespace Ferite.Library.Posix;

/// <summary>What <c>Posix.select</c> found. All three arrays are empty if its time ran out.</summary>
[FeriteClass("Posix.SelectResult")]
internal sealed class SelectResult : NativeObject
{
    /// <summary>The objects that can be read without waiting.</summary>
    [FeriteVariable]
    public ArrayValue Read { get; set => field = value.Share(); } = ArrayValue.Empty;

    /// <summary>The objects that can be written without waiting.</summary>
    [FeriteVariable]
    public ArrayValue Write { get; set => field = value.Share(); } = ArrayValue.Empty;

    /// <summary>The objects that have urgent data.</summary>
    [FeriteVariable]
    public ArrayValue Except { get; set => field = value.Share(); } = ArrayValue.Empty;

    /// <summary>The seconds that were left of the timeout, or 0.</summary>
    [FeriteVariable]
    public Value Timeout { get; set; }
}
