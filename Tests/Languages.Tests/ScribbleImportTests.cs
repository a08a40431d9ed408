using Ferite.Languages.Tests.Support;
using Ferite.Tests.Support;

namespace Ferite.Languages.Tests;

internal sealed class ScribbleImportTests
{
    [Test]
    public void PackagesShareFunctionsAndTypes()
    {
        using var folder = new ScratchFolder();
        folder.Write("flat/shape.sc", "type Box := struct { side : int } func Size(b : Box) : int { return b->side * b->side; } func main() { 1 / 0; }");
        folder.Write("solid/shape.sc", """
            package base := import("../flat/shape");
            type Box := struct { floor : base.Box, height : int }
            func Size(b : Box) : int { return base.Size(b->floor) * b->height; }
            """);
        const string Imports = "package flat := import(\"flat/shape\"); package solid := import(\"solid/shape.sc\");\n";
        string path = Path.Combine(folder.Path, "main.sc");

        Assert.That(Session.Scribble().Run(Imports + "func main() : int { var all := [1]flat.Box; all[0] := flat.Box{3}; return solid.Size(solid.Box{all[0], 2}); }", path).Result, Is.EqualTo(18));
        Assert.That(Session.Scribble().CompileError(Imports + "func main() { solid.Size(flat.Box{3}); }", path), Is.EqualTo("2:21 Size cannot take (shape.Box); there is Size(shape2.Box)"));
        Assert.That(Session.Scribble().CompileError(Imports + "func main() { Size(nil); }", path), Is.EqualTo("2:15 unknown function 'Size'"));
    }

    [Test]
    public void PackagesMayImportEachOtherAndErrorsNameTheirFile()
    {
        using var folder = new ScratchFolder();
        string other = folder.Write("b.sc", "package a := import(\"a\");\nfunc Pong(n : int) { 1 / n; a.Ping(n - 1); }");
        string main = folder.Write("a.sc", "package b := import(\"b\"); func Ping(n : int) { b.Pong(n); } func main() { Ping(5); }");
        var error = Assert.Throws<ScriptException>(() => Session.Scribble().Engine.ExecuteFile(main));
        Assert.That((error.FileName, error.Line, error.Column), Is.EqualTo((other, 2, 24)));
    }

    [TestCase("inside", true)]
    [TestCase("../outside", false)]
    [TestCase("link", false)]
    public void TheSandboxConfinesImportsToTheSearchPaths(string package, bool isAllowed)
    {
        using var folder = new ScratchFolder();
        string allowed = Path.GetDirectoryName(folder.Write("allowed/inside.sc", "func One() : int { return 1; }"));
        File.CreateSymbolicLink(Path.Combine(allowed, "link.sc"), folder.Write("outside.sc", "func One() : int { return 1; }"));
        string script = $"package p := import(\"{package}\"); func main() : int {{ return p.One(); }}";

        Assert.That(Session.Scribble(new EngineOptions { SearchPaths = [allowed] }).Run(script).Result, Is.EqualTo(1));
        var sandboxed = Session.Scribble(new EngineOptions { SearchPaths = [allowed], Sandbox = true });
        if (isAllowed)
            Assert.That(sandboxed.Run(script).Result, Is.EqualTo(1));
        else
            Assert.That(sandboxed.CompileError(script), Does.EndWith("in the folders that the sandbox allows"));
    }
}
