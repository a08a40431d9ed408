using System.Globalization;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>Building string values.</summary>
internal static class Strings
{
    /// <summary>The longest string that .NET can hold.</summary>
    public const int MaxLength = 0x3FFFFFDF;

    // Copying a short string costs less than keeping a buffer for it.
    private const int ShortLength = 96;

    private static readonly string[] AsciiCharacters = CreateAsciiCharacters();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string OfCharacter(char character) =>
        character < AsciiCharacters.Length ? AsciiCharacters[character] : new string(character, 1);

    /// <summary>A string plus the text of any value.</summary>
    public static Value Append(Frame frame, Value text, Value addition)
    {
        if (addition.IsString)
            return Concat(text, addition);
        return addition.IsInteger ? AppendInteger(text, addition.Bits) : Concat(text, TextForm.Of(frame, addition));
    }

    /// <summary>Makes a value fit for <see cref="Join"/>: a string or an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Joinable(Frame frame, Value part) => part.IsInteger || part.IsString ? part : TextForm.Of(frame, part);

    /// <summary>Joins strings and integers, making no string but the result.</summary>
    [SkipLocalsInit]
    public static Value Join(params ReadOnlySpan<Value> parts)
    {
        const int MaxDigits = 20;
        Span<char> text = stackalloc char[ShortLength + MaxDigits];
        int length = 0;
        int next = 0;
        for (; next < parts.Length && length + (parts[next].IsInteger ? 0 : parts[next].AsSpan.Length) <= ShortLength; next++)
        {
            int written = parts[next].IsInteger ? 0 : parts[next].AsSpan.Length;
            if (parts[next].IsInteger)
                parts[next].Bits.TryFormat(text[length..], out written, default, CultureInfo.InvariantCulture);
            else
                parts[next].AsSpan.CopyTo(text[length..]);
            length += written;
        }

        Value joined = new string(text[..length]);
        foreach (Value part in parts[next..])
            joined = part.IsInteger ? AppendInteger(joined, part.Bits) : Concat(joined, part);
        return joined;
    }

    public static Value Concat(Value text, Value addition) =>
        text.Ref is string { Length: 0 } ? addition : AppendSpan(text, addition.AsSpan);

    public static Value AppendInteger(Value text, long integer)
    {
        Span<char> digits = stackalloc char[20];
        integer.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
        return AppendSpan(text, digits[..length]);
    }

    private static Value AppendSpan(Value text, ReadOnlySpan<char> tail)
    {
        if (text.Ref is TextBuffer buffer && buffer.TryAppend((int)text.Bits, tail))
            return new Value(buffer, text.Bits + tail.Length);
        ReadOnlySpan<char> head = text.AsSpan;
        long length = (long)head.Length + tail.Length;
        if (length <= ShortLength)
            return string.Concat(head, tail);
        return length <= MaxLength ? TextBuffer.Join(head, tail) : throw Errors.Fail("the string would be too long");
    }

    private static string[] CreateAsciiCharacters()
    {
        string[] characters = new string[128];
        for (int i = 0; i < characters.Length; i++)
            characters[i] = new string((char)i, 1);
        return characters;
    }
}
