using System.Dynamic;
using System.Linq.Expressions;
using System.Reflection;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Interop.Clr;
using Ferite.Runtime.Objects;

namespace Ferite.Hosting;

/// <summary>What <c>ObjectOperations</c> tells a host about an object.</summary>
internal static class ObjectDescriptions
{
    public static IList<string> MemberNames(object? target) => target switch
    {
        null or ClrNamespace => [],
        ClrType named => [.. ClrMembers.Names(named.Type, isStatic: true)],
        IDynamicMetaObjectProvider provider => [.. provider.GetMetaObject(Expression.Parameter(typeof(object))).GetDynamicMemberNames()],
        _ => [.. ClrMembers.Names(target.GetType(), isStatic: false)],
    };

    public static bool IsCallable(object? target) => target is Delegate or IInvocable || Overloads(target).Any();

    public static IList<string> CallSignatures(object? target) => target is Delegate callable
        ? [TypeNames.Of(callable.GetType().GetMethod(nameof(Action.Invoke))!)]
        : [.. Overloads(target).Select(overload => overload.Name + overload.Signature).Distinct()];

    /// <summary>The comments written just above each overload of a script's function.</summary>
    public static string Documentation(object? target) => string.Join('\n', Overloads(target).Select(overload => overload.Code?.Comment).Where(comment => comment is not null));

    public static IList<DynamicStackFrame> StackFrames(Exception exception) =>
        [.. ((exception as FeriteException)?.Trace?.Points ?? []).Select(point => new DynamicStackFrame(MethodBase.GetCurrentMethod(), point.Name, point.Source.Name, point.Line))];

    private static IEnumerable<(string Name, Signature Signature, FunctionCode? Code)> Overloads(object? target) => target switch
    {
        Closure closure => [("closure", closure.Code.Signature, closure.Code)],
        FunctionGroup group => Describe(group.Name, group.Functions),
        ScriptClass type => Describe(type.Name, Named(type, isStatic: false, "constructor")),
        Instance instance => Describe("invoke", Named(instance.Class, isStatic: false, "invoke")),
        BoundMethod method when Receivers.HolderOf(method.Receiver) is { } holder => Describe(method.Name, Named(holder, method.Receiver.Ref is Container, method.Name)),
        _ => [],
    };

    private static IEnumerable<Function> Named(Container holder, bool isStatic, string name) =>
        MemberSearch.Lineage(holder).SelectMany(level => level.TableFor(isStatic).FindFunctions(name));

    private static IEnumerable<(string, Signature, FunctionCode?)> Describe(string name, IEnumerable<Function> functions) =>
        functions.Select(function => (name, function.Signature, (function as ScriptFunction)?.Code));
}
