using System.Reflection;

namespace Ferite.Runtime.Interop;

/// <summary>.NET types and methods as C# writes them, for messages.</summary>
internal static class TypeNames
{
    public static string Of(Type type)
    {
        if (type.HasElementType)
            return type.IsByRef ? "ref " + Of(type.GetElementType()!) : Of(type.GetElementType()!) + (type.IsArray ? "[]" : "*");
        if (Nullable.GetUnderlyingType(type) is { } inner)
            return Of(inner) + "?";
        if (type.IsGenericType)
            return $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Of))}>";
        return Keywords.FirstOrDefault(keyword => keyword.Type == type).Name ?? type.Name;
    }

    public static string Of(MethodBase method) =>
        $"{(method is ConstructorInfo ? Of(method.DeclaringType!) : method.Name)}({string.Join(", ", method.GetParameters().Select(Of))})";

    /// <summary>The type that a C# keyword, or a ferite one, names.</summary>
    public static Type? Keyword(string name) => name switch
    {
        "number" => typeof(double),
        "integer" => typeof(long),
        "boolean" => typeof(bool),
        _ => Keywords.FirstOrDefault(keyword => keyword.Name == name).Type,
    };

    public static bool HasKeyword(Type type) => Array.Exists(Keywords, keyword => keyword.Type == type);

    private static (string Name, Type Type)[] Keywords =>
    [
        ("bool", typeof(bool)), ("byte", typeof(byte)), ("sbyte", typeof(sbyte)), ("short", typeof(short)), ("ushort", typeof(ushort)),
        ("int", typeof(int)), ("uint", typeof(uint)), ("long", typeof(long)), ("ulong", typeof(ulong)), ("float", typeof(float)),
        ("double", typeof(double)), ("decimal", typeof(decimal)), ("char", typeof(char)), ("string", typeof(string)), ("object", typeof(object)),
    ];

    private static string Of(ParameterInfo parameter) =>
        (parameter.IsOut ? "out " + Of(parameter.ParameterType.GetElementType() ?? parameter.ParameterType) : Of(parameter.ParameterType)) + " " + parameter.Name;
}
