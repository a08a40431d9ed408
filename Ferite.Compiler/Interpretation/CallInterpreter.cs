using System.Runtime.CompilerServices;
using Ferite.Runtime.Modules;

namespace Ferite.Compiler.Interpretation;

/// <summary>Interprets a call through its site, and supplies references when the callee turns out to want them.</summary>
internal static class CallInterpreter
{
    private const int SmallCount = 4;

    public static Value Call(Activation activation, CallNode node)
    {
        var buffer = default(SmallOperands);
        Span<Value> operands = node.Operands.Length <= SmallCount ? buffer[..node.Operands.Length] : new Value[node.Operands.Length];
        Reference?[]? places = null;
        for (int i = 0; i < operands.Length; i++)
        {
            Node operand = node.Operands[i];
            if (node.LocatesEarly && operand is AccessNode)
                operands[i] = PlaceInterpreter.Read(activation, operand, (places ??= new Reference?[operands.Length])[i] = PlaceInterpreter.Locate(activation, operand));
            else
                operands[i] = ExpressionInterpreter.Evaluate(activation, operand);
        }

        object? block = node.Block is null ? null : BlockOf(ExpressionInterpreter.Evaluate(activation, node.Block));
        Frame frame = activation.Frame;
        activation.At(node);
        frame.Block = block;
        frame.Stage(operands[1..]);
        Value result = node.Binder.Call(frame, operands[0]);
        return result.IsSame(Value.NeedsReferences) ? CallWithReferences(activation, node, operands, places, block) : result;
    }

    public static object? BlockOf(Value block) => block.IsNull ? null : block.Ref;

    /// <summary>Whether compiled code can call the rule's function on an array that stays in a plain variable.</summary>
    public static bool ChangesArrayInPlace(CallRule rule) => rule is FunctionRule { Target.Shared: NativeFunction { ChangedArgument: >= 0 } };

    private static Value CallWithReferences(Activation activation, CallNode node, Span<Value> operands, Reference?[]? places, object? block)
    {
        Frame frame = activation.Frame;
        Value receiver = operands[0];
        CallRule rule = node.Binder.RuleFor(frame, receiver, operands[1..]);
        ulong wanted = rule.ReferencesWanted(receiver);
        node.ReferencesSeen |= wanted;
        for (int i = 0; i < Math.Min(operands.Length, 64); i++)
        {
            Node operand = node.Operands[i];
            if ((wanted & (1UL << i)) == 0 || !operand.IsPlace)
                continue;
            if (operand.RootVariable() is { } root && !(ChangesArrayInPlace(rule) && node.Binder.Rules.Length == 1))
                activation.Share(root);
            Reference place = places?[i] ?? PlaceInterpreter.Locate(activation, operand);
            node.SawAtomic |= place.Gate is not null;
            operands[i] = Value.Of(place);
        }

        activation.At(node);
        frame.Block = block;
        return rule.Invoke(frame, operands[0], operands[1..]);
    }

    [InlineArray(SmallCount)]
    private struct SmallOperands
    {
        private Value _first;
    }
}
