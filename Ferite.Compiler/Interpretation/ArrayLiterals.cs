namespace Ferite.Compiler.Interpretation;

internal static class ArrayLiterals
{
    /// <summary>Adds an element of a literal. With no key written, the key is <see cref="Value.Missing"/>.</summary>
    public static void Add(Frame frame, ArrayValue array, Value key, Value value)
    {
        if (key.IsMarker)
            array.Add(value);
        else if (key.IsNumeric)
            Indexing.Set(frame, array, key, value);
        else
            array.Set(Indexing.Key(frame, key), value);
    }
}
