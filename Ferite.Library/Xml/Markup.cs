using System.Globalization;
using System.Text;
using System.Xml;
using Ferite.Library.Arrays;
using Ferite.Library.Texts;

namespace Ferite.Library.Xml;

/// <summary>What XML can hold, and how text is written so that it stays text.</summary>
internal static class Markup
{
    public static bool IsText(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
                i++;
            else if (!XmlConvert.IsXmlChar(text[i]))
                return false;
        }

        return true;
    }

    public static bool IsName(string name) =>
        name.Split(':') is { Length: <= 2 } parts && parts.All(part => part.Length > 0 && XmlConvert.IsStartNCNameChar(part[0]) && part.All(XmlConvert.IsNCNameChar));

    /// <summary>Why a name and a text cannot go into a document, or null if they can.</summary>
    public static string? Problem(string? name, string text) =>
        name is not null && !IsName(name) ? $"'{name}' is not a valid XML name"
        : IsText(text) ? null
        : "the text holds a control character or a byte that XML cannot hold";

    public static string CData(string text) =>
        "<![CDATA[" + text.Replace("]]>", "]]]]><![CDATA[>", StringComparison.Ordinal).Replace("\r", "]]>&#13;<![CDATA[", StringComparison.Ordinal) + "]]>";

    public static string Escape(string text, bool inAttribute, bool asciiOnly = false)
    {
        var escaped = new StringBuilder(TextBuilding.Reserve(text.Length));
        int count = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            Pacing.Step(count++);
            _ = rune.Value switch
            {
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '&' => escaped.Append("&amp;"),
                '"' when inAttribute => escaped.Append("&quot;"),
                '\r' => escaped.Append("&#13;"),
                '\n' or '\t' when inAttribute => escaped.Append(CultureInfo.InvariantCulture, $"&#{rune.Value};"),
                > 127 when asciiOnly => escaped.Append(CultureInfo.InvariantCulture, $"&#x{rune.Value:X};"),
                _ => rune.IsBmp ? escaped.Append((char)rune.Value) : escaped.Append(rune.ToString()),
            };
        }

        return escaped.ToString();
    }
}
