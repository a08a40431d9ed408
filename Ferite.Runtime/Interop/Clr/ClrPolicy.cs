using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Which .NET types and members scripts may reach. Outside a sandbox, all public ones.</summary>
internal sealed class ClrPolicy(bool isSandbox, Type[] allowedTypes)
{
    public bool IsSandbox { get; } = isSandbox;

    /// <summary>The types that a sandboxed script may name, construct and call statically.</summary>
    public Type[] AllowedTypes { get; } = allowedTypes;

    /// <summary>Called before a member of an object is looked up.</summary>
    public void RequireInstance(Type type)
    {
        if (IsSandbox && IsReflection(type))
            throw Errors.Fail($"the sandbox does not allow the use of {TypeNames.Of(type)}");
    }

    /// <summary>Called before a type is constructed, or a static member of it is looked up.</summary>
    public void RequireStatic(Type type)
    {
        bool IsListed(Type candidate) => AllowedTypes.Contains(candidate.IsGenericType ? candidate.GetGenericTypeDefinition() : candidate) || AllowedTypes.Contains(candidate);
        if (IsSandbox && !IsListed(type) && !(type.IsEnum && type.DeclaringType is { } outer && IsListed(outer)))
            throw Errors.Fail($"the sandbox does not allow the type {TypeNames.Of(type)}");
    }

    public bool Allows(MemberInfo member) => !IsSandbox || member switch
    {
        // A delegate may be called, and nothing else: its Method and Target lead out.
        _ when member.DeclaringType == typeof(Delegate) || member.DeclaringType == typeof(MulticastDelegate) => false,
        MethodInfo method => !IsReflection(method.ReturnType) && !method.GetParameters().Any(parameter => IsReflection(parameter.ParameterType)),
        ConstructorInfo constructor => !constructor.GetParameters().Any(parameter => IsReflection(parameter.ParameterType)),
        PropertyInfo property => !IsReflection(property.PropertyType),
        FieldInfo field => !IsReflection(field.FieldType),
        _ => true,
    };

    private static bool IsReflection(Type type)
    {
        if (type.HasElementType)
            return IsReflection(type.GetElementType()!);
        string space = type.Namespace ?? "";
        return !type.IsGenericParameter && !type.IsEnum && !type.IsAssignableTo(typeof(Exception)) && (
            type.IsAssignableTo(typeof(MemberInfo)) || type.IsAssignableTo(typeof(Assembly)) || type.IsAssignableTo(typeof(Module))
            || type == typeof(AppDomain) || type == typeof(RuntimeTypeHandle) || type == typeof(RuntimeMethodHandle) || type == typeof(RuntimeFieldHandle)
            || type == typeof(System.Dynamic.DynamicMetaObject)
            || space.StartsWith("System.Reflection", StringComparison.Ordinal) || space.StartsWith("System.Linq.Expressions", StringComparison.Ordinal)
            || space is "System.Runtime.Loader" or "System.Runtime.Serialization" or "Microsoft.Scripting.Hosting");
    }
}
