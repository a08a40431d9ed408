using System.Globalization;
using System.Numerics;
using CsCheck;
using Ferite.Hosting;
using Ferite.Runtime;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Properties;

/// <summary>Integers against <see cref="BigInteger"/>, and reals against <see cref="double"/>.</summary>
public class ArithmeticTests
{
    private const string Raises = "raises";

    private static readonly string[] OnAnyNumbers = ["+", "-", "*", "/", "<", "<=", ">", ">=", "==", "!="];
    private static readonly string[] Operators = [.. OnAnyNumbers, "%", "&", "|", "^", "<<", ">>"];

    private static readonly Gen<long> Integers = Gen.OneOf(
        Gen.Long[-9, 9],
        Gen.Long,
        Gen.Select(Gen.OneOf(0, 1, 3, 16, 31, 32, 53, 62, 63), Gen.Long[-2, 2], Gen.Bool, (bit, offset, isNegative) => unchecked((isNegative ? -1L << bit : 1L << bit) + offset)),
        Gen.Long[3_037_000_498, 3_037_000_502]);

    private static readonly Gen<object> Numbers = Gen.Frequency<object>(
        (6, Integers.Select(integer => (object)integer)),
        (2, Gen.Double.Select(real => (object)real)),
        (1, Gen.Int[-20, 20].Select(steps => (object)(1 + steps * 0.0000003))),
        (1, Gen.OneOf<object>(0.0, double.NaN, double.PositiveInfinity, double.MaxValue, double.Epsilon, 9223372036854775808.0)));

    [Test]
    public void OperatorsOnVariables([Values(FeriteCompilation.Never, FeriteCompilation.Eager)] FeriteCompilation mode)
    {
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { Compilation = mode });
        var functions = Operators.ToDictionary(op => op, op => Define(engine, $"function f(number a, number b) return a {op} b;"));
        Gen.Select(Gen.OneOf(Operators), Numbers, Numbers).Holds(20_000, sample => Check(functions[sample.Item1], sample.Item1, sample.Item2, sample.Item3));
    }

    /// <summary>Code is compiled afresh for each sample, so that it is specialised for the constant and the first operands.</summary>
    [Test]
    public void OperatorsWithConstants()
    {
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { Compilation = FeriteCompilation.Eager });
        Gen<string> operators = Gen.OneOf<string>(Gen.OneOf(Operators), Gen.OneOf("+", "-", "*", "/", "%"));
        Gen.Select(operators, Integers, Gen.Int[0, 3], Integers.Array[6], Numbers.Array[6]).Holds(150, sample =>
        {
            (string op, long constant, int form, long[] integers, object[] numbers) = sample;
            string literal = constant.ToString(CultureInfo.InvariantCulture);
            bool assigns = form >= 2 && (op is "+" or "-" or "*" or "/" || !OnAnyNumbers.Contains(op));
            Func<object, object, object> function = Define(engine, "function f(number a, number b) { " + (
                assigns && form == 2 ? $"a {op}= {literal}; return a;"
                : assigns ? $"array held = [a]; held[0] {op}= {literal}; return held[0];"
                : form == 0 ? $"return {literal} {op} b;"
                : $"return a {op} {literal};") + " }");
            foreach (object operand in (object[])[1L, 0L, 1L, constant % 2 == 0 ? long.MinValue : long.MaxValue, .. integers, .. numbers])
                Check(function, op, form == 0 ? constant : operand, form == 0 ? operand : constant);
        });
    }

    [Test]
    public void LiteralsReadBackAndPrintAsC()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        Integers.Holds(500, integer => Seeded.Same((object)engine.Execute(FormattableString.Invariant($"'' + {integer} + ' ' + 0x{integer:X}")), FormattableString.Invariant($"{integer} {integer}")));
        Gen.Double.Where(double.IsFinite).Holds(500, real => Seeded.Same((object)engine.Execute(real.ToString("E16", CultureInfo.InvariantCulture)), real));

        // These fractions are exact as decimals too, and some lie exactly between two printed values.
        Gen.Int[0, 1 << 24].Holds(500, numerator => Seeded.Same(
            (object)engine.Execute($"'' + {numerator} / 1024.0"), Math.Round(numerator / 1024m, 6, MidpointRounding.ToEven).ToString("F6", CultureInfo.InvariantCulture)));
    }

    private static Func<object, object, object> Define(ScriptEngine engine, string function)
    {
        ScriptScope scope = engine.CreateScope();
        engine.Execute(function, scope);
        return scope.GetVariable<Func<object, object, object>>("f");
    }

    private static void Check(Func<object, object, object> function, string op, object left, object right)
    {
        if ((left is long a && right is long b ? OnIntegers(op, a, b) : OnReals(op, Real(left), Real(right))) is not { } expected)
            return;
        object actual;
        try
        {
            actual = function(left, right);
        }
        catch (FeriteException failure) when (failure.Message.EndsWith("by zero", StringComparison.Ordinal))
        {
            actual = Raises;
        }

        Seeded.Same(actual, expected, $"{left} {op} {right}");
    }

    private static double Real(object number) => Convert.ToDouble(number, CultureInfo.InvariantCulture);

    /// <summary>Null where the language defines no result.</summary>
    private static object OnIntegers(string op, BigInteger a, BigInteger b)
    {
        object exact = op switch
        {
            "/" or "%" when b.IsZero => Raises,
            "<<" or ">>" when b < 0 || b > 63 => null,
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" => a / b,
            "%" => a % b,
            "&" => a & b,
            "|" => a | b,
            "^" => a ^ b,
            "<<" => new BigInteger(long.CreateTruncating(a << (int)b)),
            ">>" => a >> (int)b,
            _ => OnReals(op, (a - b).Sign, 0),
        };
        return exact is not BigInteger result ? exact : result >= long.MinValue && result <= long.MaxValue ? (long)result : OnReals(op, (long)a, (long)b);
    }

    private static object OnReals(string op, double a, double b) => op switch
    {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" => b == 0 ? Raises : a / b,
        "<" => a < b,
        "<=" => a <= b,
        ">" => a > b,
        ">=" => a >= b,
        "==" or "!=" => (a == b || Math.Abs(a - b) < 0.000001) == (op == "=="),
        _ => null,
    };
}
