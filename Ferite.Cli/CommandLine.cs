using System.Globalization;
using Ferite.Hosting;

namespace Ferite.Cli;

/// <summary>
/// The options of the command. They are parsed by hand: everything after the script belongs to the script, values
/// may be attached (<c>-Ipath</c>), and loading a parsing library would slow every start.
/// </summary>
internal sealed class CommandLine
{
    public const string Usage = """
        Usage: ferite [options] script [--] [arguments]
               ferite [options] -e code [--] [arguments]
               ferite [options] - [--] [arguments]       (read the script from standard input)
               ferite [options]                          (on a terminal: start an interactive session)
               ferite [options] --check [--json] files   (find faults without running anything)
               ferite [options] --lsp                    (serve an editor on standard input and output)

        Options:
          -e, --execute CODE     Run CODE as the script.
          -I, --include FOLDER   Also look in FOLDER for scripts named by uses and include.
          -P, --preload MODULE   Use MODULE before the script's first line.
          -c, --compile-only     Compile the script and what it uses; run nothing.
          -w, --hide-warnings    Do not print warnings.
          -i, --interactive      Start an interactive session even if input is not a terminal.
              --timeout SECONDS  Stop the script when it has run this long.
              --max-memory MB    Stop the script when it holds this much memory.
              --sandbox          Deny files, network, processes, environment, .NET and other languages.
              --dialect VERSION  0.99 follows that manual where it conflicts with 1.0.
              --compile MODE     When to compile to machine code: adaptive, eager or never.
          -h, --help             Print this text.
              --version          Print the version.

        Exit status: the integer that the script returns or gives to Sys.exit; 1 for a compile
        error or a bad command line; 2 for an uncaught error, a limit or Ctrl-C.

        """;

    private readonly string[] _arguments;
    private int _next;

    private CommandLine(string[] arguments) => _arguments = arguments;

    public FeriteOptions Options { get; } = new();

    public CommandMode Mode { get; private set; }

    /// <summary>The files that <c>--check</c> is given.</summary>
    public List<string> Files { get; } = [];

    public bool WantsJson { get; private set; }

    /// <summary>The script's file; "-" for standard input.</summary>
    public string? Script { get; private set; }

    public string? Code { get; private set; }

    /// <summary>Text to print in place of running anything.</summary>
    public string? Message { get; private set; }

    public static CommandLine Parse(string[] arguments)
    {
        var command = new CommandLine(arguments);
        command.ReadOptions();
        if (command.Mode == CommandMode.Check)
            command.ReadFiles();
        else
            command.ReadScriptAndArguments();
        if (command.WantsJson && command.Mode != CommandMode.Check)
            throw new UsageException("--json goes with --check");
        if (command.Mode is CommandMode.Interactive or CommandMode.LanguageServer && (command.Script ?? command.Code) is not null)
            throw new UsageException($"{(command.Mode == CommandMode.Interactive ? "--interactive" : "--lsp")} takes no script");
        if (command is { Mode: CommandMode.Run, Script: null, Code: null, Message: null } && HasTerminalInput())
            command.Mode = CommandMode.Interactive;
        return command;
    }

    // A method of its own, so that the console's assembly is not loaded where it is not needed.
    private static bool HasTerminalInput() => !Console.IsInputRedirected;

    private void ReadFiles()
    {
        while (_next < _arguments.Length && !SkipSeparator())
        {
            Files.Add(_arguments[_next++]);
            ReadOptions();
        }

        Files.AddRange(_arguments.AsSpan(_next));
    }

    private void ReadOptions()
    {
        while (_next < _arguments.Length && _arguments[_next] is ['-', _, ..] and not "--")
        {
            string word = _arguments[_next++];
            int split = word[1] != '-' ? 2 : word.IndexOf('=') is >= 0 and int equals ? equals : word.Length;
            Apply(word[..split], split == word.Length ? null : word[(word[1] == '-' ? split + 1 : split)..]);
        }
    }

    private void ReadScriptAndArguments()
    {
        // Whatever follows `--` is an argument, even with no script before it: one may be piped in.
        if (!SkipSeparator() && Code is null && _next < _arguments.Length)
        {
            Script = _arguments[_next++];
            SkipSeparator();
        }

        while (_next < _arguments.Length)
            Options.Arguments.Add(_arguments[_next++]);
    }

    private bool SkipSeparator()
    {
        bool isSeparator = _next < _arguments.Length && _arguments[_next] == "--";
        _next += isSeparator ? 1 : 0;
        return isSeparator;
    }

    private void Apply(string option, string? attached)
    {
        string Value() => attached ?? (_next < _arguments.Length ? _arguments[_next++] : throw new UsageException($"{option} needs a value"));
        bool Flag() => attached is null ? true : throw Unknown(_arguments[_next - 1]);
        switch (option)
        {
            case "-e" or "--execute":
                Code = Code is null ? Value() : Code + "\n" + Value();
                break;
            case "-I" or "--include":
                Options.SearchPaths.Add(Value());
                break;
            case "-P" or "--preload":
                Options.Preload.Add(Value());
                break;
            case "-c" or "--compile-only":
                Options.CompileOnly = Flag();
                break;
            case "-w" or "--hide-warnings":
                Options.ShowWarnings = !Flag();
                break;
            case "-i" or "--interactive" when Flag():
                Mode = CommandMode.Interactive;
                break;
            case "--check" when Flag():
                Mode = CommandMode.Check;
                break;
            case "--json":
                WantsJson = Flag();
                break;
            case "--lsp" when Flag():
                Mode = CommandMode.LanguageServer;
                break;
            case "--stdio" when Mode == CommandMode.LanguageServer:
                // Editors add this unasked; it is the only transport.
                break;
            case "--timeout":
                Options.Timeout = TimeSpan.FromSeconds(ParseAmount(option, Value(), "seconds"));
                break;
            case "--max-memory":
                Options.MaxMemory = (long)Math.Ceiling(ParseAmount(option, Value(), "megabytes") * (1 << 20));
                break;
            case "--sandbox":
                Options.Sandbox = Flag();
                break;
            case "--dialect":
                Options.Dialect = ParseDialect(Value());
                break;
            case "--compile":
                Options.Compilation = ParseCompilation(Value());
                break;
            case "-h" or "--help":
                Message = Usage;
                break;
            case "--version":
                Message = $"ferite {typeof(FeriteHost).Assembly.GetName().Version!.ToString(3)} (language 1.1, .NET {Environment.Version})\n";
                break;
            default:
                throw Unknown(_arguments[_next - 1]);
        }
    }

    private static double ParseAmount(string option, string text, string unit) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double amount) && amount is >= 0.001 and <= 1e9
            ? amount
            : throw new UsageException($"{option} needs a number of {unit} from 0.001 to 1000000000, not '{text}'");

    private static FeriteDialect ParseDialect(string version) => version switch
    {
        "0.99" => FeriteDialect.Version099,
        "1.0" or "1.1" => FeriteDialect.Standard,
        _ => throw new UsageException($"unknown dialect '{version}'; use 0.99, 1.0 or 1.1"),
    };

    private static FeriteCompilation ParseCompilation(string mode) => mode switch
    {
        "adaptive" => FeriteCompilation.Adaptive,
        "eager" => FeriteCompilation.Eager,
        "never" => FeriteCompilation.Never,
        _ => throw new UsageException($"unknown compile mode '{mode}'; use adaptive, eager or never"),
    };

    private static UsageException Unknown(string option) => new($"unknown option '{option}'; see ferite --help");
}
