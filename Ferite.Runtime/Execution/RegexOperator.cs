using System.Text;
using PCRE;

namespace Ferite.Runtime.Execution;

/// <summary>The <c>=~</c> operator, and the variables <c>r1</c> to <c>r99</c> that it sets.</summary>
internal static class RegexOperator
{
    private const int MaxCaptures = 99;

    public static bool TryGetCapture(Frame frame, string name, out string capture)
    {
        int group = name switch
        {
            ['r', >= '1' and <= '9'] => name[1] - '0',
            ['r', >= '1' and <= '9', >= '0' and <= '9'] => 10 * (name[1] - '0') + name[2] - '0',
            _ => 0,
        };
        string[]? captures = frame.Thread.Captures;
        capture = captures is not null && group < captures.Length ? captures[group] : "";
        return group > 0;
    }

    public static bool Match(Frame frame, Value target, Pattern pattern)
    {
        string subject = Subject(target);
        PcreMatch? match = pattern.Match(Pattern.Searchable(subject), 0);
        if (match is not null)
            SetCaptures(frame, subject, match);
        return match is not null;
    }

    /// <summary>The subject after a swap, or void if nothing matched.</summary>
    public static Value Swap(Frame frame, Value target, Pattern pattern, string replacement, bool isGlobal, bool isCode)
    {
        string subject = Subject(target);
        StringBuilder? result = null;
        int copied = 0;
        foreach (PcreMatch match in pattern.Matches(Pattern.Searchable(subject)))
        {
            string[] groups = SetCaptures(frame, subject, match);
            (result ??= new StringBuilder()).Append(subject, copied, Math.Max(0, match.Index - copied));
            if (isCode)
                result.Append(TextForm.Of(frame, frame.Program.Loader.Eval(frame, ExpandCode(replacement, groups))));
            else
                ExpandText(result, replacement, groups);
            ScriptThread.Reserve(result);
            copied = match.EndIndex;
            if (!isGlobal)
                break;
        }

        return result is null ? Value.Void : result.Append(subject.AsSpan(copied)).ToString();
    }

    private static string Subject(Value target) =>
        target.IsString ? target.AsString : throw Errors.Fail($"'=~' needs a string on its left, not {Errors.Describe(target)}");

    private static string[] SetCaptures(Frame frame, string subject, PcreMatch match)
    {
        string[] groups = new string[Math.Min(match.CaptureCount, MaxCaptures) + 1];
        for (int group = 0; group < groups.Length; group++)
            groups[group] = Pattern.Group(subject, match, group);
        return frame.Thread.Captures = groups;
    }

    private static void ExpandText(StringBuilder result, string replacement, string[] groups)
    {
        for (int i = 0; i < replacement.Length; i++)
        {
            if (replacement[i] != '\\' || i + 1 == replacement.Length)
                result.Append(replacement[i]);
            else if (char.IsAsciiDigit(replacement[++i]))
                ScriptThread.Reserve(result.Append(ReadGroup(replacement, ref i, groups)));
            else
                result.Append(replacement[i] switch { 'n' => '\n', 't' => '\t', 'r' => '\r', 'f' => '\f', 'a' => '\a', char other => other });
        }
    }

    /// <summary>Puts groups into code. Matched text never becomes code: it goes in as a number or as part of a string.</summary>
    private static string ExpandCode(string code, string[] groups)
    {
        var result = new StringBuilder();
        char quote = '\0';
        for (int i = 0; i < code.Length; i++)
        {
            char character = code[i];
            if (character != '\\' || i + 1 == code.Length)
            {
                quote = character == quote ? '\0' : quote == '\0' && character is '"' or '\'' ? character : quote;
                result.Append(character);
            }
            else if (!char.IsAsciiDigit(code[++i]))
            {
                result.Append(code[i] == '/' ? "" : "\\").Append(code[i]);
            }
            else
            {
                ScriptThread.Reserve(result);
                string text = ReadGroup(code, ref i, groups);
                string escaped = string.Concat(ByteText.Encode(text).Select(value => $"\\x{value:x2}"));
                result.Append(quote switch
                {
                    '"' => escaped,
                    '\'' => $"' + \"{escaped}\" + '",
                    _ => IsNumber(text) ? text.TrimStart('0').PadLeft(1, '0') : $"\"{escaped}\"",
                });
            }
        }

        return result.ToString();
    }

    private static bool IsNumber(string text) => text is [>= '0' and <= '9', ..] and [.., not '.'] && text.Count('.') <= 1 && text.All(c => char.IsAsciiDigit(c) || c == '.');

    /// <summary>Reads one digit, or two if there are that many groups, and leaves the index on the last.</summary>
    private static string ReadGroup(string replacement, ref int index, string[] groups)
    {
        int group = replacement[index] - '0';
        if (index + 1 < replacement.Length && char.IsAsciiDigit(replacement[index + 1]) && 10 * group + replacement[index + 1] - '0' < groups.Length)
            group = 10 * group + replacement[++index] - '0';
        return group < groups.Length ? groups[group] : "";
    }
}
