using System.Linq.Expressions;
using Ferite.Runtime.Interop.Clr;
using Ferite.Runtime.Interop.Conversion;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>Direct calls and property reads on .NET objects, where a site has met one type and only plain arguments.</summary>
internal sealed class ClrGenerator(Unit unit)
{
    /// <summary>Null if the call must go through its site. The operands are the receiver and then the arguments.</summary>
    public Operand? TryCall(CallNode node, Operand[] operands)
    {
        if (unit.IsCareful || node.Block is not null
            || node.Binder.Rules is not [ClrCallRule { IsExtension: false, Choice: { ReferenceMask: 0, Candidates: [var best, ..] } } rule]
            || best.Method is System.Reflection.MethodInfo { ReturnType.IsByRef: true } || !IsGuardable(rule.ReceiverKind, rule.TargetType))
        {
            return null;
        }

        // The rule was made for the kinds seen, so if each argument has only had one, these are the rule's.
        for (int i = 1; i < operands.Length; i++)
        {
            if (PlainType(operands[i].Kinds) is null || operands[i].Kinds != node.Operands[i].Seen)
                return null;
        }

        Expression target = Guard(operands[0], rule.TargetType, rule.Shape);
        Expression[] arguments = [.. best.Converters.Select((converter, i) => Convert(converter, operands[i + 1]))];
        unit.BeforeEffect(node.Offset);
        return Operand.Of(best.EmitCall(target, arguments));
    }

    public Operand? TryRead(MemberNode node, Operand owner)
    {
        if (unit.IsCareful || node.Binder.Rules is not [ClrMemberRule { CanRead: true } rule] || !IsGuardable(rule.ReceiverKind, rule.TargetType))
            return null;
        Expression target = Guard(owner, rule.TargetType, rule.Shape);
        unit.BeforeEffect(node.Offset);
        return Operand.Of(rule.EmitGet(target));
    }

    // The tags of numbers are Type objects too.
    private static bool IsGuardable(Kinds receiver, Type? target) => receiver == Kinds.Foreign && target?.IsAssignableTo(typeof(Type)) != true;

    private static Type? PlainType(Kinds kinds) => kinds == Kinds.String ? typeof(string) : DirectElement.IsPackable(kinds) ? Operand.TypeFor(kinds) : null;

    private Expression Guard(Operand receiver, Type? type, long shape)
    {
        Expression target = unit.Code.Hold(Expression.Convert(receiver.AsReference, typeof(object)));
        unit.Bailouts.Unless(type is null ? Call(typeof(Receivers), nameof(Receivers.ShapeOf), receiver.AsValue).Is(Literal(shape)) : Expression.TypeEqual(target, type));
        return target;
    }

    /// <summary>A value that does not fit the best overload may fit another, so it goes back to the interpreter.</summary>
    private Expression Convert(Converter converter, Operand argument)
    {
        if (converter.Type == PlainType(argument.Kinds))
            return argument.Kinds == Kinds.String ? argument.AsValue.Get(nameof(Value.AsString)) : argument.In(argument.Kinds);
        Expression value = unit.Code.Hold(argument.AsValue);
        unit.Bailouts.Unless(Embed(converter).Call(nameof(Converter.Fits), value));
        return converter.Emit(unit.Function.Get(nameof(ScriptFunction.Program)), value);
    }
}
