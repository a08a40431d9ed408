using System.Diagnostics.CodeAnalysis;
using System.Dynamic;

namespace Ferite.Runtime.Interop.Dynamic;

/// <summary>
/// What one call site outside ferite does to ferite's values. A member that is absent or not public is declined,
/// so that the caller's own language reports it in its own way.
/// </summary>
internal sealed class ScriptOperations(DynamicMetaObjectBinder binder, string name, CallInfo? call = null)
{
    private readonly bool _isCompact = DynamicObjects.WantsCompactIntegers(binder);

    // What the site last did. A rule holds for any receiver of its shape, and a shape changes with the class.
    private KnownCall? _call;
    private MemberRule? _variable;

    public static ScriptProgram ProgramOf(object? target) => target is FeriteArray array ? array.Program : Receivers.ProgramOf(Value.Of(target))!;

    public static IEnumerable<string> MemberNames(object target) =>
        target is FeriteArray array ? array.Keys
        : target is RootNamespace root ? root.Program.Globals.OwnNames()
        : Receivers.HolderOf(Value.Of(target)) is { } holder ? MemberSearch.Names(holder, target is Container).Where(member => IsPublic(Value.Of(target), member))
        : [];

    public object? GetMember(object? target, object?[] arguments) =>
        (_isCompact && target is FeriteArray array && !array.ContainsKey(name) ? PythonArrays.Method(array, name) : null)
        ?? Run(target, arguments, static (frame, site, receiver, _) => site.Get(frame, receiver));

    public object? SetMember(object? target, object?[] arguments)
    {
        if (target is FeriteArray array)
            return array.ContainsKey(name) ? array[name] = arguments[0] : MetaCalls.Declined;
        return Run(target, arguments, static (frame, site, receiver, given) =>
            receiver.Ref is RootNamespace || HasVariable(receiver, site.Name) ? Dispatch.Locate(frame, receiver, site.Name).Set(frame, given[0]) : Value.Missing);
    }

    public object? InvokeMember(object? target, object?[] arguments) => Run(target, arguments, static (frame, site, receiver, given) =>
    {
        if (site.Known(frame, CallForm.Method, site.Name, receiver, given) is not null || site.IsMethodOf(receiver))
            return site.CallRemembering(frame, CallForm.Method, site.Name, receiver, given);
        if (HasVariable(receiver, site.Name))
            return Call(frame, Dispatch.Get(frame, receiver, site.Name), given);
        return site.FallsTo(receiver, "method_missing") ? site.CallRemembering(frame, CallForm.Method, site.Name, receiver, given) : Value.Missing;
    });

    public object? Invoke(object? target, object?[] arguments) => Run(target, arguments, static (frame, site, callee, given) => callee.Ref switch
    {
        BoundMethod method => site.CallRemembering(frame, CallForm.Method, method.Name, method.Receiver, given),
        ScriptClass => site.CallRemembering(frame, CallForm.Construct, "constructor", callee, given),
        FunctionGroup => site.CallRemembering(frame, CallForm.Invoke, "invoke", callee, given),
        _ => Dispatch.Invoke(frame, callee, given),
    });

    public object? Construct(object? target, object?[] arguments) => Run(target, arguments, static (frame, _, type, given) => Dispatch.Construct(frame, type, given));

    [SuppressMessage("Usage", "CA2201", Justification = "It is the exception that Python shows as IndexError.")]
    public object? GetIndex(object? target, object?[] arguments) => Run(target, arguments, static (frame, site, array, given) =>
    {
        int count = ((ArrayValue)array.Ref!).Count;
        return given[0].IsString || (given[0].IsInteger && given[0].Bits >= -count && given[0].Bits < count)
            ? Indexing.Get(frame, array, given[0])
            : given[0].IsInteger && site._isCompact ? throw new IndexOutOfRangeException("array index out of range")
            : Value.Missing;
    });

    public Func<object?, object?[], object?> ConversionTo(Type type) => (target, _) =>
    {
        Value value = Boundary.FromObject(target);
        Converter converter = Converter.For(type);
        return type == typeof(bool) ? value.IsTrue
            : type == typeof(string) && binder is ConvertBinder { Explicit: true } && !_isCompact ? target!.ToString()
            : converter.Accepts(value) ? converter.Convert(ProgramOf(target), value)
            : MetaCalls.Declined;
    };

    private string Name => name;

    /// <summary>Languages with no <c>new</c> call a class to construct it.</summary>
    private static Value Call(Frame frame, Value callee, Value[] arguments) =>
        callee.Ref is ScriptClass ? Dispatch.Construct(frame, callee, arguments) : Dispatch.Invoke(frame, callee, arguments);

    private static bool IsPublic(Value receiver, string member) => HasVariable(receiver, member) || HasFunction(receiver, member);

    private static bool HasVariable(Value receiver, string member) =>
        receiver.Ref is ArrayValue array ? array.IndexOf(member) >= 0
        : Receivers.HolderOf(receiver) is { } holder && new MemberSearch(holder, receiver.Ref is Container, viewer: null, holder).Variable(member, out _) is not null;

    private static bool HasFunction(Value receiver, string member) => Receivers.HolderOf(receiver) is { } holder && MemberSearch.Lineage(holder).Any(level =>
        Array.Exists(level.TableFor(receiver.Ref is Container).FindFunctions(member), function => function.Access == Access.Public || level is Namespace));

    private bool IsMethodOf(Value receiver) => (name == "invoke" && receiver.Ref is Closure or FunctionGroup or BoundMethod) || HasFunction(receiver, name);

    /// <summary>What hosts ask of every object, such as ToString or Python's __len__, never goes to a handler.</summary>
    private bool FallsTo(Value receiver, string handler) =>
        name is not (['_', '_', .., '_', '_'] or nameof(ToString) or nameof(Equals) or nameof(GetHashCode) or nameof(GetType))
        && Receivers.HolderOf(receiver) is { } holder && MemberSearch.HasFunction(holder, receiver.Ref is Container, handler)
        && !MemberSearch.Names(holder, receiver.Ref is Container).Contains(name);

    private static bool CanBeBlock(Value value) => value.Ref is Delegate or Closure or FunctionGroup or BoundMethod || (value.Is(Kinds.Foreign) && value.Ref is IDynamicMetaObjectProvider);

    /// <summary>Other languages have no <c>using</c>, so a callable after all the arguments that a function takes is its block.</summary>
    private static KnownCall Resolve(Frame frame, CallForm form, string member, Value receiver, Value[] arguments)
    {
        KnownCall With(int count) => new(form, member, arguments.Length, count, CallResolver.Resolve(frame, form, member, LookupStart.Receiver, receiver, arguments.AsSpan(0, count)));
        try
        {
            return With(arguments.Length);
        }
        catch (FeriteException failure) when (failure.IsMismatch && arguments is [.., var last] && CanBeBlock(last))
        {
            return With(arguments.Length - 1);
        }
    }

    private KnownCall? Known(Frame frame, CallForm form, string member, Value receiver, Value[] arguments) =>
        _call is { } known && known.Form == form && known.Name == member && known.Given == arguments.Length && (known.Passed == known.Given || CanBeBlock(arguments[^1]))
        && known.Rule.Matches(frame, receiver, arguments.AsSpan(0, known.Passed)) ? known : null;

    private Value CallRemembering(Frame frame, CallForm form, string member, Value receiver, Value[] arguments)
    {
        KnownCall known = Known(frame, form, member, receiver, arguments) ?? (_call = Resolve(frame, form, member, receiver, arguments));
        frame.Block = known.Passed < known.Given ? arguments[^1].Ref : null;
        return frame.Checked(known.Rule.Invoke(frame, receiver, arguments.AsSpan(0, known.Passed)));
    }

    private Value Get(Frame frame, Value receiver)
    {
        if (_variable is { } known && known.Matches(receiver))
            return known.Get(frame, receiver);
        if (receiver.Ref is RootNamespace root)
            return root.Program.Globals.PeekOwn(name);

        // How Python's callable() asks.
        if (name == "__call__" && (receiver.Ref is Closure or FunctionGroup or BoundMethod or ScriptClass || HasFunction(receiver, "invoke")))
            return receiver;
        if (HasVariable(receiver, name))
        {
            // All arrays have one shape, whatever their keys.
            MemberRule rule = MemberResolver.Resolve(frame, receiver, name, LookupStart.Receiver);
            _variable = receiver.Ref is ArrayValue ? null : rule;
            return rule.Get(frame, receiver);
        }

        if (IsMethodOf(receiver))
            return Value.Of(new BoundMethod(frame.Program, receiver, name));

        // With both handlers, an attribute_missing that gives void lets the name be a method.
        Value computed = FallsTo(receiver, "attribute_missing") ? Dispatch.Get(frame, receiver, name) : Value.Missing;
        return (computed.IsMarker || computed.IsVoid) && FallsTo(receiver, "method_missing") ? Value.Of(new BoundMethod(frame.Program, receiver, name)) : computed;
    }

    private object? Run(object? target, object?[] arguments, Func<Frame, ScriptOperations, Value, Value[], Value> operation)
    {
        if (call is { ArgumentNames.Count: > 0 })
            throw new ArgumentException("ferite functions take no named arguments.");

        // Python's except clauses match an exception's own type, so it gets the cause of an error unwrapped.
        return Failures.Run(ProgramOf(target), (Site: this, Target: target, Arguments: arguments, Operation: operation), givesCause: _isCompact, action: static (frame, state) =>
        {
            Value result = state.Operation(frame, state.Site, Boundary.FromObject(state.Target), Boundary.FromObjects(state.Arguments));
            return result.IsMarker ? MetaCalls.Declined : Boundary.ToObject(frame.Program, result, state.Site._isCompact);
        });
    }

    private sealed record KnownCall(CallForm Form, string Name, int Given, int Passed, CallRule Rule);
}
