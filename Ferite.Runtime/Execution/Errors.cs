using System.Globalization;

namespace Ferite.Runtime.Execution;

/// <summary>The errors that the runtime raises. Their numbers are the original's.</summary>
internal static class Errors
{
    private const int TypeErrorNumber = 1;
    private const int BadRaiseNumber = 42;

    public static FeriteException Fail(string message, long number = 0) => new(message, number);

    /// <summary>Whether <c>iferr</c> may catch an exception.</summary>
    public static bool IsCatchable(Exception exception) => Failures.Unwrapped(exception) is not (FeriteExitException or FeriteLimitException);

    public static string WithArticle(string noun) => ("aeiouAEIOU".Contains(noun[0]) ? "an " : "a ") + noun;

    /// <summary>A value's type for use in a sentence: "a string", "null", "an object of class Pen".</summary>
    public static string Describe(Value value) => value.Ref switch
    {
        _ when value.IsVoid => "void",
        _ when value.IsNull => "null",
        Closure => "a closure",
        Instance instance => $"an object of class {instance.Class.FullName}",
        ScriptClass scriptClass => $"class {scriptClass.FullName}",
        RootNamespace => "the top level",
        Namespace space => $"namespace {space.FullName}",
        FunctionGroup group => $"function {group.Name}",
        ClrType named => $"the type {TypeNames.Of(named.Type)}",
        _ when value.Kind == Kinds.Foreign => $"an object of type {TypeNames.Of(value.Ref!.GetType())}",
        _ => WithArticle(value.TypeName),
    };

    public static string TypesOf(Frame frame, ReadOnlySpan<Value> arguments) =>
        "(" + string.Join(", ", arguments.ToArray().Select(argument => Reference.Dereference(frame, argument).TypeName)) + ")";

    public static FeriteException WrongOperands(BinaryOperator op, Value left, Value right) =>
        Fail($"cannot apply '{op.Symbol()}' to {Describe(left)} and {Describe(right)}", TypeErrorNumber);

    public static FeriteException WrongOperand(string symbol, Value operand) => Fail($"cannot apply '{symbol}' to {Describe(operand)}");

    public static FeriteException WrongAssignment(string? name, string type, Value incoming) =>
        Fail($"cannot assign {Describe(incoming)} to {(name is null ? "an element" : $"'{name}',")} which is {WithArticle(type)}", TypeErrorNumber);

    public static FeriteException Final(string name) => Fail($"cannot change '{name}', which is final");

    public static string ByZero(BinaryOperator op) => op == BinaryOperator.Divide ? "division by zero" : "modulus by zero";

    public static FeriteException OutOfRange(long position, int count, string container) => Fail(DescribeOutOfRange(position, count, container));

    public static string DescribeOutOfRange(long position, int count, string container) => string.Create(
        CultureInfo.InvariantCulture,
        $"position {position} is out of range: the {container} {(count == 0 ? "is empty" : container == "string" ? $"has length {count}" : $"has size {count}")}");

    public static FeriteException NoSuchKey(string key) => Fail($"the array has no key '{key}'");

    public static FeriteException NotAnArray(Value value) => Fail($"cannot change an element of {Describe(value)}: it is not an array");

    public static FeriteException NoRecipient() => Fail("deliver() needs a recipient, but the call had no 'using' block");

    public static FeriteException BadRaise(Value value) => Fail($"raise needs an object of class Error, not {Describe(value)}", BadRaiseNumber);

    public static FeriteException TooDeep() => Fail("recursion is too deep");

    public static FeriteException ArgumentsDoNotFit(Frame frame, string name, Signature signature, ReadOnlySpan<Value> arguments) =>
        Fail($"{name}{signature} cannot be called with {TypesOf(frame, arguments)}");
}
