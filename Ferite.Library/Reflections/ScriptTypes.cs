using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>What scripts call the C# types that library functions give.</summary>
internal static class ScriptTypes
{
    public static string OfResult(Type type) =>
        type == typeof(void) ? "undefined"
        : type == typeof(Value) ? "void"
        : type == typeof(bool) ? "boolean"
        : type.IsPrimitive ? "number"
        : type == typeof(string) ? "string"
        : type == typeof(ArrayValue) ? "array"
        : type == typeof(ScriptClass) ? "class"
        : type == typeof(Namespace) ? "namespace"
        : "object";
}
