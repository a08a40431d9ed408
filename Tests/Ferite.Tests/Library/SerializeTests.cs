using Ferite.Runtime;
using Ferite.Runtime.Values;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

[Parallelizable(ParallelScope.All)]
public class SerializeTests
{
    private const string Classes = "uses 'serialize-xml'; class Pair { number left; object other; } abstract class Shape { } ";

    private static string Model => File.ReadAllText(Repository.PathTo("Tests", "Cases", "stored", "model.fe"));

    [TestCase("0.1.0.native", "fromNative", "hardNotes")]
    [TestCase("0.1.0.xml", "fromXML", "hardNotes")]
    [TestCase("original.native", "fromNative", "plainNotes")]
    [TestCase("original.xml", "fromXML", "plainNotes")]
    public void StoredDataKeepsOpening(string file, string reader, string notes)
    {
        string data = ByteText.Decode(File.ReadAllBytes(Repository.PathTo("Tests", "Cases", "stored", file)));
        Assert.That(RunWith(data, $"{Model} Console.print(matches(Serialize.{reader}(data), {notes}()));"), Is.EqualTo("true"));
    }

    [TestCase("toNative", "fromNative")]
    [TestCase("toXML", "fromXML")]
    public void EveryKindOfValueRoundTrips(string writer, string reader) => Assert.That(
        TestEngine.Run($$"""
            {{Model}}
            object back = Serialize.{{reader}}(Serialize.{{writer}}(sample(hardNotes())));
            Console.print([matches(back, hardNotes()), back.notes[0], (back.notes[1] - 1.0 / 3) * 1e18, back.notes[2] * 1e9, back.notes[''], back.notes['-1']]);
            """),
        Is.EqualTo("[ true, 9223372036854775807, 0.000000, 1.000000, 1, 2 ]"));

    [TestCase("toNative", "fromNative")]
    [TestCase("toXML", "fromXML")]
    public void ALongChainNeedsNoStack(string writer, string reader) => Assert.That(
        TestEngine.Run($$"""
            {{Classes}}
            object head;
            number count;
            for (number i = 0; i < 30000; i++) { object link = new Pair(); link.other = head; head = link; }
            for (head = Serialize.{{reader}}(Serialize.{{writer}}(head)); head; head = head.other) count++;
            Console.print(count);
            """),
        Is.EqualTo("30000"));

    [TestCase("3:0::2000000000:ab\n", "the length 2000000000 does not fit")]
    [TestCase("3:-5::1:a\n", "the length -5 does not fit")]
    [TestCase("8:0:\n2:0::1\n", "ends in the middle")]
    [TestCase("0:0::\n", "closes nothing")]
    [TestCase("2:0::1\n2:0::1\n", "more follows")]
    [TestCase("2:0::x\n", "an integer is expected")]
    [TestCase("4:0::x\n", "a real is expected")]
    [TestCase("12:0::1\n", "no type 12")]
    [TestCase("-1:0::1\n", "refers to object 1")]
    [TestCase("7:0::4:Gone\n", "needs the class 'Gone'")]
    [TestCase("5:0::9:Serialize\n0:0::\n", "needs the class 'Serialize'")]
    [TestCase("5:0::5:Shape\n0:0::\n", "cannot have objects")]
    [TestCase("5:0::4:Pair\n3:4:left:1:a\n0:0::\n", "cannot assign a string to 'Pair.left'")]
    public void BadNativeDataNamesItsFault(string body, string message) =>
        Assert.That(() => RunWith($"3{body.Length + 11:D9}\n{body}", Classes + "Serialize.fromNative(data);"), Throws.TypeOf<FeriteException>().With.Message.Contains(message));

    [TestCase("", "damaged")]
    [TestCase("<array><number>1</number>", "damaged")]
    [TestCase("<array>loose</array>", "text outside a value")]
    [TestCase("<number>many</number>", "does not hold a number")]
    [TestCase("<html/>", "<html> is not a kind of value")]
    [TestCase("<object type='object'/>", "lacks the attribute 'class'")]
    [TestCase("<string encoding='base64'>!</string>", "damaged")]
    [TestCase("<object class='Pair'><number name='other'>1</number></object>", "cannot assign a number to 'Pair.other'")]
    public void BadXmlDataNamesItsFault(string data, string message) =>
        Assert.That(() => RunWith(data, Classes + "Serialize.fromXML(data);"), Throws.TypeOf<FeriteException>().With.Message.Contains(message));

    private static string RunWith(string data, string script)
    {
        using var engine = new TestEngine();
        engine.Source(script).Execute(engine.Engine.CreateScope(new Dictionary<string, object> { ["data"] = data }));
        return engine.TakeOutput();
    }
}
