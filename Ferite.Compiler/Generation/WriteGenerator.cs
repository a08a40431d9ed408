using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>
/// Assignments. A place that has been seen to be a plain variable, field or element is written directly; any other
/// goes through a <see cref="Reference"/>, as in the interpreter. Every guard comes before the store.
/// </summary>
internal sealed class WriteGenerator(Unit unit)
{
    private CodeBuilder Code => unit.Code;

    private ReadGenerator Reads => unit.Reads;

    public Operand Assign(AssignNode node)
    {
        Place place = Reads.Locate(node.Place);
        if (node.Place is GlobalNode global && (node.Value.HasEffects || node.Seen == Kinds.None))
            RequireKnown(global);
        Operand value = unit.Expressions.Emit(node.Value);
        if (!node.SawAtomic && IsDirect(place))
            return Write(place, value, node.Offset);
        if (place.Node is MemberNode member && (!place.Owner!.May(Kinds.Array | Kinds.Foreign) || ((member.Owner.Seen & Kinds.Array) == 0 && !unit.IsCareful)))
        {
            if (place.Owner.May(Kinds.Array | Kinds.Foreign))
                unit.Bailouts.Unless(Call(typeof(Reference), nameof(Reference.IsHeldByValue), place.Owner.AsValue).Not());
            return Operand.Of(Embed(member.Binder).Call(nameof(MemberBinder.Set), unit.BeforeEffect(member.Offset), place.Owner.AsValue, value.AsValue));
        }

        return ThroughReference(place, reference => reference.Call(nameof(Reference.Set), unit.At(node.Offset), value.AsValue));
    }

    public Operand Append(AssignNode node)
    {
        Place place = Reads.Locate(node.Place);
        Operand target = Reads.Read(place);
        Operand value = unit.Expressions.Emit(node.Value);
        if (node.SawAtomic || target.Kinds != Kinds.Array || !IsDirect(place))
            return ThroughReference(place, reference => reference.Call(nameof(Reference.Append), unit.At(node.Offset), value.AsValue));
        Expression array = WritableBeside(place, [value]);
        unit.Bailouts.NoteEffect();
        Code.Add(Expression.Call(array, typeof(ArrayValue).GetMethod(nameof(ArrayValue.Add), [typeof(Value)])!, value.AsValue));
        return value;
    }

    public Operand Update(UpdateNode node)
    {
        Place place = Reads.Locate(node.Place);
        Operand old = Reads.Read(place);
        Operand operand = unit.Expressions.Emit(node.Operand);
        Modification change = node.Change;
        if (node.SawAtomic || !IsDirect(place) || (change.IsStep && !old.IsOnly(Kinds.Numeric) && place.Node is not LocalNode))
        {
            return ThroughReference(place, reference => Call(
                typeof(Fast), nameof(Fast.Update), unit.At(node.Offset), reference, Literal(change.Operator), Literal(change.IsStep), old.AsValue, operand.AsValue, Literal(node.GivesOld)));
        }

        if (change.IsStep)
            old = unit.Narrow(old, Kinds.Numeric);
        Operand stored = Write(place, Code.Hold(unit.Operators.Binary(change.Operator, old, operand, node.Stored, node)), node.Offset);
        return node.GivesOld ? old : stored;
    }

    /// <summary>Whether a place, and each array on the way to it, can be reached without a reference.</summary>
    public bool IsDirect(Place place) => place.Node switch
    {
        LocalNode local => local.Variable.Traits == VariableTraits.None && (unit.Locals[local.Variable].Storage == Storage.Direct || !unit.IsGeneric),
        GlobalNode => !place.Node.SawAtomic && !unit.IsGeneric,
        AccessNode when place.IsElement => IsDirect(place.Parent!),
        MemberNode when Reads.FieldRules(place) is { } rules => Array.TrueForAll(rules, rule => rule.Field.Traits == VariableTraits.None && rule.Field.Type == rules[0].Field.Type),
        MemberNode => Reads.DeclaredRule(place)?.Member is StaticVariable && !unit.IsCareful,
        _ => false,
    };

    /// <summary>The exclusive array at a place. The values to go into it are on loan meanwhile, so it cannot come to hold itself.</summary>
    public Expression WritableBeside(Place place, IReadOnlyList<Operand> values, bool expectsCopy = true)
    {
        foreach (Operand value in values)
            unit.Locals.ForArray(value, nameof(ArrayValue.BeginLoan));
        Expression array = Writable(place, expectsCopy || unit.IsCareful || values.Any(value => value.May(Kinds.Array)));
        foreach (Operand value in values)
            unit.Locals.ForArray(value, nameof(ArrayValue.EndLoan));
        return array;
    }

    /// <summary>An unknown name raises before the value is evaluated.</summary>
    private void RequireKnown(GlobalNode global)
    {
        Expression cell = Code.Hold(Reads.GlobalCell(global));
        if (unit.IsCareful)
            Code.Add(Call(typeof(Globals), nameof(Globals.Locate), unit.At(global.Offset), cell));
        else
            unit.Bailouts.Unless(cell.Get(nameof(Cell.Value)).Get(nameof(Value.IsMarker)).Not());
    }

    private Operand ThroughReference(Place place, Func<Expression, Expression> use)
    {
        if (place.Root.Node is not LocalNode node || unit.Locals[node.Variable] is not { Storage: Storage.Direct } local)
            return Operand.Of(use(Reads.ToReference(place)));

        // A write into an element can only replace the variable's array with its copy. Other writes could change its kind.
        if (place.Node is LocalNode)
            unit.Bailouts.Always();
        Expression cell = Code.Hold(Embed(node.Variable).Call(nameof(Variable.NewCell), local.Content.AsValue));
        Expression result = Code.Hold(use(Reads.ToReference(place, cell)));
        unit.Locals.Replace(local, Code.Hold(Operand.Of(cell.Get(nameof(Cell.Value)))).In(local.Code.Type, local.Kinds));
        return Operand.Of(result);
    }

    private Operand Write(Place place, Operand value, int offset)
    {
        Operand stored = place.Node is LocalNode node && unit.Locals[node.Variable] is { Storage: Storage.Direct } local ? WriteLocal(local, value, offset)
            : place.IsElement ? WriteElement(place, value, offset)
            : UnusualReference(place) is { } reference ? Operand.Of(reference.Call(nameof(Reference.Set), unit.At(offset), value.AsValue))
            : Store(VariableLocation(place), value, offset);
        stored = Code.Hold(stored);
        unit.Bailouts.NoteEffect();
        return stored;
    }

    private Operand WriteLocal(Local local, Operand value, int offset)
    {
        value = unit.Locals.Coerce(local.Variable, local.Content, value, offset);
        unit.Locals.Store(local, value);
        return value;
    }

    private Operand WriteElement(Place place, Operand value, int offset)
    {
        Operand? subscript = place.Subscript;
        bool keepsKind = DirectElement.IsPackable(value.Kinds) && !unit.IsCareful;
        bool isDirect = DirectElement.Serves(unit, place, keepsKind ? value.Kinds : Kinds.Any);
        Expression array = WritableBeside(place.Parent!, [value], expectsCopy: !isDirect);
        if (isDirect)
        {
            var element = new DirectElement(unit, (IndexNode)place.Node, array, subscript!);
            if (!keepsKind)
                return Store(element.Ordinary(), value, offset);
            element.Overwrite(value);
            return value;
        }

        Expression frame = unit.AtHarmless(offset);
        return Operand.Of(subscript?.Kinds switch
        {
            null or Kinds.String => Call(typeof(Fast), nameof(Fast.SetKey), array, SubscriptOf(place).Get(nameof(Value.AsString)), value.AsValue, Literal(subscript is null)),
            Kinds.Integer => Call(typeof(Fast), nameof(Fast.SetElement), frame, array, subscript.AsLong, value.AsValue),
            _ => Call(typeof(Indexing), nameof(Indexing.Set), frame, array, subscript.AsValue, value.AsValue),
        });
    }

    private static Expression SubscriptOf(Place place) => (place.Subscript ?? Operand.Constant(((MemberNode)place.Node).Binder.Name)).AsValue;

    private Operand Store(Location location, Operand value, int offset)
    {
        bool fitsType = location.Type is { } type && type != DeclaredType.Void && value.IsOnly(type.Stored());
        if (DirectElement.IsPackable(value.Kinds) && !fitsType && !unit.IsCareful)
        {
            // Over a value of the same kind, only the bits change and no check is needed.
            unit.Bailouts.Unless(Expression.ReferenceEqual(location.Code.Get(nameof(Value.Ref)), Operand.TagOf(value.Kinds)));
            Code.Add(Call(typeof(Value), nameof(Value.StoreBits), location.Code, value.AsValue.Get(nameof(Value.Bits))));
            return value;
        }

        if (fitsType)
        {
            unit.Locals.Retain(value);

            // Storing a constant tag needs no write barrier, so there is nothing to gain by testing for it.
            Code.Add(value.May(Kinds.Numeric | Kinds.String) && !DirectElement.IsPackable(value.Kinds)
                ? Call(typeof(Value), nameof(Value.Store), location.Code, value.AsValue)
                : Expression.Assign(location.Code, value.AsValue));
            return value;
        }

        if (location.Cell is not null)
            unit.Bailouts.Unless(location.Code.Get(nameof(Value.IsMarker)).Not());
        unit.AtHarmless(offset);
        Expression declared = location.Type is { } known ? Literal(known) : location.Cell!.Get(nameof(Cell.Type));
        return Operand.Of(Call(typeof(TypeRules), nameof(TypeRules.Store), location.Code, declared, value.AsValue, location.Cell?.Get(nameof(Cell.Name)) ?? Literal(location.Name)));
    }

    /// <summary>A by-reference parameter that has proved not to be a plain cell.</summary>
    private Expression? UnusualReference(Place place) =>
        unit.IsCareful && place.Node is LocalNode node && unit.Locals[node.Variable] is { Storage: Storage.Reference } local ? local.Code : null;

    private Location VariableLocation(Place place)
    {
        if (place.Node is MemberNode && Reads.FieldRules(place) is { } rules)
            return Reads.FieldLocation(place, rules);
        Local? local = place.Node is LocalNode node ? unit.Locals[node.Variable] : null;
        Expression cell = local is { Storage: Storage.Cell } ? local.Code
            : local is not null ? Code.Hold(Expression.TypeAs(local.Code, typeof(Cell)))
            : place.Node is GlobalNode global ? Code.Hold(Reads.GlobalCell(global))
            : Reads.StaticCell(place, Reads.DeclaredRule(place)!);
        unit.Bailouts.Unless((local is { Storage: Storage.Reference } ? cell.IsNotNull() : Literal(true)).And(cell.Get(nameof(Cell.IsPlain))));
        return new Location(cell.Get(nameof(Cell.Value)), local is { Storage: Storage.Cell } ? local.Variable.Type : null, cell);
    }

    private Expression Writable(Place place, bool expectsCopy)
    {
        if (place.Node is LocalNode node && unit.Locals[node.Variable] is { Storage: Storage.Direct } local)
            return MakeExclusive(local.Content, expectsCopy, copy => unit.Locals.Replace(local, Operand.Of(copy).In(local.Code.Type, local.Kinds)));
        if (UnusualReference(place) is { } reference)
        {
            unit.Bailouts.Unless(reference.Get(nameof(Reference.Gate)).IsNull());
            return Code.Hold(reference.Call(nameof(Reference.Writable), unit.At(place.Node.Offset)));
        }

        Expression? outer = place.IsElement ? Writable(place.Parent!, expectsCopy) : null;
        if (outer is not null && !DirectElement.Serves(unit, place, Kinds.Array))
        {
            unit.AtHarmless(place.Node.Offset);
            return Code.Hold(Call(typeof(Indexing), nameof(Indexing.WritableElement), outer, SubscriptOf(place)));
        }

        Location location = outer is null ? VariableLocation(place) : new DirectElement(unit, (IndexNode)place.Node, outer, place.Subscript!).Ordinary();
        return MakeExclusive(Operand.Of(location.Code), expectsCopy, copy => Code.Assign(location.Code, Operand.Of(copy).AsValue));
    }

    private ParameterExpression MakeExclusive(Operand current, bool expectsCopy, Action<Expression> replace)
    {
        Expression found = unit.Narrow(current, Kinds.Array).In(Kinds.Array);
        ParameterExpression array = Code.NewTemporary(typeof(ArrayValue));
        Code.Assign(array, found);
        Expression isExclusive = array.Get(nameof(ArrayValue.IsExclusive));
        if (!expectsCopy)
        {
            unit.Bailouts.Unless(isExclusive);
            return array;
        }

        Code.Add(Expression.IfThen(isExclusive.Not(), Code.Capture(() =>
        {
            Code.Assign(array, array.Call(nameof(ArrayValue.Copy)));
            replace(array);
        })));
        return array;
    }
}
