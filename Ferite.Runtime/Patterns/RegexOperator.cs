using System.Text;

namespace Ferite.Runtime.Patterns;

/// <summary>The <c>=~</c> operator, and the variables <c>r1</c> to <c>r99</c> that it sets.</summary>
internal static class RegexOperator
{
    public static bool TryGetCapture(Frame frame, string name, out string capture)
    {
        int group = name switch
        {
            ['r', >= '1' and <= '9'] => name[1] - '0',
            ['r', >= '1' and <= '9', >= '0' and <= '9'] => 10 * (name[1] - '0') + name[2] - '0',
            _ => 0,
        };
        capture = group > 0 && frame.Thread.LastMatch is { } match ? new string(match[group]) : "";
        return group > 0;
    }

    public static bool Match(Frame frame, Value target, Pattern pattern)
    {
        if (pattern.FirstMatch(Subject(target)) is not { } match)
            return false;
        frame.Thread.LastMatch = match;
        return true;
    }

    /// <summary>The subject after a swap, or void if nothing matched.</summary>
    public static Value Swap(Frame frame, Value target, Pattern pattern, string replacement, bool isGlobal, bool isCode)
    {
        string subject = Subject(target);
        StringBuilder? result = null;
        int copied = 0;
        foreach (PatternMatch match in pattern.Matches(subject))
        {
            frame.Thread.LastMatch = match;
            (result ??= new StringBuilder(subject.Length)).Append(subject, copied, Math.Max(0, match.Start - copied));
            if (isCode)
                result.Append(TextForm.Of(frame, frame.Program.Loader.Eval(frame, ExpandCode(replacement, match))));
            else
                ExpandText(result, replacement, match);
            ScriptThread.Reserve(result);
            copied = match.End;
            if (!isGlobal)
                break;
        }

        return result is null ? Value.Void : result.Append(subject.AsSpan(copied)).ToString();
    }

    private static string Subject(Value target) =>
        target.IsString ? target.AsString : throw Errors.Fail($"'=~' needs a string on its left, not {Errors.Describe(target)}");

    private static void ExpandText(StringBuilder result, string replacement, PatternMatch match)
    {
        for (int i = 0; i < replacement.Length; i++)
        {
            if (replacement[i] != '\\' || i + 1 == replacement.Length)
                result.Append(replacement[i]);
            else if (char.IsAsciiDigit(replacement[++i]))
                ScriptThread.Reserve(result.Append(ReadGroup(replacement, ref i, match)));
            else
                result.Append(replacement[i] switch { 'n' => '\n', 't' => '\t', 'r' => '\r', 'f' => '\f', 'a' => '\a', char other => other });
        }
    }

    /// <summary>Puts groups into code. Matched text never becomes code: it goes in as a number or as part of a string.</summary>
    private static string ExpandCode(string code, PatternMatch match)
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
                string text = new(ReadGroup(code, ref i, match));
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
    private static ReadOnlySpan<char> ReadGroup(string replacement, ref int index, PatternMatch match)
    {
        int group = replacement[index] - '0';
        if (index + 1 < replacement.Length && char.IsAsciiDigit(replacement[index + 1]) && 10 * group + replacement[index + 1] - '0' <= match.GroupCount)
            group = 10 * group + replacement[++index] - '0';
        return match[group];
    }
}
