namespace Ferite.Library.Streams;

/// <summary>
/// Buffered reading and writing, shared by files, processes, sockets and strings. Streams carry UTF-8, and their
/// counts and positions are in bytes. A byte that is not valid UTF-8 is written back as it was read.
/// </summary>
/// <example>
/// object lines = new Stream.StringStream("one\ntwo\n");
/// while (not lines.eos())
///     Console.print(lines.readln());
/// </example>
internal static class StreamModule
{
    /// <summary>For <c>seek</c>: count from the start.</summary>
    [FeriteVariable("SEEK_SET")]
    public const long SeekSet = 0;

    /// <summary>For <c>seek</c>: count from the current position.</summary>
    [FeriteVariable("SEEK_CUR")]
    public const long SeekCurrent = 1;

    /// <summary>For <c>seek</c>: count from the end.</summary>
    [FeriteVariable("SEEK_END")]
    public const long SeekEnd = 2;

    public static ModuleDefinition Definition => new(
        "stream",
        ["string"],
        new Export("Stream", typeof(StreamModule)) { IsPure = true },
        new Export("Stream.Stream", typeof(StreamObject)) { IsPure = true },
        new Export("Stream.StringStream", typeof(StringStream)) { IsPure = true },
        new Export("Stream.StdioStream", typeof(StdioStream)));

    /// <summary>The line ending that streams made from now on will use. It starts as a line feed.</summary>
    [FeriteVariable("EndOfLine")]
    public static string GetEndOfLine(Frame frame) => frame.Program.State<Settings>().EndOfLine;

    [FeriteVariable("EndOfLine")]
    public static void SetEndOfLine(Frame frame, string ending) => frame.Program.State<Settings>().EndOfLine = ending;

    private sealed class Settings
    {
        public string EndOfLine { get; set; } = "\n";
    }
}
