using Ferite.Hosting;
using Ferite.Tests.Support;

namespace Ferite.Tests.Language;

[Parallelizable(ParallelScope.All)]
public class MessageTests
{
    [Test]
    public void SyntaxErrorsAreAllReportedWithTheirLines() =>
        Assert.That(Scripts.Report("number a = 1 +;\nif (a) {\n\ta = 2\n\ta = (3;\n}\nfunction f(a) { }\n"), Is.EqualTo("""
            test.fe:1:15: error: expected an expression, but found ';'
                number a = 1 +;
                              ^
            test.fe:3:7: error: expected ';' at the end of the statement
                	a = 2
                	     ^
            test.fe:4:8: error: expected ')', but found ';'
                	a = (3;
                	      ^
            test.fe:6:12: error: expected the parameter's type (void takes anything), but found 'a'
                function f(a) { }
                           ^
            """));

    [TestCase("string s = \"open;", "1:12: error: this string is never closed")]
    [TestCase("/* /* */", "1:1: error: this comment is never closed")]
    [TestCase("function f() {\nif (1) {\n}", "1:14: error: this '{' is never closed")]
    [TestCase("number n = 09;", "1:12: error: '09' is not a valid number: a leading 0 means octal")]
    [TestCase("string s = \"${1 +}\";", "1:19: error: expected an expression, but found '}'")]
    [TestCase("string s = \"\\777\";", "1:13: error: the escape \\777 is more than a byte can hold")]
    [TestCase("number class;", "1:8: error: expected the name of a variable, but 'class' is a reserved word")]
    [TestCase("1 = 2;", "1:1: error: only a variable, an attribute or an element can be assigned to")]
    [TestCase("array a; a[];", "1:10: error: '[]' appends")]
    [TestCase("native function f() { return 'x' #y; }", "1:1: error: native code written in C is not supported")]
    [TestCase("module-header { #include <x.h> }", "1:1: error: native code written in C is not supported")]
    [TestCase("class A { expansion [twice #x] { #x #x } }", "1:11: error: expansion macros are not supported")]
    [TestCase("class A { final final number n; }", "1:17: error: 'final' repeats")]
    [TestCase("function f() {}\nfunction f() {}", "2:10: error: 'f' is already declared with these parameters on line 1")]
    [TestCase("function f(number n) { string n; }", "1:31: error: 'n' is already declared in this block")]
    [TestCase("string s; s =~ m/(/;", "1:16: error: bad regular expression")]
    [TestCase("string s; s =~ m/a/q;", "1:16: error: 'q' is not a regular expression flag")]
    [TestCase("uses \"absent\";", "1:6: error: cannot find a module or script named \"absent\"")]
    [TestCase("class B extends A { }", "1:17: error: unknown class 'A'")]
    [TestCase("protocol P { function f(number n); } class A implements P { }", "1:57: error: class A does not implement P: it has no function f(number n)")]
    [TestCase("class A { [absent 1]; }", "1:12: error: A has no directive absent(number)")]
    public void CompileErrorsHaveOneMessage(string script, string start)
    {
        string report = Scripts.Report(script);
        Assert.That(report, Does.StartWith("test.fe:" + start));
        Assert.That(report.Split('\n'), Has.Length.EqualTo(3), report);
    }

    [TestCase("Console.println(1);", "1:1: error: unknown name 'Console'; add: uses \"console\";")]
    [TestCase("function total() {} totle();", "1:21: error: unknown function 'totle'")]
    [TestCase("function total() {} totla();", "1:21: error: unknown function 'totla'; did you mean 'total'?")]
    [TestCase("class A { number size; function f() return size; } new A().f();", "1:44: error: unknown name 'size'; to reach a member of A, write '.size'")]
    [TestCase("number n; n = 'x';", "1:13: error: cannot assign a string to 'n', which is a number")]
    [TestCase("1 + 'x';", "1:3: error: cannot apply '+' to a number and a string")]
    [TestCase("[1, 2][2];", "1:7: error: position 2 is out of range: the array has size 2")]
    [TestCase("object o; o.run();", "1:13: error: cannot call method 'run' on null")]
    [TestCase("class A { static number n; } new A().n;", "1:38: error: an object of class A has no attribute 'n'; it is static, so write A.n")]
    [TestCase("function f(number n) {} function f(array a) {} f('x');", "1:48: error: f cannot be called with (string); it takes (number n) or (array a)")]
    [TestCase("class Late extends Error {} raise new Late('too late');", "1:29: error: Late: too late")]
    [TestCase("eval('1 +;');", "1:1: error: <eval>:1:4: expected an expression")]
    public void RuntimeErrorsSayWhereAndWhy(string script, string start) => Assert.That(Scripts.Report(script), Does.StartWith("test.fe:" + start));

    [Test]
    public void AnUncaughtErrorShowsTheCalls([Values] FeriteCompilation mode)
    {
        const string Script = """
            namespace Shop { class Till { function split(number ways) {
                return 12 / ways;
            } } }
            function down(number n, number ways) { return n == 0 ? new Shop.Till().split(ways) : down(n - 1, ways); }
            for (number ways = 30000; ; ways--)
                [ways].each() using (w) { down(3, w); };
            """;
        Assert.That(Scripts.Report(Script, new FeriteOptions { Compilation = mode }), Is.EqualTo("""
            test.fe:2:15: error: division by zero
                    return 12 / ways;
                              ^
              at Shop.Till.split (test.fe:2)
              at down (test.fe:4)
              at down (test.fe:4), 3 times
              at closure in top level (test.fe:6)
              at top level (test.fe:6)
            """));
    }

    [Test]
    public void BreakOutsideALoopIsAWarning()
    {
        using var engine = new TestEngine();
        Assert.That(engine.Source("break; return 1;").Execute<int>(), Is.EqualTo(1));
        Assert.That(engine.Errors, Does.StartWith("test.fe:1:1: warning: 'break' is outside any loop"));
    }
}
