namespace Ferite.Library.Texts;

/// <summary>The functions that read numbers from text, in every culture as C does.</summary>
internal static class StringNumbers
{
    private const long InvalidArgument = 22;
    private const long OutOfRange = 34;

    /// <summary>Whether <c>toNumber</c> would succeed.</summary>
    [FeriteFunction]
    public static bool IsNumber(string s) => NumberScanner.Real(s) is { Length: > 0, IsInRange: true } real && real.Length == s.Length;

    /// <summary>
    /// The number that the whole string spells, after any leading blanks: an integer (hexadecimal after <c>0x</c>, octal
    /// after <c>0</c>) or else a real. Success clears <c>err</c>. Other text gives 0 and sets <c>err.num</c> to 22; a real
    /// out of range gives infinity or zero and sets it to 34.
    /// </summary>
    [FeriteFunction]
    public static Value ToNumber(Frame frame, string s)
    {
        frame.Thread.Error = null;
        if (NumberScanner.Integer(s, NumberScanner.RadixByPrefix) is { Length: > 0, IsInRange: true } integer && integer.Length == s.Length)
            return integer.Value;
        Scanned<double> real = NumberScanner.Real(s);
        if (real.Length == 0 || real.Length < s.Length)
        {
            frame.SetError(InvalidArgument, "the string is not a number");
            return 0L;
        }

        if (!real.IsInRange)
            frame.SetError(OutOfRange, "the number is out of range");
        return real.Value;
    }

    /// <summary>The decimal integer at the start of the string, or 0. One too large gives the nearest 64-bit integer.</summary>
    [FeriteFunction]
    public static long ToLong(string s) => NumberScanner.Integer(s, 10).Value;

    /// <summary>The real at the start of the string, or 0.0.</summary>
    [FeriteFunction]
    public static double ToDouble(string s) => NumberScanner.Real(s).Value;

    /// <summary>The hexadecimal integer at the start of the string, with or without <c>0x</c>; or 0.</summary>
    [FeriteFunction]
    public static long HexToNumber(string s) => NumberScanner.Integer(s, 16).Value;

    /// <summary>The same as <c>hexToNumber</c>.</summary>
    [FeriteFunction]
    public static long HexStringToNumber(string s) => HexToNumber(s);

    /// <summary>The octal integer at the start of the string, or 0.</summary>
    [FeriteFunction]
    public static long OctalStringToNumber(string s) => NumberScanner.Integer(s, 8).Value;

    /// <summary>The binary integer at the start of the string, or 0.</summary>
    [FeriteFunction]
    public static long BinaryStringToNumber(string s) => NumberScanner.Integer(s, 2).Value;

    /// <summary>Whether the string is <c>true</c>, in any case.</summary>
    [FeriteFunction]
    public static bool ToBoolean(string s) => StringComparing.CompareNoCase(s, "true");
}
