using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>The classes whose extension methods a program can call. LINQ is always among them.</summary>
internal sealed class ExtensionMethods(Type[] imported, long shape)
{
    public static ExtensionMethods Default { get; } = new([], 0);

    /// <summary>Equal for programs that have imported the same classes.</summary>
    public long Shape { get; } = shape;

    public ExtensionMethods With(Type type) => imported.Contains(type) ? this : new([.. imported, type], SlotHolder.Mix(Shape, type.TypeHandle.Value));

    public MethodInfo[] Named(string name) => name.Length == 0 ? [] :
    [
        .. imported.Append(typeof(UntypedLinq)).Append(typeof(LinqOrdering)).Append(typeof(Enumerable))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .Where(method => (method.Name == name || method.Name == char.ToUpperInvariant(name[0]) + name[1..]) && method.IsDefined(typeof(ExtensionAttribute))),
    ];
}
