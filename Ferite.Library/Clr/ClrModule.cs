using System.Reflection;
using Ferite.Runtime.Interop;
using Ferite.Runtime.Interop.Clr;
using Ferite.Runtime.Interop.Conversion;

namespace Ferite.Library.Clr;

/// <summary>
/// .NET types by their full names, as in <c>new System.Text.StringBuilder()</c>. Wherever a function here takes a
/// type, it also takes its name as a string: a full name, or a keyword such as <c>"int"</c> or <c>"string"</c>.
/// </summary>
internal static class ClrModule
{
    public static ModuleDefinition Definition =>
        new("clr", [], new Export("CLR", typeof(ClrModule)) { IsPure = true }, new Export("CLR", typeof(AssemblyFunctions))) { YieldsToScripts = true };

    /// <summary>The type of a name. Raises if there is none.</summary>
    [FeriteFunction("type")]
    public static Value TypeNamed(Frame frame, Value name) => Value.Of(ClrType.Of(TypeFor(frame, name)));

    /// <summary>A generic type with its type arguments: <c>CLR.generic(System.Collections.Generic.List, "string")</c>.</summary>
    [FeriteFunction]
    public static Value Generic(Frame frame, Value type, params Value[] arguments)
    {
        Type named = TypeFor(frame, type);
        string name = (named.IsGenericType ? named.GetGenericTypeDefinition() : named).FullName!.Split('`')[0];
        Type definition = frame.Program.ClrNames.FindType(name, arguments.Length) is { IsGenericTypeDefinition: true } found ? found
            : throw Errors.Fail($"there is no type {name} with {arguments.Length} type arguments");
        return Value.Of(ClrType.Of(definition.MakeGenericType(TypeArguments(frame, arguments))));
    }

    /// <summary>Makes the extension methods of a static class callable in this program. LINQ's always are.</summary>
    [FeriteFunction]
    public static void Extensions(Frame frame, Value type)
    {
        Type source = TypeFor(frame, type);
        frame.Program.Engine.Policy.RequireStatic(source);
        frame.Program.Extensions = frame.Program.Extensions.With(source);
    }

    /// <summary>
    /// The one overload of a method that has these parameter types, to be called with <c>invoke</c>. The target is an
    /// object, or a type for a static method; the name "constructor" chooses among a type's constructors.
    /// </summary>
    [FeriteFunction]
    public static Value Overload(Frame frame, Value target, string name, params Value[] parameterTypes)
    {
        Type[] wanted = TypesFor(frame, parameterTypes);
        MethodBase[] all = MethodsOf(frame, target, name);
        bool Takes(MethodBase method) => method.GetParameters().Select(each => each.ParameterType).Select(type => type.IsByRef ? type.GetElementType() : type).SequenceEqual(wanted);
        MethodBase chosen = Array.Find(all, Takes) ?? throw Errors.Fail(
            $"no overload of {name} takes ({string.Join(", ", wanted.Select(TypeNames.Of))}); the candidates are:" + string.Concat(all.Select(method => "\n  " + TypeNames.Of(method))));
        return Value.Of(new ChosenMethods(frame, target, name, [chosen]));
    }

    /// <summary>A generic method with its type arguments, to be called with <c>invoke</c>, for where they cannot be inferred.</summary>
    [FeriteFunction]
    public static Value GenericMethod(Frame frame, Value target, string name, params Value[] typeArguments)
    {
        Type[] arguments = TypeArguments(frame, typeArguments);
        MethodBase[] closed = [.. MethodsOf(frame, target, name).OfType<MethodInfo>()
            .Where(method => method.IsGenericMethodDefinition && method.GetGenericArguments().Length == arguments.Length)
            .Select(method => method.MakeGenericMethod(arguments)).Where(frame.Program.Engine.Policy.Allows)];
        return closed.Length > 0 ? Value.Of(new ChosenMethods(frame, target, name, closed)) : throw Errors.Fail($"there is no method {name} with {arguments.Length} type arguments");
    }

    /// <summary>A value as an object of a .NET type: an array as a list, a closure as a delegate, a name as an enum, an enum as its number.</summary>
    [FeriteFunction]
    public static Value Convert(Frame frame, Value value, Value type)
    {
        Type wanted = TypeArguments(frame, [type])[0];
        if (value.Ref is Enum member && wanted.IsPrimitive)
            value = Boundary.FromObject(System.Convert.ChangeType(member, member.GetTypeCode(), null));
        return Boundary.FromObject(Converter.For(wanted).ConvertOrFail(frame.Program, value));
    }

    private static Type[] TypeArguments(Frame frame, Value[] types)
    {
        Type[] arguments = TypesFor(frame, types);
        Array.ForEach(arguments, frame.Program.Engine.Policy.RequireNameable);
        return arguments;
    }

    private static Type[] TypesFor(Frame frame, Value[] types) => Array.ConvertAll(types, type => TypeFor(frame, type));

    private static Type TypeFor(Frame frame, Value type)
    {
        if (!type.IsString)
            return ClrType.NamedBy(type) ?? throw (type.Ref as ClrNamespace)?.NotAType() ?? Errors.Fail($"a .NET type is needed, not {Errors.Describe(type)}");
        string name = type.AsString;
        return name.EndsWith("[]", StringComparison.Ordinal) ? TypeFor(frame, name[..^2]).MakeArrayType()
            : TypeNames.Keyword(name) ?? frame.Program.ClrNames.FindType(name) ?? throw frame.Program.ClrNames.NoSuchType(name);
    }

    private static MethodBase[] MethodsOf(Frame frame, Value target, string name)
    {
        if (!target.Is(Kinds.Foreign | Kinds.String))
            throw Errors.Fail($"a .NET object or type is needed, not {Errors.Describe(target)}");
        (Type type, bool isStatic) = ClrCalls.TypeOf(target);
        ClrPolicy policy = frame.Program.Engine.Policy;
        if (target.IsString)
            policy.RequireStatic(type);
        if (!isStatic || name != "constructor")
            return ClrMembers.Find<MethodInfo>(policy, type, isStatic, name);
        policy.RequireStatic(type);
        return type.IsSubclassOf(typeof(Delegate)) ? [] : Array.FindAll(type.GetConstructors(), policy.Allows);
    }

    private sealed class ChosenMethods(Frame frame, Value target, string name, MethodBase[] methods) : IInvocable
    {
        private readonly OverloadSet _methods = new(name, methods);
        private readonly object? _target = target.Ref is ClrType ? null : Boundary.ToObject(frame.Program, target);

        public Value Invoke(Frame frame, ReadOnlySpan<Value> arguments) => _methods.Invoke(frame, _target, ClrCallRule.AllArguments(frame, default, arguments, isExtension: false));

        public override string ToString() => $"<method '{name}'>";
    }
}
