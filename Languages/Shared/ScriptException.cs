namespace Ferite.Languages;

/// <summary>An error in a running Fype or Scribble script. Its message starts with the file, line and column.</summary>
public sealed class ScriptException : Exception
{
    internal ScriptException(SourceText source, TextSpan span, string cause)
        : base($"{source.Locate(span.Start)}: {cause}")
    {
        FileName = source.Name;
        Line = source.LineOf(span.Start);
        Column = source.ColumnOf(span.Start);
        Report = $"{source.Locate(span.Start)}: error: {cause}\n{Excerpt.Of(source, span)}";
    }

    /// <summary>The script in which the error happened.</summary>
    public string FileName { get; }

    /// <summary>The line, counting from 1.</summary>
    public int Line { get; }

    /// <summary>The column, counting from 1.</summary>
    public int Column { get; }

    internal string Report { get; }
}
