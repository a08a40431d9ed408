using System.Text;
using Ferite.Hosting;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Fuzzing;

/// <summary>Takes any bytes for a script file. The script is never run.</summary>
internal sealed class SourceTarget
{
    private readonly ScriptEngine _engine = FeriteHost.CreateEngine();

    /// <summary>The tokens must move forward and come to an end.</summary>
    public void Tokenize(byte[] input)
    {
        TokenCategorizer tokens = _engine.GetService<TokenCategorizer>();
        tokens.Initialize(null, Source(input), SourceLocation.MinValue);
        int end = 0;
        for (TokenInfo token; (token = tokens.ReadToken()).Category != TokenCategory.EndOfStream; end = token.SourceSpan.End.Index)
        {
            if (token.SourceSpan.Start.Index < end || token.SourceSpan.Length == 0)
                throw new InvalidOperationException($"the token at {token.SourceSpan} does not move forward");
        }
    }

    /// <summary>Parsing and analysis must succeed, or give an error that has a line and can be printed.</summary>
    public void Compile(byte[] input)
    {
        try
        {
            Source(input).Compile();
        }
        catch (SyntaxErrorException error) when (error.Line > 0)
        {
            _engine.GetService<ExceptionOperations>().FormatException(error);
        }
    }

    private ScriptSource Source(byte[] input) => _engine.CreateScriptSource(new Content(input), "input.fe", Encoding.UTF8, SourceCodeKind.File);

    private sealed class Content(byte[] bytes) : StreamContentProvider
    {
        public override Stream GetStream() => new MemoryStream(bytes, writable: false);
    }
}
