using System.Runtime.CompilerServices;

namespace Ferite.Compiler.Interpretation;

/// <summary>Evaluates cold expressions, and notes the kinds they give for the compiler to specialise on.</summary>
internal static class ExpressionInterpreter
{
    // The stack check of the enclosing statement leaves room for an expression smaller than this.
    private const int SizeNeedingStackCheck = 24;

    public static Value Evaluate(Activation activation, Node node) => activation.Frame.Checked(EvaluateOrRaise(activation, node));

    /// <summary>A call may give <see cref="Value.Raised"/>.</summary>
    public static Value EvaluateOrRaise(Activation activation, Node node)
    {
        if (node.Size >= SizeNeedingStackCheck && !StackGuard.HasRoom)
        {
            activation.At(node);
            throw Errors.TooDeep();
        }

        return Observe(node, activation.Replay?.Find(node) is { } known ? Recall(activation, node, known.Value) : Compute(activation, node));
    }

    private static Value Recall(Activation activation, Node node, Value saved) => saved.Ref is SuspendedCall call ? call.Finish(activation.Frame, (CallNode)node) : saved;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Observe(Node node, Value value)
    {
        Kinds kind = value.Kind;
        if ((node.Seen & kind) == 0)
            node.Seen |= kind;
        return value;
    }

    // Each case is a call, to keep this method's frame small: it is on the stack once for every level of nesting.
    private static Value Compute(Activation activation, Node node) => node.Type switch
    {
        NodeType.Constant => ((ConstantNode)node).Value,
        NodeType.Local => Local(activation, (LocalNode)node),
        NodeType.Global => Global(activation, (GlobalNode)node),
        NodeType.Callee => Callee(activation, (CalleeNode)node),
        NodeType.Self => Value.Of(((SelfNode)node).IsNamespace ? activation.Function.Owner : activation.MethodSelf),
        NodeType.Binary => Binary(activation, (BinaryNode)node),
        NodeType.Sign => Sign(activation, (SignNode)node),
        NodeType.Not or NodeType.Logical or NodeType.Isa => Truth(activation, node),
        NodeType.Conditional => Conditional(activation, (ConditionalNode)node),
        NodeType.Concat => Concat(activation, (ConcatNode)node),
        NodeType.Index => Index(activation, (IndexNode)node),
        NodeType.Member => Member(activation, (MemberNode)node),
        NodeType.Assign => PlaceInterpreter.Assign(activation, (AssignNode)node),
        NodeType.Append => PlaceInterpreter.Append(activation, (AssignNode)node),
        NodeType.Update => PlaceInterpreter.Update(activation, (UpdateNode)node),
        NodeType.ReferenceTo => Value.Of(PlaceInterpreter.Locate(activation, ((ReferenceNode)node).Place)),
        NodeType.Call => CallInterpreter.Call(activation, (CallNode)node),
        NodeType.Array => ArrayLiteral(activation, (ArrayNode)node),
        NodeType.Closure => MakeClosure(activation, (ClosureNode)node),
        NodeType.Intrinsic => RunIntrinsic(activation, (IntrinsicNode)node),
        _ => Sequence(activation, (SequenceNode)node),
    };

    private static Value Local(Activation activation, LocalNode node)
    {
        activation.At(node);
        return activation.Read(node.Variable);
    }

    private static Value Global(Activation activation, GlobalNode node)
    {
        Cell cell = activation.Function.Globals[node.Link];
        if (cell.Gate is not null)
            node.SawAtomic = true;
        activation.At(node);
        return Globals.Read(activation.Frame, cell);
    }

    private static Value Callee(Activation activation, CalleeNode node)
    {
        Value local = node.Local is null ? Value.Missing : Evaluate(activation, node.Local);
        activation.At(node);
        return Dispatch.FindCallee(activation.Frame, activation.Function.Globals[node.Link], local);
    }

    private static Value Binary(Activation activation, BinaryNode node)
    {
        Value left = Evaluate(activation, node.Left);
        Value right = Evaluate(activation, node.Right);
        activation.At(node);
        node.ObserveOperands(node.Operator, left, right);
        return Arithmetic.Apply(activation.Frame, node.Operator, left, right);
    }

    private static Value Sign(Activation activation, SignNode node)
    {
        Value operand = Evaluate(activation, node.Operand);
        activation.At(node);
        return node.Negates ? Arithmetic.NegateAny(activation.Frame, operand) : Arithmetic.Magnitude(operand);
    }

    private static Value Truth(Activation activation, Node node) => node switch
    {
        NotNode not => !Evaluate(activation, not.Operand).IsTrue,
        LogicalNode logical => Evaluate(activation, logical.Left).IsTrue == logical.IsAnd ? Evaluate(activation, logical.Right).IsTrue : !logical.IsAnd,
        _ => Evaluate(activation, ((IsaNode)node).Operand).Is(((IsaNode)node).Kinds),
    };

    /// <summary>Follows a chain of choices in a loop, so that a long one needs no stack.</summary>
    private static Value Conditional(Activation activation, ConditionalNode node)
    {
        ConditionalNode last = node;
        bool holds;
        while (!(holds = Evaluate(activation, last.Test).IsTrue) && last.WhenFalse is ConditionalNode next && activation.Replay is null)
            last = next;
        Value value = Evaluate(activation, holds ? last.WhenTrue : last.WhenFalse);
        while (node != last)
            Observe(node = (ConditionalNode)node.WhenFalse, value);
        return value;
    }

    private static Value Concat(Activation activation, ConcatNode node)
    {
        var parts = new Value[node.Parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            Value part = Evaluate(activation, node.Parts[i]);
            activation.At(node);
            parts[i] = Strings.Joinable(activation.Frame, part);
        }

        return Strings.Join(parts);
    }

    private static Value Index(Activation activation, IndexNode node)
    {
        Value owner = Evaluate(activation, node.Owner);
        Value subscript = Evaluate(activation, node.Subscript);
        activation.At(node);
        node.Observe(owner, subscript);
        return Indexing.Get(activation.Frame, owner, subscript);
    }

    private static Value Member(Activation activation, MemberNode node)
    {
        Value owner = Evaluate(activation, node.Owner);
        activation.At(node);
        return node.Binder.Get(activation.Frame, owner);
    }

    private static Value ArrayLiteral(Activation activation, ArrayNode node)
    {
        // Compiled code gathers every element before it builds the array, so a replay finds them all untouched.
        var array = new ArrayValue(node.Values.Length);
        for (int i = 0; i < node.Values.Length; i++)
        {
            Value key = node.Keys?[i] is { } written ? Evaluate(activation, written) : Value.Missing;
            Value value = Evaluate(activation, node.Values[i]);
            activation.At(node);
            ArrayLiterals.Add(activation.Frame, array, key, value);
        }

        return array;
    }

    private static Value MakeClosure(Activation activation, ClosureNode node)
    {
        var captures = new Reference[node.Code.Captures.Length];
        for (int i = 0; i < captures.Length; i++)
            captures[i] = activation.Share(node.Code.Captures[i].Captured!);
        return Value.Of(new Closure(node.Code, activation.Function, activation.MethodSelf, captures));
    }

    private static Value RunIntrinsic(Activation activation, IntrinsicNode node)
    {
        Node[] operands = node.Operands;
        Value first = operands.Length > 0 ? Evaluate(activation, operands[0]) : default;
        Value second = operands.Length > 1 ? Evaluate(activation, operands[1]) : default;
        Value third = operands.Length > 2 ? Evaluate(activation, operands[2]) : default;
        activation.At(node);
        return node.Operation.Apply(activation.Frame, first, second, third);
    }

    private static Value Sequence(Activation activation, SequenceNode node)
    {
        Value value = default;
        foreach (Node step in node.Steps)
            value = Evaluate(activation, step);
        return value;
    }
}
