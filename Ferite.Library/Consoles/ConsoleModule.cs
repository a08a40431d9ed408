namespace Ferite.Library.Consoles;

/// <summary>The standard output and error streams.</summary>
internal static class ConsoleModule
{
    public static ModuleDefinition Definition => new("console", ["string"], new Export("Console", typeof(ConsoleModule)));

    /// <summary>Writes the text of a value to standard output.</summary>
    [FeriteFunction]
    public static void Print(Frame frame, Value value) => frame.Program.Engine.Output.Write(TextOf(frame, value));

    /// <summary>Writes the text of a value and a line feed to standard output.</summary>
    [FeriteFunction]
    public static void Println(Frame frame, Value value) => frame.Program.Engine.Output.Write(TextOf(frame, value), endLine: true);

    /// <summary>Writes the text of a value to standard error.</summary>
    [FeriteFunction]
    public static void PrintErr(Frame frame, Value value) => frame.Program.Engine.Output.WriteError(TextOf(frame, value));

    /// <summary>Writes the text of a value and a line feed to standard error.</summary>
    [FeriteFunction]
    public static void PrintlnErr(Frame frame, Value value) => frame.Program.Engine.Output.WriteError(TextOf(frame, value), endLine: true);

    private static ReadOnlySpan<char> TextOf(Frame frame, Value value) => value.IsString ? value.AsSpan : TextForm.Of(frame, value);
}
