using System.Runtime.CompilerServices;

namespace Ferite.Library.Texts;

/// <summary>Functions on strings. Each can also be called as a method of its first argument: <c>s.length()</c>.</summary>
internal static class StringModule
{
    public static ModuleDefinition Definition => new("string", ["array"], new Export("String", typeof(StringModule)));

    /// <summary>The length in UTF-16 units.</summary>
    [FeriteFunction]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Length([Declared(DeclaredType.String)] Value s) => s.AsSpan.Length;

    /// <summary>The decimal integer at the start of a string, or 0.</summary>
    [FeriteFunction]
    public static long ToLong(string s)
    {
        ReadOnlySpan<char> text = s.AsSpan().TrimStart();
        int sign = text is ['-' or '+', ..] ? 1 : 0;
        int length = text[sign..].IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? sign + end : text.Length;
        return length == sign ? 0 : long.TryParse(text[..length], out long value) ? value : text[0] == '-' ? long.MinValue : long.MaxValue;
    }
}
