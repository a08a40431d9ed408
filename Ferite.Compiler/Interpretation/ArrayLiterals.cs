namespace Ferite.Compiler.Interpretation;

internal static class ArrayLiterals
{
    /// <summary>The keys of a literal in which every element has a different constant one; otherwise null.</summary>
    public static KeyTable? FixedKeys(ArrayNode node)
    {
        if (node.Keys is null || !Array.TrueForAll(node.Keys, key => key is ConstantNode { Value.IsString: true }))
            return null;
        string[] keys = Array.ConvertAll(node.Keys, key => ((ConstantNode)key!).Value.AsString);
        return new HashSet<string>(keys).Count == keys.Length ? KeyTable.Of(keys) : null;
    }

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
