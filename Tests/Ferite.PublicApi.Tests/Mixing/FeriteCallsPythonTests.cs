using IronPython.Hosting;

namespace Ferite.PublicApi.Tests.Mixing;

public class FeriteCallsPythonTests
{
    private const string Tools = """
        from helper import offset
        rate = 2
        numbers = [10, 20, 30]
        table = {'a': 1, 'b': [2, 3]}
        def add(a, b=offset): return a + b
        def kinds(*values): return ' '.join(type(v).__name__ for v in values)
        def pick(i): return ['x', 'y', 'z'][i] + 'abc'[i] * i + str(len(range(i)))
        def apply(f, *args): return f(*args)
        def by(key): return sorted(numbers, key=key)
        def total(values): return sum(values)
        def count(n):
            for i in range(n): yield i
        def pair(): return (1, 'two')
        def nothing(): return None
        def big(): return 2 ** 40
        def get_rate(): return rate
        class Refused(Exception): pass
        def fail(): raise ValueError('no good')
        def refuse():
            error = Refused('not today')
            error.code = 7
            raise error
        def catch(f):
            try: f()
            except ValueError as e: return 'value ' + str(e)
            except Exception as e: return 'other ' + str(e)
        class Point:
            made = 'py'
            def __init__(self, x, y): self.x, self.y = x, y
            def scaled(self, by): return Point(self.x * by, self.y * by)
            @property
            def size(self): return self.x + self.y
            @staticmethod
            def origin(): return Point(0, 0)
            def __add__(self, other): return Point(self.x + other.x, self.y + other.y)
            def __neg__(self): return self.scaled(-1)
            def __eq__(self, other): return isinstance(other, Point) and self.x == other.x
            def __getitem__(self, i): return (self.x, self.y)[i]
            def __iter__(self): return iter((self.x, self.y))
            def __call__(self, n): return self.x * n
            def __str__(self): return '<%d %d>' % (self.x, self.y)
        """;

    private readonly Dictionary<FeriteCompilation, ScriptEngine> _engines = [];
    private ScratchFolder _folder;

    [OneTimeSetUp]
    public void WriteFiles()
    {
        _folder = new ScratchFolder();
        _folder.Write("tools.py", Tools);
        _folder.Write("helper.py", "offset = 100");
        _folder.Write("broken.py", "x = 1\ndef (:");
        _folder.Write("failing.py", "raise KeyError('at import')");
    }

    [OneTimeTearDown]
    public void RemoveFiles() => _folder.Dispose();

    [TestCase("return [tools.add(1, 2), tools->add(1), tools.add('a', 'b'), tools.add(0.5, 1), tools.big(), tools.nothing()];", """[ 3, 101, "ab", 1.500000, 1099511627776, null ]""")]
    [TestCase("return tools.kinds(1, 5000000000, 1.5, 'a', true, null);", "int int float str bool NoneType")]
    [TestCase("return [tools.numbers == [10, 20, 30], [10, 20, 30] == tools.numbers, tools.numbers != [1]];", "[ true, true, true ]")]
    [TestCase("return tools.pick(1 + 1);", "zcc2")]
    [TestCase("object f = tools.add; return f(1, 2) + f.invoke(3, 4);", "10")]
    [TestCase("tools.rate = 3; tools.rate++; return tools.get_rate();", "4")]
    [TestCase("object p = new tools.Point(1, 2); p.x = 5; p->y += 1; p.extra = 'e'; return [p.x, p->y, p.size, p.extra, p.scaled(2)];", """[ 5, 3, 8, "e", <10 6> ]""")]
    [TestCase("object p = tools.Point(1, 2); return [p + p, -p, p == tools.Point.origin(), p[1], p(7), tools.Point.made, p.toArray()];", """[ <2 4>, <-1 -2>, false, 2, 7, "py", [ 1, 2 ] ]""")]
    [TestCase("object p = new tools.Point(1, 2); return [p instanceof tools.Point, tools.numbers instanceof tools.Point, p == null, p == 1];", "[ true, false, false, false ]")]
    [TestCase("return [tools.numbers[0], tools.numbers[-1], tools.table['b'][1], tools.pair()[1], tools.numbers, tools.numbers.index(20)];", """[ 10, 30, 3, "two", [10, 20, 30], 1 ]""")]
    [TestCase("object l = tools.numbers.copy(); l[0] = 1; l[1] += 1; l.append(4); array a = l; return a;", "[ 1, 21, 30, 4 ]")]
    [TestCase("object d = tools.table.copy(); d['c'] = 5; d[1] = 6; return [d['c'], d[1], d.get('z', 0), d.Count, tools.numbers.Count];", "[ 5, 6, 0, 4, 3 ]")]
    [TestCase("number n; tools.numbers.each() using (v) { n += v; }; tools.count(4).each() using (v) { n += v; }; new tools.Point(1, 2).each() using (v) { n += v; }; return n;", "69")]
    [TestCase("number n; tools.table.each() using (k, v) { n += k.length(); }; tools.table.items().each() using (p) { n += p[0].length(); }; return n + tools.table.toArray()['a'];", "5")]
    [TestCase("return [tools.apply(closure (a, b) { return a - b; }, 5, 3), tools.apply(twice, 4), tools.by() using (n) { return -n; }];", "[ 2, 8, [30, 20, 10] ]")]
    [TestCase("return tools.total([1, 2, 3]) + size(tools.numbers) + tools.numbers.Where(closure (n) { return n > 10; }).Count();", "11")]
    public void ScriptsUsePythonValues(string body, string expected) => Assert.That(Run(body, calls: 40), Is.EqualTo(expected));

    [TestCase("iferr tools.fail(); fix return err.str;", "no good")]
    [TestCase("iferr tools.refuse(); fix return err.str + err.exception.Message + err.exception.code;", "not todaynot today7")]
    [TestCase("iferr tools.refuse(); fix return [err.exception instanceof tools.Refused, err.exception instanceof tools.Point];", "[ true, false ]")]
    [TestCase("iferr tools.numbers[9]; fix return err.str.Contains('range');", "true")]
    [TestCase("iferr tools.table['none']; fix return err.str.Contains('none');", "true")]
    [TestCase("iferr tools.none(); fix return err.str;", "the module has no member 'none'")]
    [TestCase("iferr tools.Point(1, 2).none; fix return err.str;", "'Point' object has no attribute 'none'")]
    [TestCase("iferr tools.add(); fix return err.str.Contains('add()');", "true")]
    [TestCase("iferr tools.apply() using { raise new Error('mine', 4); }; fix return err.str + err.num;", "mine4")]
    [TestCase("return tools.catch() using { tools.fail(); };", "value no good")]
    [TestCase("return tools.catch() using { raise new Error('mine'); };", "other mine")]
    public void ErrorsCrossInBothDirections(string body, string expected) => Assert.That(Run(body, calls: 3), Is.EqualTo(expected));

    [Test]
    public void AHotLoopCallsPython() => Assert.That(Run("number n; for (number i = 0; i < 3000; i++) n = tools.add(n, tools.numbers[i % 3]); return n;", calls: 1), Is.EqualTo("60000"));

    [Test]
    public void AFileIsFoundWithoutItsExtension() => Assert.That(Engine(FeriteCompilation.Adaptive).Execute<int>("uses 'helper'; helper.offset"), Is.EqualTo(100));

    [Test]
    public void AFaultyFileIsReported()
    {
        ScriptEngine engine = Engine(FeriteCompilation.Adaptive);
        SyntaxErrorException error = Assert.Throws<SyntaxErrorException>(() => engine.Execute("uses 'broken.py';"));
        Assert.That(engine.GetService<ExceptionOperations>().FormatException(error), Does.Contain("broken.py:2"));
        Assert.That(() => engine.Execute("uses 'failing.py';"), Throws.TypeOf<FeriteException>().With.Message.Contains("at import"));
    }

    [Test]
    public void RecursionThroughPythonEndsInAnError([Values] FeriteCompilation mode) => Assert.That(
        SmallStack.FailureOf(() => Engine(mode).Execute("uses 'tools.py'; function f() { return tools.apply(f); } f();")),
        Is.TypeOf<FeriteException>().With.Message.EqualTo("recursion is too deep"));

    private string Run(string body, int calls) => Tiers.Run(
        body, options => Engine(options.Compilation).CreateScope(), "uses 'tools.py'; function twice(number n) { return 2 * n; } function size(array a) { return a.size(); }", calls);

    private ScriptEngine Engine(FeriteCompilation mode) => _engines.GetValueOrDefault(mode) ?? (_engines[mode] =
        FeriteHost.CreateRuntime(new FeriteOptions { Compilation = mode, SearchPaths = [_folder.Path] }, Python.CreateLanguageSetup(null)).GetEngine("ferite"));
}
