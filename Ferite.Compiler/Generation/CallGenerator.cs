using System.Linq.Expressions;
using System.Numerics;
using Ferite.Runtime.Modules;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>
/// Calls. The few rules that a site has made are inlined as guarded direct calls. A site with many rules, or with one
/// that has no direct form, is called as it is.
/// </summary>
internal sealed class CallGenerator(Unit unit)
{
    public HolderGuards Holders { get; } = new(unit);

    private CodeBuilder Code => unit.Code;

    public Operand Emit(CallNode node)
    {
        var site = new Site(node, new Operand[node.Operands.Length], new Place?[node.Operands.Length]);
        CallRule[] rules = node.Binder.Rules;
        Operand? declared = rules is [FunctionRule only] ? TryRecursion(node, only) ?? Holders.TryDeclared(node.Operands[0], only.ReceiverKind, only.Shape) : null;
        site.Operands[0] = declared!;
        for (int i = declared is null ? 0 : 1; i < node.Operands.Length; i++)
        {
            Node operand = node.Operands[i];
            bool needsPlace = operand.IsPlace && ((node.LocatesEarly && operand is AccessNode) || site.IsWantedByReference(i));
            site.Operands[i] = needsPlace ? unit.Reads.Read(site.Places[i] = unit.Reads.Locate(operand)) : unit.Expressions.Emit(operand);
        }

        site = site with { Block = node.Block is null ? null : unit.Expressions.EmitUnnarrowed(node.Block) };
        site.Operands[0] = site.Operands[0] with { Identity = site.Operands[0].Identity ?? new object() };
        if (Code.Facts.Find<HasShape>(site.Operands[0]) is { } known && Array.FindAll(rules, rule => rule.Shape == known.Shape) is { Length: > 0 } possible)
            rules = possible;
        bool inlines = !unit.IsGeneric && rules.Length is > 0 and <= ReadGenerator.MaxInlinedRules && Array.TrueForAll(rules, rule => CanInline(site, rule));
        return !inlines ? unit.Clr.TryCall(node, site.Operands) ?? ThroughSite(site)
            : rules.Length == 1 ? Inline(site, rules[0], unit.Bailouts.Target())
            : InlineEach(site, rules);
    }

    private static Operand MayRaise(Expression call) => new(call, Kinds.Any | Kinds.Marker);

    private static Expression InvokeEntry(Expression code, int arity, Expression frame, Expression function, Expression self, IEnumerable<Expression> arguments) =>
        Expression.Invoke(
            code.Get(nameof(FunctionCode.Entry)).KnownAs(FunctionCode.EntryType(arity)),
            [frame, function, self, .. arity < 0 ? [Expression.NewArrayInit(typeof(Value), arguments)] : arguments]);

    /// <summary>A function that calls itself by name already has the callee at hand.</summary>
    private Operand? TryRecursion(CallNode node, FunctionRule rule)
    {
        if (node.Operands[0] is not CalleeNode || node.Binder.Name != unit.Body.Name || rule.Shape != SlotHolder.Mix(0, unit.Body.Identity)
            || unit.IsCareful || unit.Body.IsAtomic || node.ReferencesSeen != 0)
        {
            return null;
        }

        unit.Bailouts.Unless(unit.Function.Get(nameof(ScriptFunction.OwnsItsName)));
        return new Operand(unit.Function, Kinds.Function) { Shape = rule.Shape };
    }

    private bool CanInline(Site site, CallRule rule)
    {
        if (rule is ClosureRule)
            return site.Node.ReferencesSeen == 0 && site.Operands.Length - 1 <= FunctionCode.MaxDirectArity && !unit.IsCareful;
        if (rule is not FunctionRule function || function.Target.Code is { IsAtomic: true } || function.Target.Shared is not (null or NativeFunction))
            return false;
        for (ulong wanted = function.ReferencesWanted(default); wanted != 0; wanted &= wanted - 1)
        {
            int i = BitOperations.TrailingZeroCount(wanted);
            bool isSupplied = CallInterpreter.ChangesArrayInPlace(rule)
                ? site.Places[i] is { } place && !site.Node.SawAtomic && unit.Writes.IsDirect(place)
                : !site.Node.Operands[i].IsPlace || CanReference(site.Places[i]);
            if (!isSupplied)
                return false;
        }

        return true;
    }

    private bool CanReference(Place? place) => place is not null && (place.Root.Node is not LocalNode root || unit.Locals[root.Variable].Storage != Storage.Direct);

    private Operand InlineEach(Site site, CallRule[] rules)
    {
        ParameterExpression result = Code.NewTemporary(typeof(Value));
        LabelTarget end = Expression.Label();
        LabelTarget unknown = unit.Bailouts.Target();
        foreach (CallRule rule in rules)
        {
            LabelTarget next = Expression.Label();
            Code.Assign(result, Inline(site, rule, next).AsValue);
            Code.Jump(end);
            Code.Mark(next);
        }

        Code.Jump(unknown);
        Code.Mark(end);
        return MayRaise(result);
    }

    private Operand Inline(Site site, CallRule rule, LabelTarget otherwise) =>
        rule is FunctionRule function ? InlineFunction(site, function, otherwise) : InlineClosure(site, otherwise);

    private Operand InlineClosure(Site site, LabelTarget otherwise)
    {
        int count = site.Operands.Length - 1;
        Code.JumpIf(site.Operands[0].Is(Kinds.Closure).Not(), otherwise);
        Expression closure = Code.Hold(site.Operands[0].AsReference.KnownAs(typeof(Closure)));
        Expression code = Code.Hold(closure.Get(nameof(Closure.Code)));
        Code.JumpIf(Expression.NotEqual(code.Get(nameof(FunctionCode.PlainArity)), Literal(count)), otherwise);
        Expression frame = Prepare(site, passesBlock: true);
        return MayRaise(InvokeEntry(code, count, frame, closure.Get(nameof(Closure.Function)), closure, site.Operands.Skip(1).Select(operand => operand.AsValue)));
    }

    private Operand InlineFunction(Site site, FunctionRule rule, LabelTarget otherwise)
    {
        Operand receiver = site.Operands[0];
        Expression holder = Holders.Guard(receiver, rule.ReceiverKind, rule.Shape, otherwise);
        Operand[] operands = [.. site.Operands];
        for (int i = 0; i < operands.Length; i++)
        {
            Kinds kinds = i == 0 ? rule.ReceiverKind : rule.ArgumentKinds[i - 1];
            Code.JumpIf(i == 0 ? Literal(false) : operands[i].Is(kinds).Not(), otherwise);
            if (!operands[i].IsOnly(kinds))
                operands[i] = new Operand(operands[i].In(kinds), kinds) { Identity = operands[i].Identity };
        }

        SupplyReferences(site, rule, operands);
        List<Operand> arguments = [.. operands.Skip(rule.IsPrimitive ? 0 : 1)];
        if (rule.MissingName is not null)
            arguments.Add(Operand.Constant(rule.MissingName));
        if (!rule.IsConstruction)
        {
            Expression self = rule.ReceiverKind == Kinds.Instance ? receiver.In(Kinds.Instance)
                : rule.ReceiverKind is Kinds.Closure or Kinds.Class ? receiver.AsReference
                : Literal<object?>(null);
            return CallTarget(site, rule.Target, holder, receiver with { Code = self }, arguments, unit.Expect(site.Node.Seen));
        }

        Operand instance = Allocate(site, rule, holder);
        Operand result = CallTarget(site, rule.Target, holder, instance, arguments, site.Node.Seen == Kinds.Instance && rule.Target.Code is FunctionBody { ReturnsValues: false } ? Kinds.Void : Kinds.Any);
        if (result.Kinds != Kinds.Void)
            return MayRaise(Call(typeof(FunctionRule), nameof(FunctionRule.Constructed), instance.Code, result.AsValue));
        return instance;
    }

    private Operand Allocate(Site site, FunctionRule rule, Expression scriptClass)
    {
        if (rule.SimpleFields is not { } initial)
            return Code.Hold(Operand.Of(scriptClass.Call(nameof(ScriptClass.Allocate), unit.BeforeEffect(site.Node.Offset), Literal<NativeObject?>(null))));
        var fields = new HasFields(new object(), Code.NewVariable(typeof(Value[])));
        Code.Assign(fields.Fields, Expression.NewArrayBounds(typeof(Value), Literal(initial.Length)));

        // A new array is full of the integer 0.
        for (int slot = 0; slot < initial.Length; slot++)
        {
            if (!initial[slot].IsSame(default))
                Code.Assign(fields.Fields.At(slot), Operand.Constant(initial[slot]).AsValue);
        }

        Code.Facts.Add(new HasShape(fields.Subject, ScriptClass.ShapeOfInstances(rule.Shape)));
        Code.Facts.Add(fields);
        return Code.Hold(Operand.Of(New(typeof(Instance), scriptClass, fields.Fields)) with { Identity = fields.Subject });
    }

    private void SupplyReferences(Site site, FunctionRule rule, Operand[] operands)
    {
        for (ulong wanted = rule.ReferencesWanted(default); wanted != 0; wanted &= wanted - 1)
        {
            int i = BitOperations.TrailingZeroCount(wanted);
            if (CallInterpreter.ChangesArrayInPlace(rule))
                operands[i] = Operand.Of(unit.Writes.WritableBeside(site.Places[i]!, [.. operands.Where((_, other) => other != i)]));
            else if (site.Places[i] is { } place)
                operands[i] = new Operand(unit.Reads.ToReference(place), Kinds.Marker);
        }
    }

    private Operand CallTarget(Site site, FunctionLocation target, Expression holder, Operand self, List<Operand> arguments, Kinds expected)
    {
        if (target.Shared is NativeFunction native)
        {
            unit.Bailouts.NoteEffect();
            Expression frame = native.UsesFrame ? Prepare(site, passesBlock: true) : unit.AtHarmless(site.Node.Offset);
            Expression call = native.EmitCall(frame, self.Code, arguments.ConvertAll(argument => argument.Code.Type == typeof(Numeric) ? argument.AsValue : argument.Code));
            return native.UsesFrame && call.Type == typeof(Value) ? MayRaise(call) : Operand.Of(call);
        }

        var code = (FunctionBody)target.Code!;
        Expression function = holder.Type == typeof(ScriptFunction) ? holder
            : holder.Type == typeof(FunctionGroup) && target.Slot == 0 ? Code.Hold(holder.Get(nameof(FunctionGroup.First)))
            : Code.Hold(HolderGuards.Ancestor(holder, target.Depth).Call(nameof(SlotHolder.FunctionAt), Literal(target.Slot)));
        if (Inliner.CanInline(unit, code))
            return Inliner.Emit(unit, site.Node, code, function, self, arguments, expected);
        return MayRaise(InvokeEntry(
            function.Get(nameof(ScriptFunction.Code)), code.Arity, Prepare(site, code.Recipient is not null), function, self.Code, arguments.Select(argument => argument.AsValue)));
    }

    private Expression Prepare(Site site, bool passesBlock)
    {
        Expression frame = unit.BeforeEffect(site.Node.Offset);
        if (passesBlock)
        {
            Expression block = site.Block is null ? Literal<object?>(null) : Call(typeof(CallInterpreter), nameof(CallInterpreter.BlockOf), site.Block.AsValue);
            Code.Assign(frame.Get(nameof(Frame.Block)), block);
        }

        return frame;
    }

    private Operand ThroughSite(Site site)
    {
        CallNode node = site.Node;
        Expression call;
        if (node.ReferencesSeen != 0)
        {
            Expression[] places = [.. site.Places.Select((place, i) => site.IsWantedByReference(i) && CanReference(place) ? unit.Reads.ToReference(place!) : Literal<Reference?>(null))];
            Expression operands = Expression.NewArrayInit(typeof(Value), site.Operands.Select(operand => operand.AsValue));
            call = Call(typeof(Fast), nameof(Fast.CallWithPlaces), Prepare(site, passesBlock: true), Embed(node), operands, Expression.NewArrayInit(typeof(Reference), places));
        }
        else
        {
            Expression frame = Prepare(site, passesBlock: true);
            Expression staged = site.Operands.Length == 1 ? frame : Code.Hold(frame.Call(nameof(Frame.ArgumentsFor), Literal(site.Operands.Length - 1)));
            for (int i = 1; i < site.Operands.Length; i++)
                Code.Add(Call(typeof(Value), nameof(Value.Store), staged.At(i - 1), site.Operands[i].AsValue));
            call = Embed(node.Binder).Call(nameof(CallBinder.Call), frame, site.Operands[0].AsValue);
        }

        // Nothing has run if the callee wants a reference that is not to be had here. The interpreter will supply it.
        Expression result = Code.Hold(call);
        unit.Bailouts.Unless(result.Call(nameof(Value.IsSame), Get(typeof(Value), nameof(Value.NeedsReferences))).Not());
        return MayRaise(result);
    }

    private sealed record Site(CallNode Node, Operand[] Operands, Place?[] Places, Operand? Block = null)
    {
        public bool IsWantedByReference(int operand) => operand < 64 && (Node.ReferencesSeen & (1UL << operand)) != 0;
    }
}
