using static Ferite.Compiler.Interpretation.ExpressionInterpreter;

namespace Ferite.Compiler.Interpretation;

/// <summary>Interprets writes. The place is found first, each part of it once, and then the value is evaluated.</summary>
internal static class PlaceInterpreter
{
    public static Value Assign(Activation activation, AssignNode node)
    {
        if (node.Place is MemberNode member)
            return AssignMember(activation, node, member);
        Reference place = Locate(activation, node.Place);
        Value value = Evaluate(activation, node.Value);
        Prepare(activation, node, place);
        return place.Set(activation.Frame, value);
    }

    public static Value Append(Activation activation, AssignNode node)
    {
        Reference place = Locate(activation, node.Place);
        Read(activation, node.Place, place);
        Value value = Evaluate(activation, node.Value);
        Prepare(activation, node, place);
        return place.Append(activation.Frame, value);
    }

    public static Value Update(Activation activation, UpdateNode node)
    {
        Reference place = Locate(activation, node.Place);
        Value old = Read(activation, node.Place, place);
        Value operand = Evaluate(activation, node.Operand);
        Prepare(activation, node, place);
        node.ObserveOperands(node.Change.Operator, old, operand);
        Value stored = place.Update(activation.Frame, node.Change, ref old, operand);
        node.Stored |= stored.Kind;
        return node.GivesOld ? old : stored;
    }

    public static Reference Locate(Activation activation, Node node)
    {
        switch (node)
        {
            case LocalNode local:
                return activation.Locate(local.Variable);
            case GlobalNode global:
                activation.At(node);
                Reference cell = Globals.Locate(activation.Frame, activation.Function.Globals[global.Link]);
                node.SawAtomic |= cell.Gate is not null;
                return cell;
            case AccessNode access:
                StackGuard.Check();
                Reference outer = Locate(activation, access.Owner);
                Value owner = Read(activation, access.Owner, outer);
                Value subscript = access is IndexNode index ? Evaluate(activation, index.Subscript) : default;
                activation.At(node);
                (access as IndexNode)?.Observe(owner, subscript);
                return access is MemberNode member
                    ? Reference.ToMember(activation.Frame, outer, owner, member.Binder)
                    : Reference.ToElement(activation.Frame, outer, owner, subscript);
            default:
                return new TemporaryReference(Evaluate(activation, node));
        }
    }

    /// <summary>The value at a place that has been located.</summary>
    public static Value Read(Activation activation, Node node, Reference place)
    {
        activation.At(node);
        return Observe(node, activation.Replay?.Find(node) is { } known ? known.Value : place.Get(activation.Frame));
    }

    private static Value AssignMember(Activation activation, AssignNode node, MemberNode member)
    {
        Reference outer = Locate(activation, member.Owner);
        Value owner = Read(activation, member.Owner, outer);
        Value value = Evaluate(activation, node.Value);
        activation.At(member);
        if (!Reference.IsHeldByValue(owner))
            return member.Binder.Set(activation.Frame, owner, value);
        Reference element = Reference.ToMember(activation.Frame, outer, owner, member.Binder);
        node.SawAtomic |= element.Gate is not null;
        return element.Set(activation.Frame, value);
    }

    private static void Prepare(Activation activation, Node write, Reference place)
    {
        if (place.Gate is not null)
            write.SawAtomic = true;
        activation.At(write);
    }
}
