using Ferite.Hosting;
using Ferite.Tests.Support;

namespace Ferite.Tests.Safety;

internal sealed class SandboxTests
{
    [Test]
    public void ModulesThatReachOutAreRefused([Values("filesystem", "posix", "env", "ipc", "unixsocket", "thread", "FileSystem", "filesystem.lib")] string module)
    {
        Assert.That(Scripts.Report($"uses \"{module}\";", Sandbox()), Does.Contain("sandbox"));
        Assert.That(Scripts.Report($"eval('uses \"{module}\";');", Sandbox()), Does.Contain("sandbox"));
    }

    [TestCase("File.open('x');")]
    [TestCase("Sys.system('true');")]
    [TestCase("Sys.Environment.read('HOME');")]
    [TestCase("new Stream.StdioStream();")]
    [TestCase("eval('Sys.system(\"true\");');")]
    [TestCase("uses 'reflection'; new Function(Sys, 'system').exec('true');")]
    [TestCase("uses 'clr'; System.IO.File.Exists('x');")]
    [TestCase("'text'.GetType();")]
    public void WhatTheConsoleBringsInReachesNothing(string script) =>
        Assert.That(Scripts.Report("uses 'console';" + script, Sandbox()), Does.Match("unknown name|has no|sandbox|on null"));

    [Test]
    public void PureModulesWork() => Assert.That(
        TestEngine.Run("uses 'math', 'json', 'serialize', 'regexp'; Console.print(Serialize.fromNative(Serialize.toNative(['a'.toUpper(), Array.size([1, 2])])));", Sandbox()),
        Is.EqualTo("[ \"A\", 2 ]"));

    [Test]
    public void OnlyScriptsUnderTheSearchPathsCanBeLoaded()
    {
        using var folder = new ScratchFolder();
        string allowed = Directory.CreateDirectory(Path.Combine(folder.Path, "rules")).FullName;
        Directory.CreateDirectory(allowed + "2");
        File.WriteAllText(Path.Combine(allowed, "good.fe"), "return 5;");
        File.WriteAllText(Path.Combine(allowed, "secret.txt"), "password");
        File.WriteAllText(Path.Combine(allowed + "2", "near.fe"), "return 6;");
        File.WriteAllText(Path.Combine(folder.Path, "outside.fe"), "return 7;");
        FeriteOptions Options() => new() { Sandbox = true, SearchPaths = [allowed], WorkingDirectory = folder.Path };

        Assert.That(TestEngine.Run("Console.print(include('good'));", Options()), Is.EqualTo("5"));
        foreach (string name in new[] { "secret.txt", "../rules2/near.fe", "../outside.fe", "outside", Path.Combine(folder.Path, "outside.fe") })
        {
            Assert.That(Scripts.Report($"include('{name}');", Options()), Does.Contain("cannot find"), name);
            Assert.That(Scripts.Report($"uses '{name}';", Options()), Does.Contain("cannot find"), name);
        }
    }

    [Test]
    public void TheCommandKeepsScriptsBesideTheMainOneAndNoOtherLanguage()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(Path.Combine(folder.Path, "helper.fe"), "function five() { return 5; }");
        File.WriteAllText(Path.Combine(folder.Path, "tool.py"), "x = 1");
        File.WriteAllText(Path.Combine(folder.Path, "main.fe"), "uses 'helper'; iferr eval('uses \"tool.py\";'); fix return five();");
        Assert.That(Command.RunIn(folder, "--sandbox", "main.fe"), Is.EqualTo(new Command.Result(5, "")));
    }

    private static FeriteOptions Sandbox() => new() { Sandbox = true };
}
