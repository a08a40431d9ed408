namespace Ferite.Runtime.Binders;

/// <summary>Decides what a call means.</summary>
internal static class CallResolver
{
    public static CallRule Resolve(Frame frame, CallForm form, string name, LookupStart start, Value receiver, ReadOnlySpan<Value> arguments)
    {
        if (receiver.Is(Kinds.Foreign))
            return Foreign.ResolveCall(frame, form, name, receiver, arguments);
        try
        {
            return form switch
            {
                CallForm.Method => ResolveMethod(frame, name, start, receiver, arguments),
                CallForm.Invoke => ResolveInvocation(frame, name, receiver, arguments),
                _ => ResolveConstruction(frame, receiver, arguments),
            };
        }
        catch (FeriteException failure) when (failure.IsMismatch && ArrayAdaptingRule.HasCollection(arguments))
        {
            return new ArrayAdaptingRule(receiver, form, name, start);
        }
    }

    private static CallRule ResolveInvocation(Frame frame, string name, Value receiver, ReadOnlySpan<Value> arguments)
    {
        if (receiver.Ref is ScriptObject)
            return ResolveMethod(frame, "invoke", LookupStart.Receiver, receiver, arguments);
        if (receiver.Ref is not FunctionGroup group)
        {
            throw receiver.IsNull && name == "deliver" ? Errors.NoRecipient()
                : Errors.Fail($"cannot call '{name}': it is {Errors.Describe(receiver)}" + (receiver.Ref is ScriptClass ? $"; write: new {name}(...)" : ""));
        }

        string? missingName = group.Name == "method_missing" && name is not ("method_missing" or "invoke") ? name : null;
        Function function = MemberSearch.Closest(frame, group.Functions, missingName is null ? arguments : [.. arguments, missingName])
            ?? throw NoOverload(frame, group.Name, group.Functions, arguments);
        var target = new FunctionLocation(function, 0, Array.IndexOf(group.Functions, function));
        return new FunctionRule(receiver, group, target, KindsFor(function, group.Functions, arguments, 0)) { MissingName = missingName };
    }

    private static FunctionRule ResolveConstruction(Frame frame, Value receiver, ReadOnlySpan<Value> arguments)
    {
        if (receiver.Ref is not ScriptClass scriptClass)
            throw Errors.Fail($"'new' needs a class, not {Errors.Describe(receiver)}");
        if (scriptClass.Kind is ClassKind.Abstract or ClassKind.Protocol)
            throw Errors.Fail($"cannot make an object of {(scriptClass.Kind == ClassKind.Abstract ? "abstract class" : "protocol")} {scriptClass.FullName}");
        var search = new MemberSearch(scriptClass, isStatic: false, frame.Function.Owner, scriptClass);
        Function? constructor = search.Function(frame, "constructor", arguments, out int depth);
        if (search.Denied is { } access)
            throw Errors.Fail($"the constructor of {scriptClass.FullName} is {access.ToString().ToLowerInvariant()}");
        if (constructor is null)
            throw NoOverload(frame, "new " + scriptClass.FullName, search.Rejected, arguments);
        return new FunctionRule(receiver, scriptClass, new FunctionLocation(constructor, depth), KindsFor(constructor, search.Rejected, arguments, 0))
        {
            IsConstruction = true,
            SimpleFields = scriptClass.IsSimple ? scriptClass.Layout.InitialValues : null,
        };
    }

    private static CallRule ResolveMethod(Frame frame, string name, LookupStart start, Value receiver, ReadOnlySpan<Value> arguments)
    {
        if (receiver.Ref is Closure && name == "invoke")
            return new ClosureRule(receiver);
        if (receiver.Ref is FunctionGroup && name == "invoke")
            return ResolveInvocation(frame, name, receiver, arguments);
        if (receiver.Ref is RootNamespace)
            return new GlobalCallRule(receiver, name);
        bool isPrimitive = receiver.Is(Receivers.Primitive);
        Container holder = (isPrimitive ? frame.Program.MethodsOf(frame, receiver.Kind) : Receivers.HolderOf(receiver))
            ?? throw Errors.Fail($"cannot call method '{name}' on {Errors.Describe(receiver)}");
        ReadOnlySpan<Value> passed = isPrimitive ? [receiver, .. arguments] : arguments;
        int skipped = isPrimitive ? 1 : 0;

        MemberSearch search = Receivers.Search(frame, holder, receiver, start);
        if (search.Function(frame, name, passed, out int depth) is { } function)
            return new FunctionRule(receiver, holder, new FunctionLocation(function, depth), KindsFor(function, search.Rejected, arguments, skipped));
        if (search.Denied is { } access)
            throw Errors.Fail($"method '{name}' of {Errors.Describe(receiver)} is {access.ToString().ToLowerInvariant()}");

        // In a namespace, a name that exists never falls through to method_missing.
        var fallback = new MemberSearch(holder, receiver.Ref is not ScriptObject, viewer: null, holder) { IgnoresAccess = true };
        if (name != "constructor" && (holder is ScriptClass || search.Rejected.Count == 0)
            && fallback.Function(frame, "method_missing", [.. passed, name], out depth) is { } handler)
        {
            Kinds[] kinds = search.Rejected.Count > 0 || fallback.Rejected.Count > 0 ? ExactKinds(arguments) : KindsFor(handler, [], arguments, skipped);
            return new FunctionRule(receiver, holder, new FunctionLocation(handler, depth), kinds) { MissingName = name };
        }

        // Strings, numbers and arrays also have the methods of .NET, which start with a capital.
        if (isPrimitive && search.Rejected.Count == 0 && char.IsUpper(name[0]) && !frame.Program.Engine.Policy.IsSandbox && ClrCalls.TryMethod(frame, receiver, name, arguments) is { } native)
            return native;
        throw search.Rejected.Count > 0
            ? NoOverload(frame, $"{holder.FullName}.{name}", search.Rejected, passed)
            : Errors.Fail($"{Errors.Describe(receiver)} has no method '{name}'{MemberResolver.Advice(holder, receiver.Ref is not ScriptObject, name)}");
    }

    /// <summary>Where no other overload could take this many arguments, any that fit the chosen one will do.</summary>
    private static Kinds[] KindsFor(Function chosen, IEnumerable<Function> rivals, ReadOnlySpan<Value> arguments, int skipped)
    {
        foreach (Function rival in rivals)
        {
            if (rival != chosen && (rival.Signature.TakesCount(arguments.Length + skipped) || !chosen.Signature.TakesCount(arguments.Length + skipped)))
                return ExactKinds(arguments);
        }

        var kinds = new Kinds[arguments.Length];
        for (int i = 0; i < kinds.Length; i++)
            kinds[i] = chosen.Signature.Accepted(i + skipped);
        return kinds;
    }

    private static Kinds[] ExactKinds(ReadOnlySpan<Value> arguments)
    {
        var kinds = new Kinds[arguments.Length];
        for (int i = 0; i < kinds.Length; i++)
            kinds[i] = arguments[i].Is(Kinds.Object) ? Kinds.Object : arguments[i].Kind;
        return kinds;
    }

    private static FeriteException NoOverload(Frame frame, string name, IReadOnlyList<Function> candidates, ReadOnlySpan<Value> arguments) =>
        new($"{name} cannot be called with {Errors.TypesOf(frame, arguments)}; it takes {string.Join(" or ", candidates.Select(c => c.Signature.ToString()).Distinct())}")
        {
            IsMismatch = true,
        };
}
