using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Looks up the public members of .NET types.</summary>
internal static class ClrMembers
{
    /// <summary>
    /// The members of a name, which may be written with a small first letter. An object's class comes first, and
    /// then its interfaces, which it may implement explicitly.
    /// </summary>
    public static T[] Find<T>(ClrPolicy policy, Type type, bool isStatic, string name)
        where T : MemberInfo
    {
        if (isStatic)
            policy.RequireStatic(type);
        else
            policy.RequireInstance(type);
        T[] found = Named<T>(type, isStatic, name);
        if (found.Length == 0 && name is [>= 'a' and <= 'z', ..])
            found = Named<T>(type, isStatic, char.ToUpperInvariant(name[0]) + name[1..]);
        T[] allowed = Array.FindAll(found, policy.Allows);
        return allowed.Length > 0 || found.Length == 0 ? allowed : throw Errors.Fail($"the sandbox does not allow {TypeNames.Of(type)}.{found[0].Name}");
    }

    public static IEnumerable<string> Names(Type type, bool isStatic) =>
        Surface(type).GetMembers(FlagsFor(isStatic)).Where(member => member is not MethodBase { IsSpecialName: true }).Select(member => member.Name).Distinct();

    /// <summary>Whether a type belongs to .NET or to ferite's runtime, rather than to the host.</summary>
    public static bool IsPlatform(Type type) =>
        type.Assembly.FullName is { } name && (name.StartsWith("System.", StringComparison.Ordinal) || name.Split(',')[0] is "Ferite.Runtime" or "Ferite.Library" or "Ferite.Hosting");

    /// <summary>
    /// The class whose members an object shows. A host's internal and anonymous classes show their public members;
    /// the platform's own show only what they inherit.
    /// </summary>
    public static Type Surface(Type type) => !type.IsArray && !IsVisible(type) && IsPlatform(type) ? Surface(type.BaseType ?? typeof(object)) : type;

    /// <summary>The getters or setters of what <c>[]</c> means on a type.</summary>
    public static MethodInfo[] Indexers(ClrPolicy policy, Type type, bool setters)
    {
        policy.RequireInstance(type);
        if (type.IsArray)
            return [type.GetMethod(setters ? "Set" : "Get")!];
        MethodInfo[] DeclaredBy(Type owner) =>
            [.. owner.GetProperties().Where(property => property.GetIndexParameters().Length == 1 && policy.Allows(property))
                .Select(property => setters ? property.GetSetMethod() : property.GetGetMethod()).OfType<MethodInfo>()];
        return DeclaredBy(Surface(type)) is { Length: > 0 } own ? own : [.. Interfaces(type).SelectMany(DeclaredBy)];
    }

    // A list of a hidden type is still a list.
    private static bool IsVisible(Type type) => (type.IsGenericType ? type.GetGenericTypeDefinition() : type).IsVisible;

    /// <summary>The generic ones come first: <c>IEnumerable&lt;T&gt;</c> knows more than <c>IEnumerable</c>.</summary>
    private static IEnumerable<Type> Interfaces(Type type) => type.GetInterfaces().Where(each => IsVisible(each) || !IsPlatform(each)).OrderBy(each => !each.IsGenericType);

    private static BindingFlags FlagsFor(bool isStatic) => BindingFlags.Public | (isStatic ? BindingFlags.Static | BindingFlags.FlattenHierarchy : BindingFlags.Instance);

    private static T[] Named<T>(Type type, bool isStatic, string name)
    {
        T[] DeclaredBy(Type owner) => [.. owner.GetMember(name, FlagsFor(isStatic)).Where(member => member.Name == name).OfType<T>()];
        return DeclaredBy(isStatic ? type : Surface(type)) is var own && (own.Length > 0 || isStatic) ? own : [.. Interfaces(type).SelectMany(DeclaredBy)];
    }
}
