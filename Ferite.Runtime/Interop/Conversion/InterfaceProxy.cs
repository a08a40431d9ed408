using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Conversion;

/// <summary>
/// A ferite object behind a .NET interface. A method goes to the function of its name, with either a capital or a
/// small first letter; a property to the attribute or the function. A closure serves an interface with one method.
/// </summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from this class at run time.")]
internal class InterfaceProxy : DispatchProxy
{
    private static readonly ConditionalWeakTable<ScriptObject, List<object>> Made = [];

    private ScriptObject _target = null!;

    public Value Target => Value.Of(_target);

    public static bool CanServe(ScriptObject target, Type type)
    {
        MethodInfo[] required = [.. type.GetInterfaces().Append(type).SelectMany(each => each.GetMethods()).Where(method => method.IsAbstract)];
        if (!Array.TrueForAll(required, method => !method.IsStatic && method.GetParameters().All(parameter => Converter.IsSupported(parameter.ParameterType))))
            return false;
        return target is Closure closure
            ? required is [var only] && closure.Code.Signature.TakesCount(only.GetParameters().Length)
            : MemberSearch.HasFunction(target.Class, isStatic: false, "method_missing") || Array.TrueForAll(required, method => ScriptName(target, method) is not null);
    }

    public static object For(ScriptObject target, Type type)
    {
        List<object> made = Made.GetOrCreateValue(target);
        lock (made)
        {
            if (made.Find(type.IsInstanceOfType) is { } known)
                return known;
            var proxy = (InterfaceProxy)Create(type, typeof(InterfaceProxy));
            proxy._target = target;
            made.Add(proxy);
            return proxy;
        }
    }

    public override string ToString() => _target.ToString();

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) =>
        Failures.Run(_target.Class.Program, (Proxy: this, Method: targetMethod!, Arguments: args ?? []), static (frame, call) =>
        {
            Value[] arguments = Boundary.FromObjects(call.Arguments);
            ParameterInfo[] written = Array.FindAll(call.Method.GetParameters(), parameter => parameter.ParameterType.IsByRef && !parameter.IsIn);
            foreach (ParameterInfo parameter in written)
                arguments[parameter.Position] = Value.Of(new Cell(parameter.Name ?? "value", DeclaredType.Untyped, InitialValue(parameter, arguments[parameter.Position])));
            Value result = call.Proxy.Forward(frame, call.Method, arguments);
            foreach (ParameterInfo parameter in written)
                call.Arguments[parameter.Position] = Outside(frame, Reference.Dereference(frame, arguments[parameter.Position]), parameter.ParameterType.GetElementType()!);
            return Outside(frame, result, call.Method.ReturnType);
        });

    private static Value InitialValue(ParameterInfo parameter, Value given) => !given.IsNull ? given : parameter.ParameterType.GetElementType() switch
    {
        { IsValueType: true } type => Boundary.FromObject(Activator.CreateInstance(type)),
        var type => type == typeof(string) ? "" : given,
    };

    private static object? Outside(Frame frame, Value value, Type type) =>
        type == typeof(void) ? null
        : type == typeof(bool) ? value.IsTrue
        : Tasks.IsAwaitable(type) ? Tasks.Completed(frame.Program, value, type)
        : Converter.For(type).ConvertOrFail(frame.Program, value);

    private static bool IsAccessor(MethodInfo method) => method.IsSpecialName && method.Name is ['g' or 's', 'e', 't', '_', ..];

    private static string? ScriptName(ScriptObject target, MethodInfo method)
    {
        string name = IsAccessor(method) ? method.Name[4..] : method.Name;
        string small = char.ToLowerInvariant(name[0]) + name[1..];
        return MemberSearch.Names(target.Class, isStatic: false).Where(known => known == name || known == small).Order(StringComparer.Ordinal).FirstOrDefault();
    }

    private Value Forward(Frame frame, MethodInfo method, Value[] arguments)
    {
        if (_target is Closure)
            return Dispatch.Invoke(frame, Target, arguments);
        string? name = ScriptName(_target, method);
        if (name is null || !IsAccessor(method) || MemberSearch.HasFunction(_target.Class, isStatic: false, name))
            return Dispatch.Call(frame, Target, name ?? method.Name, arguments);
        return method.Name[0] == 'g' ? Dispatch.Get(frame, Target, name) : Dispatch.Locate(frame, Target, name).Set(frame, arguments[^1]);
    }
}
