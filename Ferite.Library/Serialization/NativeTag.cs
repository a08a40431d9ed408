namespace Ferite.Library.Serialization;

/// <summary>The number that starts each record of the native format. Stored data depends on these values.</summary>
internal enum NativeTag
{
    Reference = -1,
    End = 0,
    Void = 1,
    Integer = 2,
    String = 3,
    Real = 4,
    Object = 5,
    Namespace = 6,
    Class = 7,
    Array = 8,
    Boolean = 9,
}
