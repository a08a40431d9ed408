using System.Text;

namespace Ferite.PublicApi.Tests.Hosting;

public class FileTests
{
    [Test]
    public void AFileRunsAndFindsItsNeighbours()
    {
        using var folder = new ScratchFolder();
        folder.Write("lib/helper.fe", "function help() { return 'é'; }");
        string main = folder.Write("lib/main.fe", "uses 'helper'; string result = help();");
        ScriptEngine engine = FeriteHost.CreateEngine();
        Assert.That(engine.ExecuteFile(main).GetVariable<string>("result"), Is.EqualTo("é"));
        Assert.That(engine.Runtime.ExecuteFile(main).GetVariable<string>("result"), Is.EqualTo("é"));
        Assert.That(() => engine.ExecuteFile(Path.Combine(folder.Path, "none.fe")), Throws.TypeOf<FileNotFoundException>());
    }

    [Test]
    public void UseFileRunsAFileOnTheSearchPathOnce()
    {
        using var folder = new ScratchFolder();
        folder.Write("once.fe", "uses 'console'; Console.print('ran'); function f() { return 3; }");
        ScriptEngine engine = FeriteHost.CreateEngine();
        Func<string> output = Hosts.Capture(engine.Runtime);
        ICollection<string> paths = engine.GetSearchPaths();
        paths.Add(folder.Path);
        engine.SetSearchPaths(paths);
        engine.Runtime.UseFile("once.fe");
        dynamic again = engine.Runtime.UseFile("once.fe");
        Assert.That(((long)again.f(), output()), Is.EqualTo((3L, "ran")));
        Assert.That(engine.Execute<int>("uses 'once'; f()"), Is.EqualTo(3));
    }

    [Test]
    public void UseFileNeedsNoSearchPathForAFullPath()
    {
        using var folder = new ScratchFolder();
        Assert.That(FeriteHost.CreateRuntime().UseFile(folder.Write("a.fe", "number n = 2;")).GetVariable<int>("n"), Is.EqualTo(2));
    }

    [Test]
    public void FilesAreReadThroughThePlatformLayer()
    {
        var setup = new ScriptRuntimeSetup { HostType = typeof(MemoryHost) };
        setup.LanguageSetups.Add(FeriteHost.CreateLanguageSetup());
        ScriptEngine engine = new ScriptRuntime(setup).GetEngine("ferite");
        engine.SetSearchPaths(["/memory", "/memory/lib"]);
        Assert.That(engine.Runtime.UseFile("main.fe").GetVariable<int>("result"), Is.EqualTo(42));
    }

    public class MemoryHost : ScriptHost
    {
        public override PlatformAdaptationLayer PlatformAdaptationLayer { get; } = new MemoryFiles();
    }

    private sealed class MemoryFiles : PlatformAdaptationLayer
    {
        private readonly Dictionary<string, string> _files = new()
        {
            ["/memory/main.fe"] = "uses 'half'; number result = half() + include('rest.fe');",
            ["/memory/rest.fe"] = "return 21;",
            ["/memory/lib/half.fe"] = "function half() { return 21; }",
        };

        public override bool FileExists(string path) => _files.ContainsKey(path);

        public override Stream OpenInputFileStream(string path, FileMode mode = FileMode.Open, FileAccess access = FileAccess.Read, FileShare share = FileShare.Read, int bufferSize = 8192) =>
            new MemoryStream(Encoding.UTF8.GetBytes(_files[path]));
    }
}
