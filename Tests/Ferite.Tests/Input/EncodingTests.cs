using System.Diagnostics;
using System.Text;
using Ferite.Runtime;
using Ferite.Tests.Support;

namespace Ferite.Tests.Input;

/// <summary>However an editor saved a script, it gives the same result by every way of running it.</summary>
public class EncodingTests
{
    private const string Script = """
        #!/usr/bin/env ferite
        uses "console", "string"; // Größe
        /* “quoted”
           over lines */
        number größe = 2.5;
        string text = "café €
        next";
        Console.println("$text ${text.length()} ${größe * 2} ${__LINE__}"); // the end
        """;

    private const string Output = "café €\nnext 11 5.000000 8\n";
    private const string Folder = "my scripts/déjà vu";

    private static readonly string[] Encodings = ["utf-8", "utf-8 marked", "utf-16", "utf-16 marked", "utf-16BE", "utf-16BE marked", "utf-32 marked", "utf-32BE marked", "windows-1252"];
    private static readonly string[] LineEnds = ["\n", "\r\n", "\r"];

    [Test]
    public void ExecuteFileUsesAndIncludeAgree([ValueSource(nameof(Encodings))] string encoding, [ValueSource(nameof(LineEnds))] string lineEnd, [Values] bool endsWithNewline)
    {
        using var folder = new ScratchFolder();
        string[] scripts =
        [
            folder.Write($"{Folder}/naïve one.fe", Save(Script + (endsWithNewline ? "\n" : ""), encoding, lineEnd)),
            folder.Write($"{Folder}/uses.fe", Save("uses \"naïve one\";", encoding, lineEnd)),
            folder.Write($"{Folder}/include.fe", Save("include(\"naïve one.fe\");", encoding, lineEnd)),
        ];
        foreach (string script in scripts)
        {
            using var engine = new TestEngine();
            engine.Engine.ExecuteFile(script);
            Assert.That(engine.TakeOutput(), Is.EqualTo(Output), script);
        }
    }

    [TestCase("utf-8", "\n", "C")]
    [TestCase("utf-8 marked", "\r\n", "de_DE.UTF-8")]
    [TestCase("utf-16 marked", "\r\n", "tr_TR.UTF-8")]
    [TestCase("utf-16BE", "\r", "POSIX")]
    [TestCase("windows-1252", "\r\n", "fr_FR.ISO-8859-1")]
    public void TheCommandAgreesUnderAnyLocale(string encoding, string lineEnd, string locale)
    {
        using var folder = new ScratchFolder();
        folder.Write($"{Folder}/naïve one.fe", Save(Script, encoding, lineEnd));
        string main = folder.Write($"{Folder}/à la main.fe", Save("uses \"naïve one\";\ninclude(\"naïve one.fe\");\n" + Script[Script.IndexOf('\n')..][1..], encoding, lineEnd));
        var start = new ProcessStartInfo(Command.Executable, [main]) { Environment = { ["LANG"] = locale, ["LC_ALL"] = locale } };
        Assert.That(Command.Run(start), Is.EqualTo(new Command.Result(0, Output + Output + Output.Replace('8', '9'))));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void StandardInputIsDecodedLikeAFile()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.fe", Save(Script, "utf-16 marked", "\r\n"));
        Assert.That(Command.Shell(folder, "\"$FERITE\" - < a.fe"), Is.EqualTo(new Command.Result(0, Output)));
    }

    [Test]
    public void ErrorsNameTheSamePlace([Values("utf-8 marked", "utf-16 marked", "windows-1252")] string encoding, [ValueSource(nameof(LineEnds))] string lineEnd)
    {
        using var folder = new ScratchFolder();
        using var engine = new TestEngine();
        var syntax = Assert.Throws<Microsoft.Scripting.SyntaxErrorException>(() => engine.Engine.ExecuteFile(folder.Write("a.fe", Save("// é\n\n'é' + ;", encoding, lineEnd))));
        var failure = Assert.Throws<FeriteException>(() => engine.Engine.ExecuteFile(folder.Write("b.fe", Save("// é\n'a\nb';\n1 / 0;", encoding, lineEnd))));
        Assert.That((syntax.Line, syntax.Column, failure.Line), Is.EqualTo((3, 7, 4)));
    }

    [Test]
    public void AnEmptyFileRuns([ValueSource(nameof(Encodings))] string encoding) => Assert.That(Run(Save("", encoding, "\n")), Is.Null);

    [Test]
    public void AStrayByteDoesNotSpoilUtf8() => Assert.That(Run([.. "// "u8, 0xE9, .. "\nreturn 'Größe';"u8]), Is.EqualTo("Größe"));

    [Test]
    public void Windows1252MayLookLikeUtf8InPlaces() => Assert.That(Run(Save("return '“CAFÉ”';", "windows-1252", "\n")), Is.EqualTo("“CAFÉ”"));

    [TestCase("number n = 1;\n\uFEFFreturn n + 1;")]
    [TestCase("return 2;\r\n\u001A")]
    [TestCase("number cafe\u0301 = 1, संख्या = 1; return cafe\u0301 + संख्या;")]
    public void OddButHonestFilesRun(string script) => Assert.That(Run(Encoding.UTF8.GetBytes(script)), Is.EqualTo(2));

    private static object Run(byte[] content)
    {
        using var folder = new ScratchFolder();
        using var engine = new TestEngine();
        return engine.Engine.CreateScriptSourceFromFile(folder.Write("a.fe", content)).Execute();
    }

    private static byte[] Save(string text, string encodingAndMark, string lineEnd)
    {
        string name = encodingAndMark.Split(' ')[0];
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        return [.. name == encodingAndMark ? [] : encoding.GetPreamble(), .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))];
    }
}
