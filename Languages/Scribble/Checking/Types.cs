using System.Linq.Expressions;
using System.Reflection;

namespace Ferite.Languages.Scribble.Checking;

/// <summary>Each Scribble type is one CLR type, so the type of an expression tree is its Scribble type.</summary>
internal static class Types
{
    /// <summary>The type of <c>nil</c>, which fits every reference type.</summary>
    public static Type Nil => typeof(object);

    public static bool IsNumber(Type type) => type == typeof(int) || type == typeof(float);

    public static bool IsStruct(Type type) => !type.IsArray && type.Assembly.IsDynamic;

    public static bool Fits(Type actual, Type wanted) => actual == wanted || (actual == Nil && !wanted.IsValueType);

    /// <summary>A value that <see cref="Fits"/>, with exactly the wanted type.</summary>
    public static Expression As(Expression value, Type wanted) => value.Type == wanted ? value : Expression.Constant(null, wanted);

    public static FieldInfo[] FieldsOf(Type type) => [.. type.GetFields().OrderBy(field => field.MetadataToken)];

    public static string NameOf(Type type) =>
        type == typeof(int) ? "int"
        : type == typeof(float) ? "float32"
        : type == typeof(bool) ? "bool"
        : type == typeof(string) ? "string"
        : type == typeof(void) ? "void"
        : type == Nil ? "nil"
        : type.IsArray ? $"array({NameOf(type.GetElementType()!)})"
        : type.FullName!;

    public static string NamesOf(IEnumerable<Type> types) => $"({string.Join(", ", types.Select(NameOf))})";
}
