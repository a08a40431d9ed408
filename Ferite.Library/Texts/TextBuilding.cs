using System.Globalization;
using System.Text;

namespace Ferite.Library.Texts;

/// <summary>Building text whose length a script decides, within the limits on memory and on strings.</summary>
internal static class TextBuilding
{
    /// <summary>Raises unless a string of this length can be made.</summary>
    public static int Reserve(long length)
    {
        ScriptThread.Reserve(Math.Min(length, Strings.MaxLength) * sizeof(char));
        return length <= Strings.MaxLength ? (int)length : throw Errors.Fail("the string would be too long");
    }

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
        builder.Append(character, (int)count);
    }

    private static void MakeRoom(StringBuilder builder, long extra)
    {
        if (builder.Length + extra > builder.Capacity)
            Reserve(builder.Length + extra);
    }
}
