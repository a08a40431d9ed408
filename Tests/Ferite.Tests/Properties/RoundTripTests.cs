using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using Ferite.Hosting;
using Ferite.Runtime;
using Ferite.Runtime.Values;
using Ferite.Tests.Support;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Properties;

/// <summary>What is written reads back exactly. Values are made from their source text, and compared outside the language.</summary>
public class RoundTripTests
{
    private const string Prelude = """
        uses "console", "string", "json", "serialize", "serialize-xml", "filesystem";
        class Pair { void first, second; constructor() { } constructor(void first, void second) { .first = first; .second = second; } }
        global { void nothing; }
        """;

    private static readonly Gen<string> Texts = Gen.OneOf(
        Gen.OneOf("", "-1", "0", " ", "\n", "\r\n", "\t", "\0", ":", "]]>", "<a>", "&amp;", "\"", "'", "\\", "$x", "é", "😀", "\uFEFF", "\uFFFF", "\u0085"),
        Gen.Char.AlphaNumeric.Select(character => character.ToString()),
        Gen.Int[0, 0x10FFFF].Where(Rune.IsValid).Select(char.ConvertFromUtf32)).Array[0, 4].Select(string.Concat);

    private static readonly Gen<byte[]> Bytes =
        Gen.OneOf(Gen.Byte.Array[0, 3], Texts.Select(Encoding.UTF8.GetBytes), Gen.OneOf<byte[]>([0xED, 0xB2, 0x80], [0xC0, 0x80], [0xF0, 0x9F], [0xF4, 0x90, 0x80, 0x80]))
            .Array[0, 5].Select(pieces => pieces.SelectMany(piece => piece).ToArray());

    private static readonly Gen<string> TextLiterals = Texts.Select(text => Literal(Encoding.UTF8.GetBytes(text)));

    private static readonly Gen<string> JsonScalars = Gen.OneOf(
        TextLiterals,
        Gen.Long.Select(integer => integer.ToString(CultureInfo.InvariantCulture)),
        Gen.Double.Where(double.IsFinite).Select(real => real.ToString("E16", CultureInfo.InvariantCulture)),
        Gen.OneOf("true", "false", "null", "-9223372036854775808", "9223372036854775807", "3.0", "1e22"));

    [TestCase("Serialize.fromNative(Serialize.toNative(value))")]
    [TestCase("Serialize.fromXML(Serialize.toXML(value))")]
    public void SerializedValuesComeBack(string trip)
    {
        Gen<string> scalars = Gen.OneOf(JsonScalars, Bytes.Select(Literal), Gen.OneOf("nothing", "-0.0", "(1e308 * 10)", "(1e308 * 10 * 0)"));
        Gen<string> keys = Gen.OneOf(TextLiterals, Bytes.Select(Literal)).Select(key => key + " => ");
        CheckTrip(trip, Gen.Recursive<string>((depth, inner) => depth >= 3 ? scalars : Gen.OneOf(
            scalars,
            ArrayOf(Gen.Select(Gen.OneOf(keys, Gen.Const("")), inner, (key, value) => (key, value))),
            Gen.Select(inner, inner, (first, second) => $"new Pair({first}, {second})"))));
    }

    [TestCase("JSON.parse(JSON.stringify(value))")]
    [TestCase("JSON.parse(JSON.stringify(value, 2))")]
    public void JsonComesBack(string trip) => CheckTrip(trip, JsonValues());

    [Test]
    public void JsonSurvivesAnotherParserAndPrinter()
    {
        ScriptScope scope = NewScope();
        JsonValues().Holds(300, source =>
        {
            scope.SetVariable("text", JsonNode.Parse(Evaluate(scope, $"JSON.stringify({source})") as string)?.ToJsonString() ?? "null");
            Seeded.Same(Describe(scope, Evaluate(scope, "JSON.parse(text)")), Describe(scope, Evaluate(scope, source)));
        });
    }

    [Test]
    public void SharingAndCyclesComeBack([Values("Native", "XML")] string format)
    {
        ScriptScope scope = NewScope();
        Evaluate(scope, $$"""
            function copyLinks(array links) {
                array nodes, copy, found;
                Array.each(links) using (link) { nodes[] = new Pair(); };
                Array.eachWithIndex(links) using (link, i) { nodes[i].first = nodes[link]; };
                copy = Serialize.from{{format}}(Serialize.to{{format}}(nodes));
                Array.each(copy) using (node) { found[] = copy.find(node.first); };
                return found.join(",");
            }
            """);
        Gen.Int[1, 12].SelectMany(count => Gen.Int[0, count - 1].Array[count]).Select(links => string.Join(",", links))
            .Holds(200, links => Seeded.Same(Evaluate(scope, $"copyLinks([{links}])"), links));
    }

    [Test]
    public void BytesSurviveDecoding() => Bytes.Holds(5000, bytes => Seeded.Same(Convert.ToHexString(ByteText.Encode(ByteText.Decode(bytes))), Convert.ToHexString(bytes)));

    [Test]
    public void BytesSurviveByteFunctionsFilesAndOutput()
    {
        using var folder = new ScratchFolder();
        using var engine = new TestEngine(new FeriteOptions { WorkingDirectory = folder.Path });
        ScriptScope scope = engine.Engine.CreateScope();
        engine.Source(Prelude + "string data; object file;").Execute(scope);

        // Reading a text file drops its byte order mark on purpose.
        Bytes.Where(bytes => bytes is not [0xEF, 0xBB, 0xBF, ..]).Holds(300, bytes =>
        {
            string hex = Convert.ToHexStringLower(bytes);
            Evaluate(scope, $"data = {Literal(bytes)}; Console.print(data); file = File.create('data', 0644); file.write(data); file.close();");
            Seeded.Same(Convert.ToHexStringLower(engine.TakeOutputBytes()), hex, "printed");
            Seeded.Same(Convert.ToHexStringLower(File.ReadAllBytes(Path.Combine(folder.Path, "data"))), hex, "written");
            Seeded.Same(Evaluate(scope, "file = File.open('data'); data = file.toString(); file.close(); data.toHex()"), hex, "read");
            Seeded.Same(Evaluate(scope, "data.utf8Size()"), (long)bytes.Length);
            Seeded.Same(Evaluate(scope, "data.base64encode()"), Convert.ToBase64String(bytes));
            Seeded.Same(Evaluate(scope, "data.base64encode().base64decode().escape().unescape().toHex()"), hex);
        });
    }

    private static Gen<string> JsonValues() => Gen.Recursive<string>((depth, inner) => depth >= 3 ? JsonScalars : Gen.OneOf(
        JsonScalars, ArrayOf(inner.Select(value => ("", value))), ArrayOf(Gen.Select(TextLiterals, inner, (key, value) => (key + " => ", value)))));

    private static Gen<string> ArrayOf(Gen<(string Key, string Value)> elements) => elements.Array[0, 4].Select(all =>
        $"[{string.Join(", ", all.Where((element, i) => element.Key == "" || Array.FindIndex(all, other => other.Key == element.Key) == i).Select(element => element.Key + element.Value))}]");

    private static string Literal(byte[] bytes) => $"\"{string.Concat(bytes.Select(value => $"\\x{value:x2}"))}\"";

    private static void CheckTrip(string trip, Gen<string> sources)
    {
        ScriptScope scope = NewScope();
        Evaluate(scope, $"function trip(void value) return {trip};");
        sources.Holds(500, source => Seeded.Same(Describe(scope, Evaluate(scope, $"trip({source})")), Describe(scope, Evaluate(scope, source))));
    }

    private static ScriptScope NewScope()
    {
        ScriptScope scope = FeriteHost.CreateEngine().CreateScope();
        Evaluate(scope, Prelude);
        return scope;
    }

    private static object Evaluate(ScriptScope scope, string code) => scope.Engine.Execute(code, scope);

    /// <summary>Stricter than <c>==</c>, which takes near reals, and 1 and true, for equal.</summary>
    private static string Describe(ScriptScope scope, object value)
    {
        switch (value)
        {
            case FeriteArray array:
                scope.SetVariable("described", array);
                string keys = string.Join(",", array.Keys.Select(key => Describe(scope, key)));
                object marks = Evaluate(scope, "'' + Array.keys(described).process() using (key) { return described.getIndex(key); } + described.process() using (v) { return v isa void; }");
                return $"[{keys} {marks}: {string.Join(", ", array.Select(element => Describe(scope, element)))}]";
            case string text:
                return $"'{Convert.ToHexString(ByteText.Encode(text))}'";
            case null or bool or long or double:
                return FormattableString.Invariant($"{value?.GetType().Name} {value}");
            default:
                ObjectOperations operations = scope.Engine.Operations;
                return $"Pair({Describe(scope, (object)operations.GetMember(value, "first"))}, {Describe(scope, (object)operations.GetMember(value, "second"))})";
        }
    }
}
