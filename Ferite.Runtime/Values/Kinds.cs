namespace Ferite.Runtime.Values;

/// <summary>What a value is. As a set, what an expression has been seen, or is known, to give.</summary>
[Flags]
internal enum Kinds
{
    None = 0,
    Integer = 1 << 0,
    Real = 1 << 1,
    Boolean = 1 << 2,
    String = 1 << 3,
    Array = 1 << 4,
    Instance = 1 << 5,
    Null = 1 << 6,
    Closure = 1 << 7,
    Function = 1 << 8,

    /// <summary>A .NET object, or an object of another language.</summary>
    Foreign = 1 << 9,
    Class = 1 << 10,
    Namespace = 1 << 11,
    Void = 1 << 12,

    /// <summary>One of the runtime's own markers, such as <see cref="Value.Raised"/>. Scripts never see one.</summary>
    Marker = 1 << 13,

    Number = Integer | Real,
    Numeric = Number | Boolean,
    Object = Instance | Null | Closure | Function | Foreign,
    Any = Numeric | String | Array | Object | Class | Namespace | Void,
}
