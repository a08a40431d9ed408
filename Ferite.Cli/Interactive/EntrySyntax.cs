using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli.Interactive;

/// <summary>What the engine can say about text that is still being typed.</summary>
internal sealed class EntrySyntax(ScriptEngine engine)
{
    /// <summary>The code to run for an entry, which gains a last ';' if it lacks only that. Null if more lines must follow.</summary>
    public string? Finished(string entry)
    {
        ScriptCodeParseResult parsed = Parse(entry);
        if (parsed != ScriptCodeParseResult.IncompleteStatement)
            return parsed == ScriptCodeParseResult.IncompleteToken ? null : entry;

        // After `while (busy)`, a semicolon would be taken for the body.
        if (Parse(entry + "\n{}") == ScriptCodeParseResult.Complete)
            return null;
        string terminated = entry + "\n;";
        var errors = new FirstError();
        Source(terminated).Compile(errors);

        // A fault in what was typed is to be reported. One at the semicolon only says that it came too soon.
        return errors.Start is null || (errors.Start < entry.Length && Parse(terminated) == ScriptCodeParseResult.Invalid) ? terminated : null;
    }

    public List<Token> Tokens(string text)
    {
        TokenCategorizer categorizer = engine.GetService<TokenCategorizer>();
        categorizer.Initialize(null, Source(text), SourceLocation.MinValue);
        var tokens = new List<Token>();
        while (categorizer.ReadToken() is { Category: not TokenCategory.EndOfStream, SourceSpan: var span } token)
        {
            int end = Math.Min(span.End.Index, text.Length);
            tokens.Add(new Token(token.Category, span.Start.Index, text[span.Start.Index..end]));
        }

        return tokens;
    }

    /// <summary>How many brackets are open at the end of the text.</summary>
    public int Depth(string text) =>
        Math.Max(0, Tokens(text).Where(token => token.Category == TokenCategory.Grouping).Sum(token => token.Text is "(" or "[" or "{" ? 1 : -1));

    public bool EndsInsideToken(string text) => Parse(text) == ScriptCodeParseResult.IncompleteToken;

    private ScriptCodeParseResult Parse(string text) => Source(text).GetCodeProperties();

    private ScriptSource Source(string text) => engine.CreateScriptSourceFromString(text, SourceCodeKind.InteractiveCode);

    private sealed class FirstError : ErrorListener
    {
        public int? Start { get; private set; }

        public override void ErrorReported(ScriptSource source, string message, SourceSpan span, int errorCode, Severity severity)
        {
            if (severity != Severity.Warning)
                Start ??= span.Start.Index;
        }
    }
}
