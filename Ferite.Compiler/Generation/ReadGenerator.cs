using System.Linq.Expressions;
using Ferite.Runtime.Modules;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>Finds and reads variables, elements and attributes. The rules that a member's site has made are inlined as guards.</summary>
internal sealed class ReadGenerator(Unit unit)
{
    /// <summary>A site with more rules than this is left to dispatch by itself.</summary>
    public const int MaxInlinedRules = 8;

    private CodeBuilder Code => unit.Code;

    public Place Locate(Node node)
    {
        if (node is not AccessNode access)
            return new Place(node, Value: node.IsPlace ? null : unit.Expressions.Emit(node));
        if (access is MemberNode { Binder.Rules: [DeclaredMemberRule rule] } && unit.Calls.Holders.TryDeclared(access.Owner, rule.ReceiverKind, rule.Shape) is { } declared)
            return new Place(node, new Place(access.Owner), declared);
        unit.EnterNode();
        Place parent = Locate(access.Owner);
        Operand owner = Read(parent);
        Operand? subscript = access is IndexNode index ? unit.Expressions.Emit(index.Subscript) : null;
        unit.LeaveNode();
        return new Place(node, parent, owner, subscript);
    }

    /// <summary>Reads a place, and keeps the parts of it pending so that the interpreter could still write to it.</summary>
    public Operand Read(Place place) => place.Value ?? unit.Expressions.Complete(place.Node, () => Compute(place), unit.Expect(place.Node.Seen), keepsOperands: true);

    public Operand Compute(Place place) => place.Node switch
    {
        LocalNode local => ReadLocal(local),
        GlobalNode global => ReadCell(place.Node, Code.Hold(GlobalCell(global))),
        IndexNode => ReadElement(place),
        _ => ReadMember(place, (MemberNode)place.Node),
    };

    public Expression GlobalCell(GlobalNode node) => unit.Function.Call(nameof(ScriptFunction.Global), Literal(node.Link));

    /// <summary>The general form of a place. A variable in a CLR local has none, so a stand-in must be given for it.</summary>
    public Expression ToReference(Place place, Expression? standIn = null)
    {
        Expression Frame() => unit.BeforeEffect(place.Node.Offset);
        Expression Outer() => place.Owner!.May(Kinds.Array | Kinds.Foreign) ? ToReference(place.Parent!, standIn) : Literal<Reference?>(null);
        Expression reference = place.Node switch
        {
            LocalNode local => standIn ?? unit.Locals[local.Variable].Code,
            GlobalNode global => Call(typeof(Globals), nameof(Globals.Locate), Frame(), GlobalCell(global)),
            IndexNode => Call(typeof(Reference), nameof(Reference.ToElement), unit.Frame, Outer(), place.Owner!.AsValue, place.Subscript!.AsValue),
            MemberNode member => Call(typeof(Reference), nameof(Reference.ToMember), unit.Frame, Outer(), place.Owner!.AsValue, Embed(member.Binder)),
            _ => New(typeof(TemporaryReference), place.Value!.AsValue),
        };
        Frame();
        return Code.Hold(Expression.Convert(reference, typeof(Reference)));
    }

    /// <summary>The rules of a member's site, if they all name a field that can be reached directly.</summary>
    public FieldRule[]? FieldRules(Place place)
    {
        MemberRule[] rules = ((MemberNode)place.Node).Binder.Rules;
        if (Code.Facts.Find<HasShape>(place.Owner!) is { } known && Array.Find(rules, rule => rule.Shape == known.Shape) is { } only)
            rules = [only];
        bool areFields = rules.Length is > 0 and <= MaxInlinedRules && Array.TrueForAll(rules, rule => rule is FieldRule { Field.Traits: < VariableTraits.Atomic });
        return areFields && !unit.IsGeneric ? Array.ConvertAll(rules, rule => (FieldRule)rule) : null;
    }

    /// <summary>The only rule of a member's site, if it names a member of a class, a namespace or a C# object.</summary>
    public DeclaredMemberRule? DeclaredRule(Place place) => !unit.IsGeneric && ((MemberNode)place.Node).Binder.Rules is [DeclaredMemberRule rule] ? rule : null;

    public Location FieldLocation(Place place, FieldRule[] rules)
    {
        if (rules is [var only] && place.Owner!.Identity is not null && !unit.IsCareful)
            return new Location(AllFields(place.Owner, only).At(only.Slot), only.Field.Type, Name: only.Name);
        Expression instance = unit.Narrow(place.Owner!, Kinds.Instance).In(Kinds.Instance);
        Expression shape = Code.Hold(instance.Get(nameof(Instance.Class)).Get(nameof(ScriptClass.InstanceShape)));
        Expression? isKnown = null;
        Expression slot = Literal(rules[0].Slot);
        foreach (FieldRule rule in rules)
        {
            isKnown = isKnown.Or(shape.Is(Literal(rule.Shape)));
            if (rule.Slot != rules[0].Slot)
                slot = Expression.Condition(shape.Is(Literal(rule.Shape)), Literal(rule.Slot), slot);
        }

        unit.Bailouts.Unless(isKnown!);
        slot = Code.Hold(slot);
        Expression fields = Code.Hold(instance.Get(nameof(Instance.Fields)));
        unit.Bailouts.Unless(fields.HasIndex(slot));
        DeclaredType type = rules[0].Field.Type;
        return new Location(Expression.ArrayAccess(fields, slot), Array.TrueForAll(rules, rule => rule.Field.Type == type) ? type : null, Name: rules[0].Name);
    }

    public Expression StaticCell(Place place, DeclaredMemberRule rule)
    {
        Expression holder = unit.Calls.Holders.Guard(place.Owner!, rule.ReceiverKind, rule.Shape, unit.Bailouts.Target());
        return Code.Hold(HolderGuards.Ancestor(holder, rule.Depth).Call(nameof(SlotHolder.CellAt), Literal(((StaticVariable)rule.Member).Slot)));
    }

    /// <summary>Checks an object once for all of its fields.</summary>
    private Expression AllFields(Operand owner, FieldRule rule)
    {
        Facts facts = Code.Facts;
        if (facts.Find<HasShape>(owner)?.Shape == rule.Shape && facts.Find<HasFields>(owner) is { } known)
            return known.Fields;
        owner = unit.Narrow(owner, Kinds.Instance);
        unit.Calls.Holders.Guard(owner, Kinds.Instance, rule.Shape, unit.Bailouts.Target());
        ParameterExpression fields = Code.NewVariable(typeof(Value[]));
        Code.Assign(fields, owner.In(Kinds.Instance).Get(nameof(Instance.Fields)));
        unit.Bailouts.Unless(fields.HasIndex(Literal(rule.SlotCount - 1)));
        facts.Add(new HasFields(owner.Identity!, fields));
        return fields;
    }

    private Operand ReadLocal(LocalNode node)
    {
        Local local = unit.Locals[node.Variable];
        if (local.Storage == Storage.Direct)
            return local.Content;
        if (local.Storage == Storage.Cell && node.Variable.Traits < VariableTraits.Atomic && TrustsRawValue(node))
            return RawValue(node, local.Code);
        return Operand.Of(Call(typeof(Fast), nameof(Fast.Read), unit.BeforeEffect(node.Offset), local.Code));
    }

    private Operand ReadCell(Node node, Expression cell) =>
        TrustsRawValue(node) ? RawValue(node, cell) : Operand.Of(Call(typeof(Fast), nameof(Fast.ReadGlobal), unit.BeforeEffect(node.Offset), cell));

    private bool TrustsRawValue(Node node) => !node.SawAtomic && !unit.IsCareful && unit.Expect(node.Seen) != Kinds.Any;

    /// <summary>The guard on the kind also keeps out the markers that an unusual cell holds.</summary>
    private Operand RawValue(Node node, Expression cell) => unit.Narrow(new Operand(cell.Get(nameof(Cell.Value)), Kinds.Any | Kinds.Marker), unit.Expect(node.Seen));

    private Operand ReadElement(Place place)
    {
        (Operand owner, Operand subscript) = (place.Owner!, place.Subscript!);
        Kinds expected = unit.Expect(place.Node.Seen);
        if (owner.Kinds == Kinds.Array && DirectElement.Serves(unit, place, expected))
            return new DirectElement(unit, (IndexNode)place.Node, owner.In(Kinds.Array), subscript).Read(expected);
        if (owner.Kinds == Kinds.Array && subscript.Kinds == Kinds.Integer)
            return ReadAnyPosition(owner.In(Kinds.Array), subscript.AsLong, place.Node.Offset);
        if (owner.Kinds == Kinds.Array && subscript.Kinds == Kinds.String)
            return Operand.Of(owner.In(Kinds.Array).Call(nameof(ArrayValue.Get), subscript.AsValue.Get(nameof(Value.AsString))));
        if (owner.Kinds == Kinds.String && subscript is { Kinds: Kinds.Integer, IntegerConstant: not < 0 } && !unit.IsCareful)
        {
            Expression length = Expression.Convert(Call(typeof(Fast), nameof(Fast.LengthOf), owner.AsValue), typeof(ulong));
            unit.Bailouts.Unless(Expression.LessThan(Expression.Convert(subscript.AsLong, typeof(ulong)), length));
            return new Operand(Call(typeof(Fast), nameof(Fast.CharacterAt), owner.AsValue, subscript.AsLong), Kinds.String);
        }

        return Operand.Of(Call(typeof(Indexing), nameof(Indexing.Get), unit.BeforeEffect(place.Node.Offset), owner.AsValue, subscript.AsValue));
    }

    private Operand ReadAnyPosition(Expression array, Expression position, int offset)
    {
        if (!unit.Body.Tiering.IsDialect099)
        {
            Expression count = array.Get(nameof(ArrayValue.Count));
            Expression message = Call(typeof(Errors), nameof(Errors.DescribeOutOfRange), position, count, Literal("array"));
            unit.RaiseIf(Expression.GreaterThanOrEqual(position, Expression.Convert(count, typeof(long))), message, offset);
        }

        return Operand.Of(Call(typeof(Fast), nameof(Fast.GetElement), unit.AtHarmless(offset), array, position));
    }

    private Operand ReadMember(Place place, MemberNode node)
    {
        if (place.Owner!.Kinds == Kinds.Array && !unit.IsCareful)
        {
            Expression array = place.Owner.In(Kinds.Array);
            Expression index = Code.Hold(array.Call(nameof(ArrayValue.IndexOf), Literal(node.Binder.Name)));
            unit.Bailouts.Unless(Expression.GreaterThanOrEqual(index, Literal(0)));
            return Operand.Of(Expression.ArrayAccess(array.Get(nameof(ArrayValue.Items)), index));
        }

        if (FieldRules(place) is { } rules)
        {
            Location field = FieldLocation(place, rules);
            return new Operand(field.Code, field.Type is { } type && (type.IsNumber() || type == DeclaredType.String) ? type.Stored() : Kinds.Any);
        }

        DeclaredMemberRule? rule = DeclaredRule(place);
        if (rule?.Member is StaticVariable)
            return ReadCell(node, StaticCell(place, rule));
        if (rule?.Member is not (NativeConstant or NativeProperty))
            return unit.Clr.TryRead(node, place.Owner) ?? Operand.Of(Embed(node.Binder).Call(nameof(MemberBinder.Get), unit.BeforeEffect(node.Offset), place.Owner.AsValue));
        unit.Calls.Holders.Guard(place.Owner, rule.ReceiverKind, rule.Shape, unit.Bailouts.Target());
        return rule.Member is NativeConstant constant
            ? Operand.Constant(constant.Value)
            : Operand.Of(((NativeProperty)rule.Member).Getter.EmitCall(unit.BeforeEffect(node.Offset), place.Owner.AsReference, []));
    }
}
