namespace Ferite.Runtime.Values;

internal enum BinaryOperator : byte
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

internal static class BinaryOperators
{
    private static readonly string[] Symbols = ["+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^", "==", "!=", "<", "<=", ">", ">="];

    public static string Symbol(this BinaryOperator op) => Symbols[(int)op];

    public static bool IsComparison(this BinaryOperator op) => op >= BinaryOperator.Equal;
}
