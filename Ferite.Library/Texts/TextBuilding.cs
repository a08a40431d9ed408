using System.Globalization;
using System.Text;
using Ferite.Library.Arrays;

namespace Ferite.Library.Texts;

/// <summary>Building text whose length a script decides, within the limits on memory and on strings.</summary>
internal static class TextBuilding
{
    private const int CharactersPerStep = 1 << 20;

    /// <summary>Raises unless a string of this length can be made.</summary>
    public static int Reserve(long length)
    {
        ScriptThread.Reserve(Math.Min(length, Strings.MaxLength) * sizeof(char));
        return length <= Strings.MaxLength ? (int)length : throw Errors.Fail("the string would be too long");
    }

    /// <summary>A string of some length: the start, and then copies of a unit.</summary>
    public static string Extend(string start, string unit, long length) => string.Create(Reserve(length), (start, unit), static (whole, given) =>
    {
        given.start.CopyTo(whole);
        Span<char> copies = whole[given.start.Length..];
        given.unit.CopyTo(copies);
        for (int filled = given.unit.Length, chunk = filled; filled < copies.Length; chunk = chunk < CharactersPerStep ? filled : chunk)
        {
            Pacing.Scan(chunk);
            int count = Math.Min(chunk, copies.Length - filled);
            copies[..count].CopyTo(copies[filled..]);
            filled += count;
        }
    });

    public static void AppendText(this StringBuilder builder, ReadOnlySpan<char> text)
    {
        MakeRoom(builder, text.Length);
        builder.Append(text);
    }

    public static void AppendValue(this StringBuilder builder, Frame frame, Value value)
    {
        if (value.IsInteger)
            builder.Append(CultureInfo.InvariantCulture, $"{value.Bits}");
        else
            builder.AppendText(value.IsString ? value.AsSpan : TextForm.Of(frame, value));
    }

    /// <summary>Appends copies of a character; none if the count is not positive.</summary>
    public static void AppendFill(this StringBuilder builder, char character, long count)
    {
        if (count <= 0)
            return;
        MakeRoom(builder, count);
        for (; count > 0; count -= CharactersPerStep)
        {
            Pacing.Scan((int)count);
            builder.Append(character, (int)Math.Min(count, CharactersPerStep));
        }
    }

    private static void MakeRoom(StringBuilder builder, long extra)
    {
        if (builder.Length + extra > builder.Capacity)
            Reserve(builder.Length + extra);
    }
}
