using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Analysis;

/// <summary>Finds the value of a literal, a negated number, or an array of those.</summary>
internal static class ConstantFolder
{
    private const int MaxDepth = 8;

    /// <summary>A folded array is shared, so every program that writes to it gets a copy.</summary>
    public static bool TryFold(ExpressionSyntax? syntax, out Value value, int depth = 0)
    {
        value = Value.Missing;
        if (syntax is LiteralSyntax literal)
            value = literal.Value;
        else if (syntax is UnarySyntax { Operator: '-', Operand: LiteralSyntax { Value.IsNumber: true } number })
            value = number.Value.IsReal ? -number.Value.RealBits : Arithmetic.OnNumbers(BinaryOperator.Subtract, 0L, number.Value);
        else if (syntax is ArraySyntax array && depth < MaxDepth && FoldArray(array, depth) is { } folded)
            value = folded.Share();
        return !value.IsMarker;
    }

    private static ArrayValue? FoldArray(ArraySyntax syntax, int depth)
    {
        var array = new ArrayValue(syntax.Elements.Count);
        foreach (ElementSyntax element in syntax.Elements)
        {
            if (!TryFold(element.Value, out Value value, depth + 1))
                return null;
            if (element.Key is null)
                array.Add(value);
            else if (element.Key is LiteralSyntax { Value.IsString: true } key)
                array.Set(key.Value.AsString, value);
            else
                return null;
        }

        return array;
    }
}
