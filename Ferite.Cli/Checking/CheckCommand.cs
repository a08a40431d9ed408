using System.Text;
using Ferite.Hosting;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli.Checking;

/// <summary>Does <c>ferite --check</c>.</summary>
internal static class CheckCommand
{
    private const string StandardInput = "-";

    public static int Run(CommandLine command, Terminal terminal)
    {
        if (command.Files.Count == 0 && command.Code is null)
            throw new UsageException("--check needs the files to check, or - for standard input");
        command.Options.CompileOnly = true;
        ScriptEngine engine = FeriteHost.CreateRuntime(command.Options, InstalledLanguages.Setups()).GetEngine("ferite");
        List<Finding> findings = command.Code is null ? [] : [.. Check(engine.CreateScriptSourceFromString(command.Code, "<command line>", SourceCodeKind.Statements))];
        foreach (string file in command.Files)
            findings.AddRange(CheckFile(engine, file, command.Options));

        // A script that several of the files use is reported once.
        findings = [.. findings.Where(finding => finding.IsError || command.Options.ShowWarnings).DistinctBy(finding => finding with { File = FullPathOf(finding.File) })];
        terminal.Output.Write(command.WantsJson ? JsonReport.Of(findings) : string.Concat(findings.Select(finding => finding + "\n")));
        return findings.Exists(finding => finding.IsError) ? ExitStatus.CompileError : ExitStatus.Success;
    }

    private static string FullPathOf(string file) => File.Exists(file) ? Path.GetFullPath(file) : file;

    private static IEnumerable<Finding> CheckFile(ScriptEngine engine, string file, FeriteOptions options)
    {
        using var content = new MemoryStream();
        try
        {
            using Stream input = file == StandardInput ? Console.OpenStandardInput() : File.OpenRead(file);
            input.CopyTo(content);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [Finding.Unreadable(file, Directory.Exists(file) ? "it is a folder" : !File.Exists(file) ? "there is no such file" : failure.Message)];
        }

        if (Path.HasExtension(file) && engine.Runtime.TryGetEngineByFileExtension(Path.GetExtension(file), out ScriptEngine? owner) && owner != engine)
        {
            ScriptEngine configured = InstalledLanguages.EngineFor(engine.Runtime, file, options);
            return CompileErrors.Of((configured == engine ? owner : configured).CreateScriptSource(new Content(content.ToArray()), file, Encoding.UTF8, SourceCodeKind.File));
        }

        // As in a run, the script's own folder is searched for what its imports use.
        engine.SetSearchPaths(file == StandardInput ? options.SearchPaths : [.. options.SearchPaths, Path.GetDirectoryName(Path.GetFullPath(file))!]);
        return Check(engine.CreateScriptSource(new Content(content.ToArray()), file == StandardInput ? "<stdin>" : file, Encoding.UTF8, SourceCodeKind.Statements));
    }

    private static IEnumerable<Finding> Check(ScriptSource source) => FeriteChecker.Check(source)
        .Select(found => Finding.Of(found, found.Path == source.Path || Path.IsPathRooted(source.Path) ? found.Path : Shortened(found.Path)));

    private static string Shortened(string path) =>
        Path.IsPathRooted(path) && Path.GetRelativePath(Environment.CurrentDirectory, path) is var relative && relative.Length < path.Length ? relative : path;

    private sealed class Content(byte[] bytes) : StreamContentProvider
    {
        public override Stream GetStream() => new MemoryStream(bytes, writable: false);
    }
}
