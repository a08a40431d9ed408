using Ferite.Cli.Interactive.Editing;
using Ferite.Hosting;
using Ferite.Runtime;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli.Interactive;

/// <summary>Reads entries and runs each in one scope, so that what one declares is there for the next.</summary>
internal sealed class Session
{
    private const string Help = """
        Type a statement, a declaration or an expression. The last ';' may be left out.
          Enter       Run the entry, or go on to a new line if it is unfinished.
          Alt-Enter   Start a new line without running.
          Tab         Complete a name, a member or a module.
          Up, Down    Recall earlier entries.
          Ctrl-C      Stop the running entry, or drop the one being typed.
          Ctrl-D      Leave, as does 'exit'.

        """;

    private readonly FeriteOptions _options;
    private readonly Terminal _terminal;
    private readonly Interrupts _interrupts;
    private readonly ScriptEngine _engine;
    private readonly ScriptScope _scope;

    private Session(FeriteOptions options, Terminal terminal, Interrupts interrupts)
    {
        (_options, _terminal, _interrupts) = (options, terminal, interrupts);
        options.OwnsProcess = true;
        options.Preload.Insert(0, "console");

        // Only an engine that starts with a token that can be cancelled reads it again for each entry.
        options.CancellationToken = interrupts.NextToken();
        _engine = FeriteHost.CreateRuntime(options, InstalledLanguages.Setups()).GetEngine("ferite");
        _scope = _engine.CreateScope();
        terminal.Attach(_engine.Runtime.IO);
    }

    private static bool UsesColour => Environment.GetEnvironmentVariable("NO_COLOR") is null;

    public static int Run(CommandLine command, Terminal terminal)
    {
        using var interrupts = new Interrupts(terminal);
        var session = new Session(command.Options, terminal, interrupts);
        int status = session.Guarded(session.Converse);
        return session.Guarded(() =>
        {
            command.Options.CancellationToken = interrupts.NextToken();
            session._engine.Runtime.Shutdown();
            return status;
        });
    }

    private static bool CanEdit() =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && Console.WindowWidth >= LineEditor.MinimumWidth
        && (OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("TERM") is not (null or "" or "dumb"));

    private int Converse()
    {
        // An empty script loads what -P names, so that a mistake there is not reported again for each entry.
        _engine.CreateScriptSourceFromString("", SourceCodeKind.Statements).Execute(_scope);
        if (!Console.IsInputRedirected)
            _terminal.Error.Write($"ferite {typeof(FeriteHost).Assembly.GetName().Version!.ToString(3)}. Type 'help' for the keys; Ctrl-D leaves.\n");
        var syntax = new EntrySyntax(_engine);
        bool edits = CanEdit();
        using IEntryReader reader = edits
            ? LineEditor.Open(syntax, new Completion.Completer(_scope, syntax, _options))
            : new PlainReader(syntax, _interrupts, Console.IsInputRedirected ? TextWriter.Null : _terminal.Error);
        for (int number = 1; reader.ReadEntry() is { } entry;)
        {
            string word = entry.Trim().TrimEnd(';');
            if (word is "exit" or "quit" && !_scope.ContainsVariable(word))
                break;
            if (word is "help" && !_scope.ContainsVariable(word))
                _terminal.Output.Write(Help);
            else if (word.Length > 0 && Evaluate(syntax.Finished(entry) ?? entry, number++, reader) is { } failure)
                Report(failure, reader, edits && UsesColour && !Console.IsErrorRedirected);
            _terminal.TryFlush();
        }

        return ExitStatus.Success;
    }

    /// <summary>The engine itself prints the value of interactive code.</summary>
    private Exception? Evaluate(string code, int number, IEntryReader reader)
    {
        CancellationToken token = _options.CancellationToken = _interrupts.NextToken();

        // Linked before the engine listens to the token, so cancelled after it: the script is stopped by the time its read fails.
        using var reading = CancellationTokenSource.CreateLinkedTokenSource(token);
        _engine.Runtime.IO.SetInput(new ScriptInput(reader, reading.Token), ScriptInput.Encoding);
        try
        {
            _engine.CreateScriptSourceFromString(code, $"<entry {number}>", SourceCodeKind.InteractiveCode).Execute(_scope);
            return null;
        }
        catch (Exception failure) when (failure is not FeriteExitException)
        {
            return failure;
        }
        finally
        {
            _interrupts.EndRun();
            reading.Cancel();
        }
    }

    private void Report(Exception failure, IEntryReader reader, bool inColour)
    {
        reader.StartFreshLine();
        string[] lines = Describe(failure).Split('\n');
        if (inColour)
            lines[0] = $"\e[31m{lines[0]}\e[0m";
        _terminal.Error.Write(string.Join('\n', lines) + "\n");
    }

    private string Describe(Exception failure) => _engine.GetService<ExceptionOperations>().FormatException(failure);

    private int Guarded(Func<int> run)
    {
        try
        {
            return run();
        }
        catch (FeriteExitException exit)
        {
            return exit.ExitCode;
        }
        catch (Exception failure)
        {
            _terminal.Error.Write(Describe(failure) + "\n");
            return failure is SyntaxErrorException ? ExitStatus.CompileError : ExitStatus.UncaughtError;
        }
    }
}
