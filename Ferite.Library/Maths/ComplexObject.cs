using System.Numerics;
using Ferite.Runtime.Binders;

namespace Ferite.Library.Maths;

/// <summary>
/// A complex number. An operation stores its result in the object it is called on, which may also be an operand. An
/// operand is any object with the attributes <c>real</c> and <c>imaginary</c>. Integer parts stay integers where
/// the result is exact.
/// </summary>
[FeriteClass("Math.Complex")]
internal sealed class ComplexObject : NativeObject
{
    /// <summary>The real part.</summary>
    [FeriteVariable]
    public Value Real { get; [param: Declared(DeclaredType.Number)] set; }

    /// <summary>The imaginary part.</summary>
    [FeriteVariable]
    public Value Imaginary { get; [param: Declared(DeclaredType.Number)] set; }

    /// <summary>The square root of 2.</summary>
    [FeriteVariable(IsAlias = true)]
    public double Sqrt2 { get; } = Math.Sqrt(2);

    /// <summary>Makes a number from its two parts.</summary>
    [FeriteFunction]
    public void Constructor([Declared(DeclaredType.Number)] Value real, [Declared(DeclaredType.Number)] Value imaginary) =>
        (Real, Imaginary) = (AsNumber(real, "real"), AsNumber(imaginary, "imaginary"));

    /// <summary>Becomes equal to <c>a</c>.</summary>
    [FeriteFunction]
    public void Copy(Frame frame, [Declared(DeclaredType.Object)] Value a) => (Real, Imaginary) = PartsOf(frame, a);

    /// <summary>Becomes <c>a</c> with the sign of its imaginary part changed.</summary>
    [FeriteFunction]
    public void Conjugate(Frame frame, [Declared(DeclaredType.Object)] Value a) => (Real, Imaginary) = PartsOf(frame, a).Conjugated();

    /// <summary>Becomes <c>a + b</c>.</summary>
    [FeriteFunction]
    public void Add(Frame frame, [Declared(DeclaredType.Object)] Value a, [Declared(DeclaredType.Object)] Value b) =>
        (Real, Imaginary) = PartByPart(frame, BinaryOperator.Add, PartsOf(frame, a), PartsOf(frame, b));

    /// <summary>Becomes <c>a - b</c>.</summary>
    [FeriteFunction]
    public void Sub(Frame frame, [Declared(DeclaredType.Object)] Value a, [Declared(DeclaredType.Object)] Value b) =>
        (Real, Imaginary) = PartByPart(frame, BinaryOperator.Subtract, PartsOf(frame, a), PartsOf(frame, b));

    /// <summary>Becomes <c>a * b</c>.</summary>
    [FeriteFunction]
    public void Mult(Frame frame, [Declared(DeclaredType.Object)] Value a, [Declared(DeclaredType.Object)] Value b) =>
        (Real, Imaginary) = Product(frame, PartsOf(frame, a), PartsOf(frame, b));

    /// <summary>Becomes <c>a / b</c>. Raises if <c>b</c> is zero.</summary>
    [FeriteFunction]
    public void Div(Frame frame, [Declared(DeclaredType.Object)] Value a, [Declared(DeclaredType.Object)] Value b)
    {
        Parts divisor = PartsOf(frame, b);
        Parts scaled = Product(frame, PartsOf(frame, a), divisor.Conjugated());
        Value scale = Product(frame, divisor, divisor.Conjugated()).Real;
        (Real, Imaginary) = (Quotient(frame, scaled.Real, scale), Quotient(frame, scaled.Imaginary, scale));
    }

    /// <summary>Becomes the square root of <c>a</c> whose real part is not negative.</summary>
    [FeriteFunction]
    public void Sqrt(Frame frame, [Declared(DeclaredType.Object)] Value a)
    {
        (Value real, Value imaginary) = PartsOf(frame, a);
        var root = Complex.Sqrt(new Complex(real.AsDouble, imaginary.AsDouble));
        (Real, Imaginary) = (root.Real, root.Imaginary);
    }

    /// <summary>The distance from zero.</summary>
    [FeriteFunction]
    public double Modulus() => double.Hypot(Real.AsDouble, Imaginary.AsDouble);

    /// <summary>The two parts with a plus between them: <c>1+2i</c>, or <c>1+-2i</c>.</summary>
    [FeriteFunction("toString")]
    public string Describe(Frame frame) => $"{TextForm.Of(frame, Real)}+{TextForm.Of(frame, Imaginary)}i";

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();

    private static Value AsNumber(Value part, string name) => TypeRules.Assign(DeclaredType.Number, 0L, part, name);

    private static Parts PartsOf(Frame frame, Value number) =>
        number.Ref is Runtime.Objects.Instance { Native: ComplexObject known }
            ? new(known.Real, known.Imaginary)
            : new(AsNumber(Dispatch.Get(frame, number, "real"), "real"), AsNumber(Dispatch.Get(frame, number, "imaginary"), "imaginary"));

    private static Parts PartByPart(Frame frame, BinaryOperator op, Parts a, Parts b) =>
        new(Arithmetic.Apply(frame, op, a.Real, b.Real), Arithmetic.Apply(frame, op, a.Imaginary, b.Imaginary));

    private static Parts Product(Frame frame, Parts a, Parts b)
    {
        Parts straight = PartByPart(frame, BinaryOperator.Multiply, a, b);
        Parts crossed = PartByPart(frame, BinaryOperator.Multiply, a, new Parts(b.Imaginary, b.Real));
        return new(
            Arithmetic.Apply(frame, BinaryOperator.Subtract, straight.Real, straight.Imaginary),
            Arithmetic.Apply(frame, BinaryOperator.Add, crossed.Real, crossed.Imaginary));
    }

    private static Value Quotient(Frame frame, Value dividend, Value divisor)
    {
        bool isExact = dividend.IsInteger && divisor is { IsInteger: true, Bits: > 0 } && dividend.Bits % divisor.Bits == 0;
        return Arithmetic.Apply(frame, BinaryOperator.Divide, isExact ? dividend : dividend.AsDouble, divisor);
    }

    private readonly record struct Parts(Value Real, Value Imaginary)
    {
        public Parts Conjugated() => new(Real, Arithmetic.Negate(Imaginary));
    }
}
