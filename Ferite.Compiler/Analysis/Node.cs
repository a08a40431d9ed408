namespace Ferite.Compiler.Analysis;

internal enum NodeType : byte
{
    Constant,
    Local,
    Global,
    Callee,
    Self,
    Binary,
    Sign,
    Not,
    Logical,
    Conditional,
    Concat,
    Isa,
    Index,
    Member,
    Assign,
    Append,
    Update,
    ReferenceTo,
    Call,
    Array,
    Closure,
    Intrinsic,
    Sequence,
}

/// <summary>An expression with its names resolved, and what has been learnt from running it.</summary>
internal abstract class Node
{
    protected Node(NodeType type, int offset, bool hasEffects, params ReadOnlySpan<Node?> children)
    {
        Type = type;
        Offset = offset;
        HasEffects = hasEffects;
        foreach (Node? child in children)
        {
            HasEffects |= child?.HasEffects ?? false;
            Size += child?.Size ?? 0;
        }
    }

    public NodeType Type { get; }

    /// <summary>The source offset that errors point at.</summary>
    public int Offset { get; }

    /// <summary>Whether evaluating it can assign or call.</summary>
    public bool HasEffects { get; }

    /// <summary>The number of nodes from here down, as a measure of the cost of running or compiling them.</summary>
    public int Size { get; } = 1;

    /// <summary>The kinds of the values it has given.</summary>
    public Kinds Seen { get; set; }

    /// <summary>Whether it has written to something declared atomic.</summary>
    public bool SawAtomic { get; set; }

    /// <summary>Whether it has multiplied an integer of more than 32 bits.</summary>
    public bool SawWideFactor { get; private set; }

    /// <summary>Changes whenever something is learnt about it.</summary>
    public virtual long Profile => (long)Seen | (SawAtomic ? 1L << 20 : 0) | (SawWideFactor ? 1L << 21 : 0);

    /// <summary>Whether it names somewhere that can be written to.</summary>
    public bool IsPlace => Type is NodeType.Local or NodeType.Global or NodeType.Index or NodeType.Member;

    public void ObserveOperands(BinaryOperator op, Value left, Value right)
    {
        if (op == BinaryOperator.Multiply && left.IsInteger && right.IsInteger && !Arithmetic.AreNarrow(left.Bits, right.Bits))
            SawWideFactor = true;
    }

    /// <summary>The local variable that a write to this place may change, if there is one.</summary>
    public Variable? RootVariable()
    {
        Node node = this;
        while (node is AccessNode access)
            node = access.Owner;
        return (node as LocalNode)?.Variable;
    }
}

internal sealed class ConstantNode(Value value) : Node(NodeType.Constant, 0, false)
{
    public Value Value { get; } = value;
}

internal sealed class LocalNode(int offset, Variable variable) : Node(NodeType.Local, offset, false)
{
    public Variable Variable { get; } = variable;
}

/// <summary>A name that is not local. The link is its index in <see cref="ScriptFunction.Globals"/>.</summary>
internal sealed class GlobalNode(int offset, int link) : Node(NodeType.Global, offset, false)
{
    public int Link { get; } = link;
}

/// <summary>The name in <c>name(...)</c>: a function if there is one, even where a local has the same name.</summary>
internal sealed class CalleeNode(int offset, int link, Node? local) : Node(NodeType.Callee, offset, false, local)
{
    public int Link { get; } = link;

    public Node? Local { get; } = local;
}

/// <summary>The object or class of a method, or the namespace of any other function.</summary>
internal sealed class SelfNode(bool isNamespace) : Node(NodeType.Self, 0, false)
{
    public bool IsNamespace { get; } = isNamespace;
}

internal sealed class BinaryNode(int offset, BinaryOperator op, Node left, Node right) : Node(NodeType.Binary, offset, false, left, right)
{
    public BinaryOperator Operator { get; } = op;

    public Node Left { get; } = left;

    public Node Right { get; } = right;
}

/// <summary>Unary minus, or unary plus.</summary>
internal sealed class SignNode(int offset, bool negates, Node operand) : Node(NodeType.Sign, offset, false, operand)
{
    public bool Negates { get; } = negates;

    public Node Operand { get; } = operand;
}

internal sealed class NotNode(Node operand) : Node(NodeType.Not, operand.Offset, false, operand)
{
    public Node Operand { get; } = operand;
}

internal sealed class LogicalNode(int offset, bool isAnd, Node left, Node right) : Node(NodeType.Logical, offset, false, left, right)
{
    public bool IsAnd { get; } = isAnd;

    public Node Left { get; } = left;

    public Node Right { get; } = right;
}

internal sealed class ConditionalNode(Node test, Node whenTrue, Node whenFalse) : Node(NodeType.Conditional, test.Offset, false, test, whenTrue, whenFalse)
{
    public Node Test { get; } = test;

    public Node WhenTrue { get; } = whenTrue;

    public Node WhenFalse { get; } = whenFalse;
}

/// <summary>The text of several values, joined in one step.</summary>
internal sealed class ConcatNode(int offset, Node[] parts) : Node(NodeType.Concat, offset, false, parts)
{
    public Node[] Parts { get; } = parts;
}

internal sealed class IsaNode(Node operand, Kinds kinds) : Node(NodeType.Isa, operand.Offset, false, operand)
{
    public Node Operand { get; } = operand;

    public Kinds Kinds { get; } = kinds;
}

internal abstract class AccessNode(NodeType type, int offset, Node owner, Node? subscript) : Node(type, offset, false, owner, subscript)
{
    public Node Owner { get; } = owner;
}

internal sealed class IndexNode(int offset, Node owner, Node subscript) : AccessNode(NodeType.Index, offset, owner, subscript)
{
    public Node Subscript { get; } = subscript;

    public Positions Positions { get; private set; }

    public override long Profile => base.Profile | ((long)Positions << 24);

    public void Observe(Value owner, Value position)
    {
        if (position.IsInteger && owner.Ref is ArrayValue array)
            Positions |= !array.IsDirect(position.Bits) ? Positions.Indirect : array.Packed.IsInUse ? Positions.Packed : Positions.Ordinary;
    }
}

internal sealed class MemberNode(int offset, Node owner, MemberBinder binder) : AccessNode(NodeType.Member, offset, owner, null)
{
    public MemberBinder Binder { get; } = binder;

    public override long Profile => base.Profile | ((long)Binder.Rules.Length << 24);
}

/// <summary><c>place = value</c>, or with <see cref="NodeType.Append"/>, <c>place[] = value</c>.</summary>
internal sealed class AssignNode(NodeType type, int offset, Node place, Node value) : Node(type, offset, true, place, value)
{
    public Node Place { get; } = place;

    public Node Value { get; } = value;

    public override long Profile => base.Profile | (Place.Profile << 24);
}

/// <summary>A compound assignment, <c>++</c> or <c>--</c>.</summary>
internal sealed class UpdateNode(int offset, Node place, Modification change, Node operand, bool givesOld) : Node(NodeType.Update, offset, true, place, operand)
{
    public Node Place { get; } = place;

    public Modification Change { get; } = change;

    public Node Operand { get; } = operand;

    public bool GivesOld { get; } = givesOld;

    /// <summary>The kinds of the values it has stored.</summary>
    public Kinds Stored { get; set; }

    public override long Profile => base.Profile | ((long)Stored << 24);
}

/// <summary>A place as a <see cref="Reference"/>, for an intrinsic that both reads and writes it.</summary>
internal sealed class ReferenceNode(Node place) : Node(NodeType.ReferenceTo, place.Offset, false, place)
{
    public Node Place { get; } = place;
}

internal sealed class CallNode : Node
{
    public CallNode(int offset, CallBinder binder, Node[] operands, Node? block)
        : base(NodeType.Call, offset, true, [.. operands, block])
    {
        Binder = binder;
        Operands = operands;
        Block = block;
        foreach (Node operand in operands)
            LocatesEarly |= operand.HasEffects;
    }

    public CallBinder Binder { get; }

    /// <summary>The receiver, then the arguments.</summary>
    public Node[] Operands { get; }

    public Node? Block { get; }

    /// <summary>Whether an operand's place must be noted as it is evaluated, because evaluating it again could differ.</summary>
    public bool LocatesEarly { get; }

    /// <summary>A bit for each operand that a callee has wanted by reference.</summary>
    public ulong ReferencesSeen { get; set; }

    public override long Profile => base.Profile | ((long)Binder.Rules.Length << 24) | ((long)ReferencesSeen << 32);
}

/// <summary>An array literal. Keys is null if no element has one.</summary>
internal sealed class ArrayNode(int offset, Node?[]? keys, Node[] values) : Node(NodeType.Array, offset, false, [.. keys ?? [], .. values])
{
    public Node?[]? Keys { get; } = keys;

    public Node[] Values { get; } = values;
}

internal sealed class ClosureNode(int offset, FunctionBody code) : Node(NodeType.Closure, offset, false)
{
    public FunctionBody Code { get; } = code;
}

internal sealed class IntrinsicNode(int offset, Intrinsic operation, params Node[] operands) : Node(NodeType.Intrinsic, offset, operation.HasEffects, operands)
{
    public Intrinsic Operation { get; } = operation;

    public Node[] Operands { get; } = operands;
}

/// <summary>A very long run of operators, cut into steps that pass the result so far through a hidden variable.</summary>
internal sealed class SequenceNode(Node[] steps, Variable partial) : Node(NodeType.Sequence, steps[0].Offset, false, steps)
{
    public Variable Partial { get; } = partial;

    public Node[] Steps { get; } = steps;
}
