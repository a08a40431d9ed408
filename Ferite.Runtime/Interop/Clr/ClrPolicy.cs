using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Which .NET types and members scripts may reach. Outside a sandbox, all public ones.</summary>
internal sealed class ClrPolicy(bool isSandbox, Type[] allowedTypes)
{
    public bool IsSandbox { get; } = isSandbox;

    /// <summary>The types that a sandboxed script may name, construct and call statically.</summary>
    public Type[] AllowedTypes { get; } = allowedTypes;

    /// <summary>Shared by the engine's programs, since a name is slow to find the first time.</summary>
    public ClrNames Names => field ??= new ClrNames(this);

    /// <summary>Called before a member of an object is looked up.</summary>
    public void RequireInstance(Type type)
    {
        if (IsSandbox && LeadsOut(ClrMembers.Surface(type)))
            throw Errors.Fail($"the sandbox does not allow the use of {TypeNames.Of(ClrMembers.Surface(type))}");
    }

    /// <summary>Called before a type is constructed, or a static member of it is looked up.</summary>
    public void RequireStatic(Type type)
    {
        if (IsSandbox && (!IsListed(type) || LeadsOut(type)))
            throw Errors.Fail($"the sandbox does not allow the type {TypeNames.Of(type)}");
    }

    /// <summary>Called before a type is used as a type argument or as the target of a conversion.</summary>
    public void RequireNameable(Type type)
    {
        if (type.IsArray)
            RequireNameable(type.GetElementType()!);
        else if (IsSandbox && !TypeNames.HasKeyword(type))
            RequireStatic(type);
    }

    public bool Allows(MemberInfo member) => !IsSandbox || member switch
    {
        // A delegate may be called, and nothing else: its Method and Target lead out.
        _ when member.DeclaringType == typeof(Delegate) || member.DeclaringType == typeof(MulticastDelegate) => false,

        // A task's own methods block, or run code on other threads, where the limits of the run do not reach.
        MethodInfo { IsStatic: false, DeclaringType: { Namespace: "System.Threading.Tasks" } owner } when Tasks.IsAwaitable(owner) => false,
        MethodInfo method => !LeadsOut(method.ReturnType) && !TakesWayOut(method),
        ConstructorInfo constructor => !TakesWayOut(constructor),
        PropertyInfo property => !LeadsOut(property.PropertyType),
        FieldInfo field => !LeadsOut(field.FieldType),
        _ => true,
    };

    private static bool TakesWayOut(MethodBase method) => Array.Exists(method.GetParameters(), parameter => LeadsOut(parameter.ParameterType));

    /// <summary>Whether a type is, or derives from, one that inspects, loads, builds or hosts code.</summary>
    private static bool LeadsOut(Type type)
    {
        if (type.HasElementType)
            return LeadsOut(type.GetElementType()!);
        if (type.IsGenericParameter || type.IsEnum || type.IsAssignableTo(typeof(Exception)))
            return false;
        return IsReflection(type) || (type.BaseType is { } parent && LeadsOut(parent));
    }

    private static bool IsReflection(Type type) => type.Namespace switch
    {
        null => false,
        "System" => type.Name is nameof(Activator) or nameof(AppDomain) or nameof(RuntimeTypeHandle) or nameof(RuntimeMethodHandle) or nameof(RuntimeFieldHandle) or nameof(ModuleHandle),
        "System.Dynamic" => type.Name is nameof(System.Dynamic.DynamicMetaObject),
        "System.Diagnostics" => type.Name is "StackTrace" or "StackFrame",
        "System.ComponentModel" => type.Name.Contains("Descript", StringComparison.Ordinal) || type.Name is "TypeConverter",
        "System.Linq" => type.Name is "IQueryProvider",
        "Microsoft.Scripting.Runtime" when type.Name == "Scope" => false,
        var space => Array.Exists(
            (string[])["System.Reflection.", "System.Runtime.", "System.Linq.Expressions.", "Microsoft.Scripting.", "Microsoft.CSharp.", "Ferite.Hosting."],
            prefix => (space + ".").StartsWith(prefix, StringComparison.Ordinal)),
    };

    private bool IsListed(Type type) =>
        AllowedTypes.Contains(type) || (type.IsGenericType && AllowedTypes.Contains(type.GetGenericTypeDefinition())) || (type.IsEnum && type.DeclaringType is { } outer && IsListed(outer));
}
