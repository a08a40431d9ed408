using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Modules;

/// <summary>The ferite members of a C# class. It never changes, so all programs and engines share it.</summary>
internal sealed class NativeType
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Type, NativeType> Known = [];

    private NativeType(Type type)
    {
        Type = type;
        FullName = type.GetCustomAttribute<FeriteClassAttribute>(inherit: false)?.FullName;
        HasPeer = !type.IsAbstract && type.IsSubclassOf(typeof(NativeObject));
        Identity = Random.Shared.NextInt64();
        foreach (MemberInfo member in type.GetMembers(Declared))
            Add(member);
    }

    /// <summary>A namespace whose members are given.</summary>
    public NativeType(Type type, MemberTable members)
    {
        Type = type;
        Identity = Random.Shared.NextInt64();
        Statics = members;
    }

    public Type Type { get; }

    /// <summary>The ferite name of a class; null for a namespace.</summary>
    public string? FullName { get; }

    public bool HasPeer { get; }

    public long Identity { get; }

    public MemberTable Statics { get; } = new();

    public MemberTable Members { get; } = new();

    public static NativeType Of(Type type) => Known.GetValue(type, static type => new NativeType(type));

    public NativeObject CreatePeer() => (NativeObject)Activator.CreateInstance(Type, nonPublic: true)!;

    public static string ScriptName(MemberInfo member) => char.ToLowerInvariant(member.Name[0]) + member.Name[1..];

    private void Add(MemberInfo member)
    {
        foreach (object attribute in member.GetCustomAttributes(inherit: false))
        {
            if (attribute is FeriteFunctionAttribute marker)
            {
                var function = new NativeFunction((MethodInfo)member, marker.Name ?? ScriptName(member));
                (function.IsInstanceMethod ? Members : Statics).AddFunction(function.Name, function);
            }
            else if (attribute is FeriteVariableAttribute variable)
            {
                AddVariable(member, variable);
            }
        }
    }

    private void AddVariable(MemberInfo member, FeriteVariableAttribute marker)
    {
        string name = marker.Name ?? (member is FieldInfo ? member.Name : ScriptName(member));
        switch (member)
        {
            case FieldInfo constant:
                Statics.SetVariable(name, new NativeConstant(NativeResult.ToValue(null, constant.GetValue(null))));
                break;
            case PropertyInfo property:
                AddProperty(name, property.GetMethod!, property.GetSetMethod(), marker);
                break;
            case MethodInfo getter when getter.ReturnType != typeof(void):
                MethodInfo? setter = Array.Find(
                    Type.GetMethods(Declared),
                    method => method.ReturnType == typeof(void) && method.GetCustomAttribute<FeriteVariableAttribute>()?.Name == name);
                AddProperty(name, getter, setter, marker);
                break;
        }
    }

    private void AddProperty(string name, MethodInfo getter, MethodInfo? setter, FeriteVariableAttribute marker)
    {
        var property = new NativeProperty(new NativeFunction(getter, name), setter is null ? null : new NativeFunction(setter, name), marker.IsAlias);
        (property.Getter.IsInstanceMethod ? Members : Statics).SetVariable(name, property);
    }
}
