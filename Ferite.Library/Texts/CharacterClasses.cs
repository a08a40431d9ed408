namespace Ferite.Library.Texts;

/// <summary>Tests of a string's first character. They know only ASCII, and are false for an empty string.</summary>
internal static class CharacterClasses
{
    /// <summary>Whether the first character is one of A to Z or a to z.</summary>
    [FeriteFunction]
    public static bool Isalpha(string s) => s is [var first, ..] && char.IsAsciiLetter(first);

    /// <summary>Whether the first character is one of a to z.</summary>
    [FeriteFunction]
    public static bool Islower(string s) => s is [>= 'a' and <= 'z', ..];

    /// <summary>Whether the first character is one of A to Z.</summary>
    [FeriteFunction]
    public static bool Isupper(string s) => s is [>= 'A' and <= 'Z', ..];

    /// <summary>Whether the first character is one of 0 to 9.</summary>
    [FeriteFunction]
    public static bool Isdigit(string s) => s is [>= '0' and <= '9', ..];

    /// <summary>Whether the first character is an ASCII letter or digit.</summary>
    [FeriteFunction]
    public static bool Isalnum(string s) => s is [var first, ..] && char.IsAsciiLetterOrDigit(first);

    /// <summary>Whether the first character is a hexadecimal digit, in either case.</summary>
    [FeriteFunction]
    public static bool Isxdigit(string s) => s is [var first, ..] && char.IsAsciiHexDigit(first);

    /// <summary>Whether the first character is visible ASCII but no letter or digit.</summary>
    [FeriteFunction]
    public static bool Ispunct(string s) => Isgraph(s) && !Isalnum(s);

    /// <summary>Whether the first character is a space or one of <c>\t \n \v \f \r</c>.</summary>
    [FeriteFunction]
    public static bool Isspace(string s) => s is [' ' or (>= '\t' and <= '\r'), ..];

    /// <summary>Whether the first character is visible ASCII.</summary>
    [FeriteFunction]
    public static bool Isgraph(string s) => s is [> ' ' and <= '~', ..];

    /// <summary>Whether the first character is visible ASCII or a space.</summary>
    [FeriteFunction]
    public static bool Isprint(string s) => s is [>= ' ' and <= '~', ..];

    /// <summary>Whether the first character has a code below 32, or 127.</summary>
    [FeriteFunction]
    public static bool Iscntrl(string s) => s is [< ' ' or '\x7f', ..];
}
