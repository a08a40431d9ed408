namespace Ferite.Runtime.Values;

/// <summary>Reading with <c>[]</c>, and what a subscript means.</summary>
internal static class Indexing
{
    public static Value Get(Frame frame, Value target, Value subscript)
    {
        if (target.Ref is ArrayValue array)
        {
            if (subscript.IsInteger && array.QuickIndex(subscript.Bits) is >= 0 and int index)
                return array.ValueAtIndex(index);
            if (!subscript.IsNumeric)
                return array.Get(Key(frame, subscript));
            if (frame.Program.Engine.IsDialect099 && Floor(subscript) >= array.Count)
                return Value.Void;
            return array[Position(subscript, array.Count, "array")];
        }

        if (target.IsString)
        {
            ReadOnlySpan<char> text = target.AsSpan;
            return Strings.OfCharacter(text[Position(subscript, text.Length, "string")]);
        }

        return target.Is(Kinds.Foreign) ? Foreign.GetIndex(frame, target.Ref!, subscript)
            : throw Errors.Fail($"cannot index {Errors.Describe(target)}: only arrays and strings have elements");
    }

    /// <summary>Assigns to an element of an exclusive array, and gives the value stored.</summary>
    public static Value Set(Frame frame, ArrayValue array, Value subscript, Value value)
    {
        string? key = subscript.IsNumeric ? null : Key(frame, subscript);
        int index = key is not null ? array.IndexOf(key)
            : frame.Program.Engine.IsDialect099 && Floor(subscript) >= array.Count ? -1
            : array.IndexAt(Position(subscript, array.Count, "array"));
        if (index < 0)
        {
            array.Add(key, value);
            return value;
        }

        return array.AssignAtIndex(index, value);
    }

    /// <summary>The array at a position or key of an exclusive array, made exclusive itself.</summary>
    public static ArrayValue WritableElement(ArrayValue outer, Value subscript)
    {
        int index = subscript.IsNumeric ? outer.IndexAt(Position(subscript, outer.Count, "array")) : outer.IndexOf(subscript.AsString);
        return index >= 0 ? outer.WritableAtIndex(index) : throw Errors.NoSuchKey(subscript.AsString);
    }

    /// <summary>An inclusive slice, reversed when the bounds descend.</summary>
    public static Value Slice(Value target, Value from, Value to)
    {
        var array = target.Ref as ArrayValue;
        if (array is null && !target.IsString)
            throw Errors.Fail($"cannot slice {Errors.Describe(target)}: only arrays and strings have elements");
        int count = array?.Count ?? target.AsSpan.Length;
        int first = Position(from, count, target.TypeName);
        int last = Position(to, count, target.TypeName);
        int length = Math.Abs(last - first) + 1;
        if (array is null)
        {
            ReadOnlySpan<char> text = target.AsSpan.Slice(Math.Min(first, last), length);
            return first <= last ? new string(text) : Reverse(text);
        }

        var slice = new ArrayValue(length);
        for (int i = 0; i < length; i++)
            slice.Add(array[first <= last ? first + i : first - i]);
        return slice;
    }

    /// <summary>Reverses text, keeping each surrogate pair in order.</summary>
    public static string Reverse(ReadOnlySpan<char> text)
    {
        char[] reversed = text.ToArray();
        Array.Reverse(reversed);
        for (int i = 1; i < reversed.Length; i++)
        {
            if (char.IsSurrogatePair(reversed[i], reversed[i - 1]))
                Array.Reverse(reversed, i++ - 1, 2);
        }

        return new string(reversed);
    }

    /// <summary>The key that a subscript which is not a number stands for.</summary>
    public static string Key(Frame frame, Value subscript)
    {
        if (subscript.IsString)
            return subscript.AsString;
        if (subscript.IsVoid || subscript.IsNull)
            throw Errors.Fail($"{Errors.Describe(subscript)} cannot be used as an array key");
        return TextForm.Of(frame, subscript.Ref is ScriptObject ? Dispatch.Call(frame, subscript, "hash") : subscript);
    }

    public static int Position(Value subscript, int count, string container)
    {
        if (!subscript.IsNumeric)
            throw Errors.Fail($"a position in {Errors.WithArticle(container)} must be a number, not {Errors.Describe(subscript)}");
        long written = Floor(subscript);
        long position = written < 0 ? written + count : written;
        return position >= 0 && position < count ? (int)position : throw Errors.OutOfRange(written, count, container);
    }

    private static long Floor(Value number) => number.IsReal ? (long)Math.Floor(number.RealBits) : number.Bits;
}
