using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>Turns expressions into steps. Each result is guarded to be of the kinds seen so far, and then unboxed.</summary>
internal sealed class ExpressionGenerator(Unit unit)
{
    private const int MaxJoined = 4;

    private CodeBuilder Code => unit.Code;

    private Bailouts Bailouts => unit.Bailouts;

    public Operand Emit(Node node) => Complete(node, () => Compute(node), unit.Expect(node.Seen));

    /// <summary>For a value that is only passed on, where knowing its kind would gain nothing.</summary>
    public Operand EmitUnnarrowed(Node node) => Complete(node, () => Compute(node), Kinds.Any);

    public void EmitForEffect(Node node) => EmitUnnarrowed(node);

    /// <summary>
    /// Runs a node's steps, and leaves its value pending in place of its operands: should a later guard fail,
    /// the interpreter will use that value and not evaluate the node again.
    /// </summary>
    public Operand Complete(Node node, Func<Operand> compute, Kinds expected, bool keepsOperands = false)
    {
        unit.EnterNode();
        Bailouts.Link? before = Bailouts.Pending;
        Operand result = compute();
        unit.NoteAssumption(node.Profile ^ ((long)result.Kinds << 40));
        if (node is not ConstantNode)
        {
            result = Code.Hold(result);
            before = keepsOperands ? Bailouts.Pending : before;
            Remember(before, node, result);
            Operand narrowed = Settle(node, result, expected);
            if (narrowed != result)
                Remember(before, node, result = narrowed);
        }

        unit.LeaveNode();
        return result;
    }

    /// <summary>Jumps if a condition has the given truth, and otherwise falls through.</summary>
    public void EmitBranch(Node node, bool jumpsWhen, LabelTarget target)
    {
        Bailouts.Link? before = Bailouts.Pending;
        unit.EnterNode();
        if (node is NotNode not)
        {
            EmitBranch(not.Operand, !jumpsWhen, target);
        }
        else if (node is LogicalNode logical)
        {
            LabelTarget skip = Expression.Label();
            EmitBranch(logical.Left, !logical.IsAnd, jumpsWhen == logical.IsAnd ? skip : target);
            if (IsWorthEmitting(logical.Right))
                EmitBranch(logical.Right, jumpsWhen, target);
            Code.Mark(skip);
        }
        else
        {
            Expression truth = Emit(node).Truth;
            Code.JumpIf(jumpsWhen ? truth : truth.Not(), target);
            if (!jumpsWhen && node is BinaryNode comparison)
                unit.Operators.NoteHolding(comparison);
        }

        unit.LeaveNode();
        Remember(before, node, Operand.Constant(!jumpsWhen));
    }

    private void Remember(Bailouts.Link? before, Node node, Operand value)
    {
        Bailouts.Pending = before;
        Bailouts.AddPending(node, value);
    }

    private Operand Settle(Node node, Operand result, Kinds expected)
    {
        // A call may have raised. If it never has, the guard on its result covers that too.
        if (node is CallNode && result.May(Kinds.Marker) && (expected == Kinds.Any || (node.Seen & Kinds.Marker) != 0))
        {
            Code.JumpIf(result.Code.Get(nameof(Value.IsMarker)), unit.RaiseTarget);
            result = result with { Kinds = result.Kinds & ~Kinds.Marker };
        }

        return expected == Kinds.Any ? result : unit.Narrow(result, expected);
    }

    /// <summary>A branch that has never been taken is left to the interpreter.</summary>
    private bool IsWorthEmitting(Node branch)
    {
        if (branch.Seen != Kinds.None || branch is ConstantNode || unit.IsGeneric)
            return true;
        Bailouts.Always();
        return false;
    }

    private Operand Compute(Node node) => node switch
    {
        ConstantNode constant => Operand.Constant(constant.Value),
        LocalNode or GlobalNode or AccessNode => unit.Reads.Compute(unit.Reads.Locate(node)),
        CalleeNode callee => EmitCallee(callee),
        SelfNode { IsNamespace: true } => new Operand(unit.Function.Get(nameof(ScriptFunction.Owner)), Kinds.Namespace),
        SelfNode => new Operand(unit.MethodSelf, unit.MethodSelf.Type == typeof(Instance) ? Kinds.Instance : Kinds.Instance | Kinds.Closure | Kinds.Class) { Identity = unit.SelfIdentity },
        BinaryNode binary => unit.Operators.Binary(binary.Operator, Emit(binary.Left), Emit(binary.Right), binary.Seen, binary),
        SignNode sign => unit.Operators.Sign(sign, Emit(sign.Operand)),
        NotNode or LogicalNode => EmitTruth(node),
        ConditionalNode choice => EmitConditional(choice),
        ConcatNode concat => EmitConcat(concat),
        IsaNode isa => Operand.Of(Emit(isa.Operand).Is(isa.Kinds)),
        AssignNode assignment => assignment.Type == NodeType.Assign ? unit.Writes.Assign(assignment) : unit.Writes.Append(assignment),
        UpdateNode update => unit.Writes.Update(update),
        ReferenceNode reference => new Operand(unit.Reads.ToReference(unit.Reads.Locate(reference.Place)), Kinds.Marker),
        CallNode call => unit.Calls.Emit(call),
        ArrayNode array => EmitArray(array),
        ClosureNode closure => EmitClosure(closure),
        IntrinsicNode intrinsic => EmitIntrinsic(intrinsic),
        _ => EmitSequence((SequenceNode)node),
    };

    private Operand EmitCallee(CalleeNode node)
    {
        Expression cell = unit.Function.Call(nameof(ScriptFunction.Global), Literal(node.Link));
        if (unit.Expect(node.Seen) == Kinds.Function && !unit.IsCareful)
            return unit.Narrow(new Operand(cell.Get(nameof(Cell.Value)).Get(nameof(Value.Ref)), Kinds.Any & ~Kinds.Null), Kinds.Function);
        Expression local = node.Local is null ? Get(typeof(Value), nameof(Value.Missing)) : Emit(node.Local).AsValue;
        return Operand.Of(Call(typeof(Dispatch), nameof(Dispatch.FindCallee), unit.At(node.Offset), cell, local));
    }

    private Operand EmitTruth(Node node)
    {
        ParameterExpression truth = Code.NewTemporary(typeof(bool));
        LabelTarget end = Expression.Label();
        Code.Assign(truth, Literal(false));
        EmitBranch(node, jumpsWhen: false, end);
        Code.Assign(truth, Literal(true));
        Code.Mark(end);
        return Operand.Of(truth);
    }

    private Operand EmitConditional(ConditionalNode node)
    {
        Kinds kinds = unit.Expect(node.Seen);
        ParameterExpression result = Code.NewTemporary(Operand.TypeFor(kinds));
        LabelTarget otherwise = Expression.Label();
        LabelTarget end = Expression.Label();
        Bailouts.Link? before = Bailouts.Pending;
        EmitBranch(node.Test, jumpsWhen: false, otherwise);
        if (IsWorthEmitting(node.WhenTrue))
            Code.Assign(result, unit.Narrow(Emit(node.WhenTrue), kinds).In(kinds));
        Code.Jump(end);
        Code.Mark(otherwise);
        Remember(before, node.Test, Operand.Constant(false));
        if (IsWorthEmitting(node.WhenFalse))
            Code.Assign(result, unit.Narrow(Emit(node.WhenFalse), kinds).In(kinds));
        Code.Mark(end);
        return new Operand(result, kinds);
    }

    private Operand EmitConcat(ConcatNode node)
    {
        var parts = new List<Expression>();
        foreach (Node written in node.Parts)
        {
            Bailouts.Link? before = Bailouts.Pending;
            Operand part = Emit(written);
            if (!part.IsOnly(Kinds.String | Kinds.Integer))
            {
                Expression frame = part.IsOnly(Kinds.Numeric | Kinds.String | Kinds.Void | Kinds.Null) ? unit.At(node.Offset) : unit.BeforeEffect(node.Offset);
                part = Code.Hold(new Operand(Call(typeof(Strings), nameof(Strings.Joinable), frame, part.AsValue), Kinds.String | Kinds.Integer));
                Remember(before, written, part);
            }

            parts.Add(part.AsValue);
        }

        if (parts.Count == 1)
            parts.Add(Operand.Constant("").Code);
        unit.AtHarmless(node.Offset);
        while (parts.Count > 1)
        {
            int count = Math.Min(parts.Count, MaxJoined);
            Expression joined = Call(typeof(Fast), count == 2 ? nameof(Fast.Join2) : count == 3 ? nameof(Fast.Join3) : nameof(Fast.Join4), [.. parts[..count]]);
            parts = [Code.Hold(joined), .. parts[count..]];
        }

        return new Operand(parts[0], Kinds.String);
    }

    private Operand EmitArray(ArrayNode node)
    {
        var keys = new Expression[node.Values.Length];
        var values = new Operand[keys.Length];
        int lastEffect = Array.FindLastIndex(node.Values, value => value.HasEffects);
        for (int i = 0; i < values.Length; i++)
        {
            keys[i] = node.Keys?[i] is { } key ? Emit(key).AsValue : Get(typeof(Value), nameof(Value.Missing));
            values[i] = Emit(node.Values[i]);

            // A later element could change this array before the literal is built.
            if (i < lastEffect && node.Values[i].IsPlace)
                unit.Locals.Retain(values[i]);
        }

        KeyTable? fixedKeys = ArrayLiterals.FixedKeys(node);
        if (node.Keys is null || fixedKeys is not null)
        {
            Array.ForEach(values, unit.Locals.Retain);
            Expression items = Expression.NewArrayInit(typeof(Value), values.Select(value => value.AsValue));
            return Operand.Of(values.Length == 0 ? New(typeof(ArrayValue), Literal(0))
                : fixedKeys is null ? Call(typeof(ArrayValue), nameof(ArrayValue.Adopt), items)
                : Call(typeof(ArrayValue), nameof(ArrayValue.AdoptKeyed), items, Embed(fixedKeys)));
        }

        Expression array = Code.Hold(New(typeof(ArrayValue), Literal(values.Length)));
        Expression frame = unit.BeforeEffect(node.Offset);
        for (int i = 0; i < values.Length; i++)
            Code.Add(Call(typeof(ArrayLiterals), nameof(ArrayLiterals.Add), frame, array, keys[i], values[i].AsValue));
        return Operand.Of(array);
    }

    private Operand EmitClosure(ClosureNode node)
    {
        Expression captures = Expression.NewArrayInit(typeof(Reference), node.Code.Captures.Select(capture => unit.Locals[capture.Captured!].Code));
        return new Operand(New(typeof(Closure), Embed(node.Code), unit.Function, unit.MethodSelf, captures), Kinds.Closure);
    }

    private Operand EmitIntrinsic(IntrinsicNode node)
    {
        Expression[] operands = [.. Enumerable.Range(0, 3).Select(i => i < node.Operands.Length ? EmitUnnarrowed(node.Operands[i]).AsValue : Expression.Default(typeof(Value)))];
        Expression frame = node.Operation.HasEffects ? unit.BeforeEffect(node.Offset) : unit.At(node.Offset);
        return Operand.Of(Expression.Invoke(Embed(node.Operation.Apply), [frame, .. operands]));
    }

    private Operand EmitSequence(SequenceNode node)
    {
        Local partial = unit.Locals.Create(node.Partial);
        Code.Assign(partial.Code, Expression.Default(partial.Code.Type));
        Bailouts.AddPending(node.Partial, partial.Content);
        return node.Steps.Select(EmitUnnarrowed).ToList()[^1];
    }
}
