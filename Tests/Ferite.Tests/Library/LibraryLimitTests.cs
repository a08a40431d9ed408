using System.Diagnostics;
using Ferite.Hosting;
using Ferite.Runtime;
using Ferite.Tests.Support;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Library;

/// <summary>No single library call outlasts a limit. Waits on files, pipes and threads are in <see cref="HostedSystemTests"/>.</summary>
internal sealed class LibraryLimitTests
{
    private const string Modules = "uses 'console', 'math', 'json', 'serialize-xml', 'date', 'filesystem', 'network', 'thread', 'rmi';";
    private const string Text = "string s = 'ab'.repeat(200000);";
    private const string Needle = Text + "string part = 'ab'.repeat(20000) + 'bb' + 'ab'.repeat(20000);";
    private const string Numbers = "array a = Math.randomBitPattern(200000);";
    private const string LongTexts = "array a; string s = 'x'.repeat(50000); for (number i = 0; i < 300; i++) a[] = s + (1000 + i);";
    private const string Doubled = "array a = ['text']; for (number i = 0; i < 60; i++) a = [a, a];";
    private const string Deep = "array a; for (number i = 0; i < 200000; i++) a = [a];";
    private const string Parser = "object parser = new XML.TreeParser();";
    private const string Tree = Parser + "parser.parseChunk('<a>' + '<b/>'.repeat(3000) + '</a>');";
    private const string Pair = Parser + "parser.parseChunk('<a><s>' + s + '</s><part>' + part + '</part></a>');";
    private const string Laughs = """
        string s = '<!DOCTYPE a [<!ENTITY e0 "">';
        for (number i = 1; i < 10; i++) s += "<!ENTITY e$i '" + "&e${i - 1};".repeat(10) + "'>";
        s += ']><a>&e9;</a>';
        """;

    /// <summary>Steps are counted where time is looked at, so this shows without a clock that each call can be stopped.</summary>
    [TestCase("", "'ab'.repeat(400000000);")]
    [TestCase("", "''.pad(800000000, '😀');")]
    [TestCase("", "'%800000000d'.sprintf(1);")]
    [TestCase("", "'%.800000000f'.sprintf(1);")]
    [TestCase("", "'%.800000000a'.sprintf(1);")]
    [TestCase(Needle, "s.index(part);")]
    [TestCase(Needle, "s.replace(part, '');")]
    [TestCase(Needle, "s.toArray(part);")]
    [TestCase(Needle + "object lines = new Stream.StringStream(s); lines.setEndOfLine(part);", "lines.readln();")]
    [TestCase(Text + "string set = 'é'.repeat(100000);", "s.dissect(set);")]
    [TestCase("string s = 'a'.repeat(1000), set = 'b'.repeat(100000) + 'a';", "s.trim(set);")]
    [TestCase(Text, "s.replace('a', 'x'.repeat(100));")]
    [TestCase(Text, "s.toArray('a');")]
    [TestCase(Text, "s.blocks(1);")]
    [TestCase(Text, "s.utf8Blocks(1);")]
    [TestCase(Text, "s.urlEncode();")]
    [TestCase(Text, "s.unescape();")]
    [TestCase(Text, "s.compare(s);")]
    [TestCase(Text, "s.hexToNumber();")]
    [TestCase(Text, "Date.date(0).format(s);")]
    [TestCase(Text, "Regexp.matchAll('a', s);")]
    [TestCase(Text, "Regexp.replaceAll('a', s, 'x');")]
    [TestCase(Text, "Regexp.split('a', s);")]
    [TestCase(Numbers, "a.sort();")]
    [TestCase(Numbers, "a.sort() using (x, y) { return x - y; };")]
    [TestCase(Numbers, "a.join('');")]
    [TestCase(Numbers, "a.find(2);")]
    [TestCase(Numbers, "a.append(a);")]
    [TestCase(Numbers, "a.resize(0);")]
    [TestCase(LongTexts, "a.sort();")]
    [TestCase(LongTexts, "a.find(s + 9999);")]
    [TestCase(LongTexts, "a.valueExists(s + 9999);")]
    [TestCase(LongTexts, "a.combine(a);")]
    [TestCase("", "Math.randomBitPattern(1000000);")]
    [TestCase("", "(1e18).times() using { };")]
    [TestCase(Doubled, "a.join('');")]
    [TestCase(Doubled, "JSON.stringify(a);")]
    [TestCase(Doubled, "Serialize.toNative(a);")]
    [TestCase(Doubled, "Serialize.toXML(a);")]
    [TestCase(Numbers + "string s = JSON.stringify(a);", "JSON.parse(s);")]
    [TestCase("string s = Serialize.toNative(Math.randomBitPattern(2000));", "Serialize.fromNative(s);")]
    [TestCase("string s = Serialize.toXML(Math.randomBitPattern(2000));", "Serialize.fromXML(s);")]
    [TestCase(Parser + Laughs, "parser.parseChunk(s);")]
    [TestCase(Laughs, "new XML.SAXParser().parseChunk(s);")]
    [TestCase(Parser + "string s = '<a b=\"' + 'x'.repeat(100000) + '\"/>';", "parser.parseChunk(s);")]
    [TestCase(Tree, "parser.toString();")]
    [TestCase(Tree, "parser.getDocumentElement().mergeAsChild(parser);")]
    [TestCase(Parser + "parser.parseChunk('<a>' + '<!---->'.repeat(300) + '</a>');", "parser.xpathArray('count(comment()[count(following-sibling::comment()) < 0])');")]
    [TestCase(Parser + "parser.parseChunk('<a>'.repeat(300) + '<b/>' + '</a>'.repeat(300)); object b = parser.xpathNode('//b');", "b.xpathArray('count(ancestor::*)');")]
    [TestCase(Needle + Pair, "parser.xpathArray('contains(s, part)');")]
    [TestCase(Needle + Pair, "parser.xpathArray('substring-after(s, part)');")]
    [TestCase(Needle + Pair, "parser.xpathArray('translate(s, part, 1)');")]
    public void ALongCallCountsSteps(string setup, string call)
    {
        const int StepsForTheCall = 50;
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { MaxSteps = int.MaxValue });
        ScriptScope scope = engine.CreateScope();
        scope.SetVariable("ration", new Action(() => Ration(StepsForTheCall)));
        engine.Execute(Modules + setup + "ration(); 1;", scope);
        Assert.That(Assert.Throws<FeriteLimitException>(() => engine.Execute("ration(); " + call, scope)).Limit, Is.EqualTo(FeriteLimit.Steps));
    }

    [TestCase("'ab'.repeat(400000000);")]
    [TestCase("''.pad(800000000);")]
    [TestCase("'%800000000d'.sprintf(1);")]
    [TestCase("'%.800000000f'.sprintf(1);")]
    [TestCase("string s = 'a'.repeat(20000); s.replace('a', s);")]
    [TestCase("string s = 'a'.repeat(20000); Regexp.replaceAll('a', s, s);")]
    [TestCase("string s = 'a'.repeat(20000); s.blocks(1).join(s);")]
    [TestCase("'{0}'.repeat(20000).expand('a'.repeat(20000));")]
    [TestCase("'ab,'.repeat(1000000).toArray(',');")]
    [TestCase("Date.date(0).format('%1000Y'.repeat(100000));")]
    [TestCase("array a; a.resize(1000000000);")]
    [TestCase("Math.randomBitPattern(1000000000);")]
    [TestCase("object sink = new Stream.StringStream(''); string s = 'a'.repeat(100000); while (true) sink.writeln(s);")]
    [TestCase("class Endless extends Stream.Stream { function __read__(number n) { return 'a'.repeat(n); } } new Endless().readln();")]
    [TestCase(Doubled + "JSON.stringify(a, 16);")]
    [TestCase(Doubled + "Serialize.toNative(a);")]
    [TestCase(Tree + "while (true) parser.getDocumentElement().mergeAsChild(parser);")]
    public void ALargeResultStopsAtTheMemoryLimit(string script) =>
        Assert.That(Stop(script, new FeriteOptions { MaxMemory = 16 << 20 }), Is.EqualTo(FeriteLimit.Memory));

    [TestCase("Thread.sleep(600000);")]
    [TestCase("Network.TCP.bind('127.0.0.1', 0).accept();")]
    [TestCase("object server = Network.TCP.bind('127.0.0.1', 0); Network.TCP.connect('127.0.0.1', server.localport).readln();")]
    [TestCase("object server = Network.TCP.bind('127.0.0.1', 0), client = Network.TCP.connect('127.0.0.1', server.localport); client.write('a'.repeat(30000000));")]
    [TestCase("Network.UDP.bind('127.0.0.1', 0).readln();")]
    [TestCase("object server = Network.TCP.bind('127.0.0.1', 0); Network.HTTP.get('http://127.0.0.1:' + server.localport).run();")]
    [TestCase("RMI.addServiceListener('::tcpip', 'bind:127.0.0.1:0'); RMI.listen();")]
    [TestCase("Posix.openprocess('sleep 600', 'r').readln();")]
    [TestCase(Parser + "Posix.mkfifo('fifo', 0600); object held = File.open('fifo', FileSystem.O_RDWR); parser.parseFile('fifo');")]
    [TestCase(Tree + "Posix.mkfifo('fifo', 0600); parser.saveToFile('fifo');")]
    [TestCase("global { object m = new Mutex(); } class T extends Thread { function run() { m.lock(); } } m.lock(); object t = new T(); t.start(); Thread.join(t);")]
    [TestCase("""
        global { atomic number inside; }
        class Relay extends Stream.Stream { object other; function __write__(string s) { inside++; while (inside < 2) { } .other.writeln(s); } }
        class T extends Thread { object target; function run() { .target.writeln('x'); } }
        object a = new Relay(), b = new Relay(), t = new T();
        a.other = b; b.other = a; t.target = b;
        t.start(); a.writeln('x');
        """)]
    public void AWaitStopsAtTheTimeLimit(string script) =>
        Assert.That(Stop(script, new FeriteOptions { Timeout = TimeSpan.FromMilliseconds(250) }), Is.EqualTo(FeriteLimit.Time));

    [Test]
    public void ThreadsShareTheStepsOfTheirRun()
    {
        const string Script = "class T extends Thread { function run() { for (number i = 0; i < 60000; i++) { } } } for (number n = 0; n < count; n++) { object t = new T(); t.start(); Thread.join(t); }";
        Assert.That(() => FeriteHost.CreateEngine(new FeriteOptions { MaxSteps = 200_000 }).Execute(Modules + "number count = 2;" + Script), Throws.Nothing);
        Assert.That(Stop("number count = 4;" + Script, new FeriteOptions { MaxSteps = 200_000 }), Is.EqualTo(FeriteLimit.Steps));
    }

    [Test]
    public void ALimitKillsTheCommandsThatTheRunLeftOpen()
    {
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { MaxSteps = 100_000 });
        ScriptScope scope = engine.CreateScope();
        Process child = null;
        scope.SetVariable("watch", new Action<long>(id => child = Process.GetProcessById((int)id)));
        const string Script = "global { object open = Posix.openprocess('echo $$; exec sleep 600', 'r'); } watch(open.readln().toLong()); while (true) { }";
        Assert.Throws<FeriteLimitException>(() => engine.Execute(Modules + Script, scope));
        using (child)
            Assert.That(child.WaitForExit(TimeSpan.FromMinutes(1)));
        engine.Runtime.Shutdown();
    }

    [TestCase(Deep + "a.join('');", "deep")]
    [TestCase(Deep + "[a].find(a.append([]));", "deep")]
    [TestCase(Deep + "JSON.stringify(a);", "too deep")]
    [TestCase("JSON.parse('['.repeat(200000));", "depth")]
    [TestCase(Parser + "parser.parseChunk('<a>'.repeat(200000));", "nested more than 1000 deep")]
    [TestCase(Tree + "parser.xpathArray('('.repeat(200000));", "cannot evaluate")]
    [TestCase(Parser + "parser.parseChunk('<!DOCTYPE a [<!ELEMENT a ' + '(b,'.repeat(20000) + 'b' + ')*'.repeat(20000) + '>]><a/>');", "too complex")]
    [TestCase("new XML.SAXParser().parseChunk('<!DOCTYPE a [<!ENTITY % e \"<!ELEMENT a ' + '&#40;b&#44;'.repeat(20000) + 'b' + ')'.repeat(20000) + '>\">%e;]><a/>');", "too complex")]
    public void DeepDataEndsInAnErrorThatCanBeCaught(string script, string complaint) =>
        Assert.That(TestEngine.Run($"{Modules} iferr {{ {script} }} fix {{ Console.print(err.str); }}"), Does.Contain(complaint));

    [TestCase(Deep + "number depth; for (a = Serialize.fromNative(Serialize.toNative(a)); a; a = a[0]) depth++; Console.print(depth);", "200000")]
    [TestCase(Parser + "Console.print(parser.parseChunk('<!DOCTYPE a [<!ELEMENT a ANY>]><a b=\"' + '(1,2)'.repeat(5000) + '\"/>'));", "true")]
    [TestCase(Needle + "s += part + 'c' + part; Console.print([s.index(part), s.toArray(part).size(), s.replace(part, '-')[-3..]]);", "[ 400000, 2, \"-c-\" ]")]
    [TestCase("Console.print(('a'.repeat(3000) + 'éb').dissect('é'.repeat(100000))[1]);", "b")]
    [TestCase("string s = 'abc'.repeat(1500000); Console.print([s.length(), s.index('aa'), s.index('ba'), s[-3..]]);", "[ 4500000, -1, -1, \"abc\" ]")]
    public void LargeOrdinaryWorkIsUnharmedByLimits(string script, string expected) =>
        Assert.That(TestEngine.Run(Modules + script, new FeriteOptions { Timeout = TimeSpan.FromMinutes(2) }), Is.EqualTo(expected));

    [TestCase("b[contains(., 'two') and not(contains(@n, 3))]")]
    [TestCase("concat(substring-before(b[2], ' '), '|', substring-after(b[2], 't'), '|', substring-before(b, 'z'), substring-after(b, ''))")]
    [TestCase("translate(b[2], 'otwo', 'OT')")]
    [TestCase("concat('contains(', contains (none, ''), translate(1.5, '.', true()), contains(1 div 0, 'Inf'))")]
    [TestCase("count(p:c[contains(name(), 'p:')] | contains)")]
    [TestCase("contains(b)")]
    public void XPathGivesTheSameUnderLimits(string expression)
    {
        string script = Modules + Parser + $$"""
            parser.parseChunk('<a xmlns:p="urn:p"><b n="1">one</b><b n="2">two too</b><b n="3">two</b><p:c/><contains/></a>');
            iferr Console.print(parser.xpathArray("{{expression}}")); fix Console.print(err.str);
            """;
        Assert.That(TestEngine.Run(script, new FeriteOptions { MaxSteps = 100_000 }), Is.Not.Empty.And.EqualTo(TestEngine.Run(script)));
    }

    /// <summary>Leaves the current run only a few steps, whatever its setup took.</summary>
    private static void Ration(int steps)
    {
        var thread = Runtime.Execution.ScriptThread.Current;
        thread.Budget.Leave(thread);
        new Runtime.Execution.Budget(thread.Budget.Limits with { MaxSteps = steps }).Join(thread);
    }

    private static FeriteLimit Stop(string script, FeriteOptions options)
    {
        using var scratch = new ScratchFolder();
        options.WorkingDirectory = scratch.Path;
        using var engine = new TestEngine(options);
        FeriteLimit limit = Assert.Throws<FeriteLimitException>(() => engine.Source(Modules + script).Execute()).Limit;
        ((FeriteContext)Microsoft.Scripting.Hosting.Providers.HostingHelpers.GetLanguageContext(engine.Engine)).Engine.CloseResources();
        return limit;
    }
}
