using IronPython.Hosting;

namespace Ferite.PublicApi.Tests.Mixing;

public class PythonCallsFeriteTests
{
    private const string Rules = """
        global { number limit = 2; array list = [10, 20, 30]; array table = ['a' => 1, 'b' => [2]]; array none; }
        function twice(number n) { return 2 * n; }
        function size(array a) { return a.size(); }
        function getLimit() { return limit; }
        function call(object f) { return f(20) + 1; }
        function adder(number n) { return closure (m) { return n + m; }; }
        function give(number n) { return deliver(n); }
        function fail() { raise new Error("refused"); }
        namespace Shop { number rate = 3; function price(number n) { return n * Shop.rate; } }
        class Rule {
            string name;
            private number secret;
            function constructor(string name) { .name = name; }
            function applies(number n) { return n > limit; }
            static function kind() { return "rule"; }
            function toString() { return "rule " + .name; }
        }
        class Ghost { function method_missing(...) { return arguments().join(","); } }
        """;

    private ScratchFolder _folder;
    private ScriptEngine _python;

    private ScriptEngine Ferite => _python.Runtime.GetEngine("ferite");

    [OneTimeSetUp]
    public void CreateRuntime()
    {
        _folder = new ScratchFolder();
        _folder.Write("rules.fe", Rules);
        _python = CreatePython();
    }

    [OneTimeTearDown]
    public void RemoveFiles() => _folder.Dispose();

    [TestCase("rules.twice(4), rules.twice(0.25), rules.twice(2 ** 40), rules.limit, rules.Shop.price(2)", "(8, 0.5, 2199023255552, 2, 6)")]
    [TestCase("type(rules.twice(1)) is int, type(rules.list[0]) is int, 'abcde'[rules.twice(1)], list(range(rules.limit))", "(True, True, 'c', [0, 1])")]
    [TestCase("rules.Rule('a').applies(3), rules.Rule('b').name, rules.Rule.kind()", "(True, 'b', 'rule')")]
    [TestCase("rules.Ghost().fly(1, 'x'), getattr(rules.Ghost(), 'swim')()", "('1,x,fly', 'swim')")]
    [TestCase("str(rules.Rule('a')), '%s' % rules.Rule('b'), '{}'.format(rules.Rule('c')), str(rules.list)", "('rule a', 'rule b', 'rule c', '[ 10, 20, 30 ]')")]
    [TestCase("len(rules.list), [n + 1 for n in rules.list], sum(rules.list), 20 in rules.list, sorted(rules.list, reverse=True)", "(3, [11, 21, 31], 60, True, [30, 20, 10])")]
    [TestCase("rules.list[0], rules.list[-1], rules.table['b'][0], rules.table.a, list(rules.list[1:]), list(rules.list[::-1])", "(10, 30, 2, 1, [20, 30], [30, 20, 10])")]
    [TestCase("list(rules.table.keys()), dict(rules.table)['a'], [k for k, v in rules.table.items()], rules.table.get('z', 5), rules.table.get('a')", "(['a', 'b'], 1, ['a', 'b'], 5, 1)")]
    [TestCase("rules.list == [10, 20, 30], rules.list != [1], rules.table == {'b': [2], 'a': 1}", "(True, True, True)")]
    [TestCase("bool(rules.list), bool(rules.none), not rules.none, bool(rules.Rule('a')), 1 if rules.Ghost() else 0, 1 if rules.none else 0", "(True, False, True, True, 1, 0)")]
    [TestCase("rules.size([1, 2]), rules.size((1,)), rules.size({'a': 1}), rules.size(rules.list), rules.call(lambda n: n * 2)", "(2, 1, 1, 3, 41)")]
    [TestCase("rules.adder(1)(2), list(map(rules.twice, [1, 2])), sorted([1, 2], key=rules.adder(0)), rules.twice(*[3])", "(3, [2, 4], [1, 2], 6)")]
    [TestCase("hasattr(rules.Rule('a'), 'name'), hasattr(rules.Rule('a'), 'secret'), hasattr(rules, 'nothing'), 'applies' in dir(rules.Rule('a')), 'twice' in dir(rules)", "(True, False, False, True, True)")]
    [TestCase("rules.give(1, lambda n: 'ab'[n]), rules.give(2, rules.twice)", "('b', 4)")]
    [TestCase("callable(rules.twice), len({rules.Rule('a'), rules.Rule('a')})", "(True, 2)")]
    public void PythonUsesFeriteValues(string expression, string expected) => Assert.That(Run($"result = repr(({expression}))"), Is.EqualTo(expected));

    [TestCase("r = rules.Rule('a'); r.name += 'b'; result = r.name", "ab")]
    [TestCase("rules.limit = 5; result = str(rules.getLimit()); rules.limit = 2", "5")]
    [TestCase("a = rules.list; a[0] = 1; a.append(2); t = rules.table; t['c'] = 3; result = str(a) + str(t['c'])", "[ 1, 20, 30, 2 ]3")]
    [TestCase("a = rules.list; b = a + [1]; b += [2]; result = str(a) + str(b)", "[ 10, 20, 30 ][ 10, 20, 30, 1, 2 ]")]
    [TestCase("from rules import twice, Rule; result = Rule(str(twice(2))).name", "4")]
    [TestCase("from rules import *; result = str(twice(3))", "6")]
    [TestCase("result = str(sum(rules.twice(i) for i in range(5000)))", "24995000")]
    [TestCase("try: rules.fail()\nexcept Exception as e: result = str(e)", "refused")]
    [TestCase("try: rules.list[3]\nexcept IndexError: result = 'index'", "index")]
    [TestCase("try: rules.Rule('a').nothing()\nexcept AttributeError: result = 'attribute'", "attribute")]
    [TestCase("try: rules.call(lambda n: n / 0)\nexcept ZeroDivisionError: result = 'zero'", "zero")]
    public void PythonStatementsWork(string statements, string expected) => Assert.That(Run(statements), Is.EqualTo(expected));

    [TestCase("ferite")]
    [TestCase("python")]
    [TestCase("neither")]
    public void TheTwoShareAScope(string owner)
    {
        ScriptScope scope = owner == "neither" ? _python.Runtime.CreateScope() : _python.Runtime.GetEngine(owner).CreateScope();
        _python.Execute("def square(n): return n * n\nbase = 3", scope);
        Ferite.Execute("number position = square(base) - 8; class Box { number n = 4; } function bump() { base++; }", scope);
        _python.Execute("bump()\nresult = 'xyz'[position] + str(Box().n + base)", scope);
        Assert.That(Ferite.Execute<string>("result", scope), Is.EqualTo("y8"));
    }

    [Test]
    public void EachEnginesOperationsTakeTheOthersObjects()
    {
        object rule = _python.Operations.CreateInstance(Ferite.Execute<object>(Rules + " Rule"), "a");
        Assert.That((object)_python.Operations.InvokeMember(rule, "applies", 3), Is.True);
        ScriptScope scope = _python.CreateScope();
        _python.Execute("class C:\n def m(self, n): return n + 1", scope);
        object instance = Ferite.Operations.CreateInstance((object)scope.GetVariable("C"));
        Assert.That((object)Ferite.Operations.InvokeMember(instance, "m", 1), Is.EqualTo(2));
        Assert.That(Ferite.Operations.IsCallable((object)Ferite.Operations.GetMember(instance, "m")), Is.True);
    }

    [Test]
    public void DotNetTypesStillResolveWithPythonLoaded()
    {
        _python.Execute("import clr, System");
        Assert.That(Ferite.Execute<int>("uses 'clr'; System.Math.Max(1, 2)"), Is.EqualTo(2));
    }

    [Test]
    public void TwoRuntimesEachHaveTheirOwnModule()
    {
        ScriptEngine other = CreatePython();
        other.Execute("import rules; rules.limit = 9");
        Assert.That((Run("result = str(rules.getLimit())"), other.Execute<int>("__import__('rules').getLimit()")), Is.EqualTo(("2", 9)));
    }

    private ScriptEngine CreatePython()
    {
        ScriptEngine python = FeriteHost.CreateRuntime(null, Python.CreateLanguageSetup(null)).GetEngine("python");
        python.SetSearchPaths([_folder.Path]);
        return python;
    }

    private string Run(string statements)
    {
        ScriptScope scope = _python.CreateScope();
        _python.Execute("import rules\n" + statements, scope);
        return scope.GetVariable<string>("result");
    }
}
