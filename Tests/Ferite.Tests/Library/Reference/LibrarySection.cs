using System.Reflection;
using Ferite.Runtime;
using Ferite.Runtime.Modules;

namespace Ferite.Tests.Library.Reference;

/// <summary>A namespace or class of a module, and the C# classes that it is made of.</summary>
internal sealed record LibrarySection(string Name, Type[] Types)
{
    public bool IsClass => NativeType.Of(Types[0]).FullName is not null;

    public string ParentName => IsClass ? Types[0].BaseType?.GetCustomAttribute<FeriteClassAttribute>(inherit: false)?.FullName : null;

    public IEnumerable<NativeFunction> Functions =>
        from method in Members.OfType<MethodInfo>()
        let marker = method.GetCustomAttribute<FeriteFunctionAttribute>(inherit: false)
        where marker is not null
        select new NativeFunction(method, marker.Name ?? ScriptName(method));

    /// <summary>Each variable with the C# member that documents it: a constant, a property or a getter.</summary>
    public IEnumerable<(string Name, MemberInfo Source, Runtime.Objects.Member Variable)> Variables =>
        from member in Members
        let marker = member.GetCustomAttribute<FeriteVariableAttribute>(inherit: false)
        where marker is not null && (member as MethodInfo)?.ReturnType != typeof(void)
        let name = marker.Name ?? (member is FieldInfo ? member.Name : ScriptName(member))
        let native = NativeType.Of(member.DeclaringType)
        select (name, member, native.Members.FindVariable(name) ?? native.Statics.FindVariable(name));

    private IEnumerable<MemberInfo> Members => Types.SelectMany(type => type
        .GetMembers(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        .OrderBy(member => member.MetadataToken));

    private static string ScriptName(MemberInfo member) => char.ToLowerInvariant(member.Name[0]) + member.Name[1..];
}
