using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Makes a module of a host's class: a namespace named after it, with its marked methods, or all its public ones if none is marked.</summary>
internal static class HostModule
{
    /// <param name="name">What <c>uses</c> calls the module.</param>
    /// <param name="source">A <see cref="Type"/>, for its static members; or an object, for those and its instance methods.</param>
    public static ModuleDefinition Define(string name, object source)
    {
        Type type = source as Type ?? source.GetType();
        object? target = source is Type ? null : source;
        BindingFlags flags = BindingFlags.Public | BindingFlags.Static | (target is null ? 0 : BindingFlags.Instance);
        MethodInfo[] methods = Array.FindAll(type.GetMethods(flags), method => !method.IsSpecialName && method.GetBaseDefinition().DeclaringType != typeof(object));
        if (Array.FindAll(methods, method => method.IsDefined(typeof(FeriteFunctionAttribute))) is { Length: > 0 } marked)
            methods = marked;

        var members = new MemberTable();
        foreach (IGrouping<string, MethodInfo> overloads in methods.GroupBy(method => method.GetCustomAttribute<FeriteFunctionAttribute>()?.Name ?? NativeType.ScriptName(method)))
            members.AddFunction(overloads.Key, new HostFunction(new OverloadSet($"{type.Name}.{overloads.Key}", [.. overloads]), target));
        foreach (FieldInfo constant in type.GetFields(BindingFlags.Public | BindingFlags.Static).Where(field => field.IsLiteral))
            members.SetVariable(constant.Name, new NativeConstant(Boundary.FromObject(constant.GetValue(null))));
        return new ModuleDefinition(name, [], new Export(type.Name, type) { Native = new NativeType(type, members), IsPure = true }) { YieldsToScripts = true };
    }

    /// <summary>All the overloads of one name. The choice among them follows the rules for any .NET method.</summary>
    private sealed class HostFunction(OverloadSet overloads, object? target) : Function
    {
        public override Signature Signature { get; } = new(ReferenceParameters(overloads), isVariadic: true, ReferenceParameters(overloads).Length);

        public override Value Invoke(Frame caller, object? self, ReadOnlySpan<Value> arguments) =>
            overloads.Invoke(caller, target, ClrCallRule.AllArguments(caller, default, arguments, isExtension: false));

        /// <summary>Optional parameters up to the last that some overload takes by reference.</summary>
        private static Parameter[] ReferenceParameters(OverloadSet overloads)
        {
            HashSet<int> positions = [.. overloads.Methods.SelectMany(method => method.GetParameters()).Where(each => each.ParameterType.IsByRef).Select(each => each.Position)];
            return [.. Enumerable.Range(0, positions.Count == 0 ? 0 : positions.Max() + 1).Select(i => new Parameter("value", DeclaredType.Void, positions.Contains(i)))];
        }
    }
}
