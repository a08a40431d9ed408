using Ferite.Checking.Tests.Support;
using Ferite.Hosting;
using Ferite.Tests.Support;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Checking.Tests;

/// <summary>Scripts that run to their end get no error.</summary>
public class QuietTests
{
    public static IEnumerable<string> PassingCases() => Directory.EnumerateFiles(Repository.PathTo("Tests", "Cases"), "*.out", SearchOption.AllDirectories)
        .Select(path => Path.ChangeExtension(path, ".fe"))
        .Where(path => !File.ReadLines(path).First().Contains("exit: nonzero"))
        .Select(path => Path.GetRelativePath(Repository.PathTo("Tests", "Cases"), path))
        .Order();

    [TestCaseSource(nameof(PassingCases))]
    public void PassingCaseHasNoError(string name)
    {
        string path = Repository.PathTo("Tests", "Cases", name);
        var options = new FeriteOptions { Dialect = File.ReadLines(path).First().Contains("dialect: 0.99") ? FeriteDialect.Version099 : FeriteDialect.Standard };
        ScriptSource source = FeriteHost.CreateEngine(options).CreateScriptSourceFromFile(path);
        Assert.That(FeriteChecker.Check(source).Where(found => found.Severity == Severity.Error), Is.Empty);
    }

    [TestCase("string name = 'made'; eval(\"function $name() {}\"); made();")]
    [TestCase("class A {} eval('class modifies A { function added() {} }'); new A().added();")]
    [TestCase("eval('uses \"math\";'); Math.pi();")]
    [TestCase("function f() { return 1; } eval('function f() { return \"a\"; }'); string s = f();")]
    [TestCase("class A { function method_missing(...) {} function m(number n) {} } new A().anything(); new A().m('a');")]
    [TestCase("namespace N { function method_missing(...) {} } N.anything(1);")]
    [TestCase("function method_missing(...) {} anything(1);")]
    [TestCase("class A { function attribute_missing(string name) { return 1; } } number n = new A().anything;")]
    [TestCase("class A { function f() { return .hook() + .size; } } class B extends A { number size; function hook() { return 1; } } new B().f();")]
    [TestCase("abstract class A { function f() { .hook(); } }")]
    [TestCase("class A { function name() {} function f() { string s = .name(); } } class B extends A { function name() { return ''; } } new B().f();")]
    [TestCase("class A {} class B { function m() {} } object o = new A(); o = new B(); o.m();")]
    [TestCase("class A {} class B { function m() {} } function swap(object &o) { o = new B(); } object o = new A(); swap(o); o.m();")]
    [TestCase("class A {} class B { function m() {} } object o = new A(); object f = closure (&p) { p = new B(); }; f(o); o.m();")]
    [TestCase("class A {} class B { function m() {} } class H { object o = new A(); } function set(object h) { h.o = new B(); } object h = new H(); set(h); h.o.m();")]
    [TestCase("class A {} class B { function m() {} } object o = new A(); if (o instanceof B) o.m();")]
    [TestCase("class A {} object o = new A(); if (o.respondsToMethod('m')) o.m();")]
    [TestCase("uses 'reflection'; class A {} object o = new A(); new Object(o).setVariable('added', 1); number n = o.added;")]
    [TestCase("class A { private number n; function same(object other) { return other.n == .n; } static function of() { return new A().n; } } A.of();")]
    [TestCase("class A { protected function m() {} } class B extends A { function f() { Array.each([1]) using (v) { .m(); }; } } new B().f();")]
    [TestCase("class A { final number id; constructor(number id) { .id = id; } } object bare = new A(); bare.id = 2;")]
    [TestCase("class A { final number id; } object a = new A(); object b = new A(); a.id = 1; b.id = 2;")]
    [TestCase("final number n; if (argv.size()) n = 1; else n = 2;")]
    [TestCase("class A { array items; } final object a = new A(); a.items[] = 1; final array all = [a]; all[0].items[] = 2;")]
    [TestCase("number n = true; boolean b = 1; n = 1 < 2; float f = 1; integer i = 1.5; void v = true; v = 2;")]
    [TestCase("function either(number n) { if (n) return 'a'; return 1; } string s = either(1); number n = either(0);")]
    [TestCase("function f(...) { return fncArgs; } 'a' =~ m/(a)/; string s = r1 + err.errstr; array a = argv;")]
    [TestCase("function f(number n) {} number f = 1; f(f); void space = Console; space.print('');")]
    [TestCase("uses 'clr'; array a = new System.Collections.ArrayList(); number n = 'abc'.Length + 'abc'.IndexOf('b');")]
    [TestCase("array a = ['key' => 1]; a.key = a.key + 1;")]
    [TestCase("protocol P { function m(); } class A implements P {} class modifies A { function m() {} }")]
    [TestCase("class A { static function make() { return new self(); } function invoke(number n) {} } A.make()(1);")]
    public void CorrectScriptHasNoFault(string script)
    {
        Assert.That(Checks.Faults(script), Is.Empty);
        Assert.That(() => Checks.Source(script).Execute(), Throws.Nothing);
    }

    [TestCase("iferr { number n = »'a'; } fix {}")]
    [TestCase("monitor { Array.each([1]) using (v) { number n = »'a'; }; } handle {}")]
    [TestCase("function inner() { number n = »'a'; } function outer() { inner(); } iferr outer(); fix {}")]
    [TestCase("class A { number n = »'a'; } iferr new A(); fix {}")]
    [TestCase("function attempt() { iferr deliver(); fix {} } attempt() using { number n = »'a'; };")]
    [TestCase("function attempt(object code) { iferr code.invoke(); fix {} } function check(object code) { attempt(code); } check(closure { number n = »'a'; });")]
    [TestCase("object bad = closure { number n = »'a'; }; iferr bad(); fix {}")]
    [TestCase("array all = [closure { number n = »'a'; }]; iferr all[0](); fix {}")]
    public void CaughtFaultIsAWarning(string script)
    {
        Checks.ExpectOnly(Checks.Faults(script), script, Severity.Warning, "FE1303", "cannot assign");
        Assert.That(() => Checks.Source(script).Execute(), Throws.Nothing);
    }

    [Test]
    public void EvalHidesNoFaultOfDeclaredTypes() =>
        Assert.That(Checks.Codes(Checks.Faults("eval(argv[0]); nowhere(); number n = 'a'; final number f = 1; f++;")), Is.EqualTo(new[] { "FE1303", "FE1307" }));

    [TestCase("number count; include(argv[0]); »cuont++; other++;", "FE1301")]
    [TestCase("include(argv[0]); Console.»pirntln(1); Console.added();", "FE1302")]
    public void NearMissIsAWarningEvenWithUnseenCode(string script, string code) => Checks.ExpectOnly(Checks.Faults(script), script, Severity.Warning, code, "did you mean");

    [Test]
    public void AChainTooLongToFollowFallsBackOnDeclaredTypes()
    {
        string chain = string.Concat(Enumerable.Range(0, 100).Select(i => $"function f{i}() {{ return f{i + 1}(); }}\n"));
        Assert.That(Checks.Codes(Checks.Faults(chain + "function f100() { return 1; } void v = 'a'; number n = f0(); string s = 1;")), Is.EqualTo(new[] { "FE1303" }));
    }
}
