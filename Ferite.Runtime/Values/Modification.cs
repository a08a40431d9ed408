namespace Ferite.Runtime.Values;

/// <summary>What a compound assignment does. A step is <c>++</c> or <c>--</c>.</summary>
internal readonly struct Modification(BinaryOperator op, bool isStep)
{
    public BinaryOperator Operator { get; } = op;

    public bool IsStep { get; } = isStep;

    public Value Apply(Frame frame, Value old, Value operand) =>
        IsStep ? Arithmetic.Step(frame, Operator, old) : Arithmetic.Apply(frame, Operator, old, operand);
}
