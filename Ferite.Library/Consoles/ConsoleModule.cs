using Ferite.Library.Streams;
using Ferite.Runtime.Binders;

namespace Ferite.Library.Consoles;

/// <summary>
/// Standard input, output and error. It brings in sys, stream, string, array and regexp. Assign any stream to
/// <c>Console.stdout</c>, <c>stdin</c> or <c>stderr</c> to redirect these functions.
/// </summary>
/// <example>
/// Console.print("Your name: ");
/// Console.println("Hello, " + Console.readln().trim("\r\n"));
/// </example>
internal static class ConsoleModule
{
    public static ModuleDefinition Definition => new("console", ["sys"], new Export("Console", typeof(ConsoleModule)) { IsPure = true });

    /// <summary>Writes the text of a value to standard output.</summary>
    [FeriteFunction]
    public static void Print(Frame frame, Value value) => Write(frame, StandardChannel.Output, value, endLine: false);

    /// <summary>Writes the text of a value and a line feed to standard output.</summary>
    [FeriteFunction]
    public static void Println(Frame frame, Value value) => Write(frame, StandardChannel.Output, value, endLine: true);

    /// <summary>Writes the text of a value to standard error.</summary>
    [FeriteFunction]
    public static void PrintErr(Frame frame, Value value) => Write(frame, StandardChannel.Error, value, endLine: false);

    /// <summary>Writes the text of a value and a line feed to standard error.</summary>
    [FeriteFunction]
    public static void PrintlnErr(Frame frame, Value value) => Write(frame, StandardChannel.Error, value, endLine: true);

    /// <summary>Reads a line, with its ending, from standard input. Gives an empty string at the end of the input.</summary>
    [FeriteFunction]
    public static Value Readln(Frame frame)
    {
        Value stream = GetInput(frame);
        return StreamObject.Behind(stream) is { IsReadlnReplaced: false } native ? native.Readln(frame) : Dispatch.Call(frame, stream, "readln");
    }

    /// <summary>Undoes any redirection.</summary>
    [FeriteFunction]
    public static void Init(Frame frame) => frame.Program.State<ConsoleStreams>().Reset();

    /// <summary>The stream that <c>readln</c> reads.</summary>
    [FeriteVariable("stdin")]
    public static Value GetInput(Frame frame) => frame.Program.State<ConsoleStreams>().Get(frame, StandardChannel.Input);

    [FeriteVariable("stdin")]
    public static void SetInput(Frame frame, [Declared(DeclaredType.Object)] Value stream) => frame.Program.State<ConsoleStreams>().Set(StandardChannel.Input, stream);

    /// <summary>The stream that <c>print</c> and <c>println</c> write to.</summary>
    [FeriteVariable("stdout")]
    public static Value GetOutput(Frame frame) => frame.Program.State<ConsoleStreams>().Get(frame, StandardChannel.Output);

    [FeriteVariable("stdout")]
    public static void SetOutput(Frame frame, [Declared(DeclaredType.Object)] Value stream) => frame.Program.State<ConsoleStreams>().Set(StandardChannel.Output, stream);

    /// <summary>The stream that <c>printErr</c> and <c>printlnErr</c> write to.</summary>
    [FeriteVariable("stderr")]
    public static Value GetErrors(Frame frame) => frame.Program.State<ConsoleStreams>().Get(frame, StandardChannel.Error);

    [FeriteVariable("stderr")]
    public static void SetErrors(Frame frame, [Declared(DeclaredType.Object)] Value stream) => frame.Program.State<ConsoleStreams>().Set(StandardChannel.Error, stream);

    private static void Write(Frame frame, int descriptor, Value value, bool endLine)
    {
        ScriptProgram program = frame.Program;
        if (!value.IsString)
            value = TextForm.Of(frame, value);
        if (!program.State<ConsoleStreams>().IsUntouched(program, descriptor))
            WriteToStream(frame, descriptor, value.AsString, endLine);
        else if (descriptor == StandardChannel.Output)
            program.Engine.Output.Write(value.AsSpan, endLine);
        else
            program.Engine.Output.WriteError(value.AsSpan, endLine);
    }

    private static void WriteToStream(Frame frame, int descriptor, string text, bool endLine)
    {
        Value stream = frame.Program.State<ConsoleStreams>().Get(frame, descriptor);
        if (StreamObject.Behind(stream) is not { } native)
            Dispatch.Call(frame, stream, endLine ? "writeln" : "write", text);
        else if (endLine)
            native.Println(frame, text);
        else
            native.Print(frame, text);
    }
}
