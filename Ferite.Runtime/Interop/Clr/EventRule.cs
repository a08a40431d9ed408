using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>A .NET event, which takes only <c>+=</c> and <c>-=</c>.</summary>
internal sealed class EventRule(Value sample, string name, EventInfo signal) : MemberRule(sample, name)
{
    public override Reference Locate(Frame frame, Value receiver) => new Subscription(signal, receiver.Ref is ClrType ? null : receiver.Ref);

    private sealed class Subscription(EventInfo signal, object? target) : Reference
    {
        public override Value Read(Frame frame) => Value.Void;

        public override Value Write(Frame frame, Value value) => throw Misuse();

        public override Value Update(Frame frame, Modification change, ref Value old, Value operand)
        {
            MethodInfo accessor = change switch
            {
                { IsStep: false, Operator: BinaryOperator.Add } => signal.AddMethod!,
                { IsStep: false, Operator: BinaryOperator.Subtract } => signal.RemoveMethod!,
                _ => throw Misuse(),
            };
            accessor.Invoke(target, BindingFlags.DoNotWrapExceptions, null, [Converter.For(signal.EventHandlerType!).ConvertOrFail(frame.Program, operand)], null);
            return operand;
        }

        private FeriteException Misuse() => Errors.Fail($"{signal.Name} is an event, which takes only += and -=");
    }
}
