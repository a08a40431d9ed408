using Ferite.Languages.Tests.Support;

namespace Ferite.Languages.Tests;

internal sealed class FypeTests
{
    [TestCase("2 + 3 * 4", "14")]
    [TestCase("(2 + 3) * 4", "20")]
    [TestCase("10 - 3 - 2", "5")]
    [TestCase("7 / 2", "3")]
    [TestCase("-7 / 2", "-3")]
    [TestCase("7 / 2.0", "3.500000")]
    [TestCase("1.5 + 1 - 0.25 * 2", "2.000000")]
    [TestCase("1.0 / 0", "inf")]
    [TestCase("2147483647 + 1", "-2147483648")]
    [TestCase("-2147483648 / -1", "-2147483648")]
    [TestCase("\"20\" + \"22\"", "42")]
    [TestCase("\"9 lives\" - \"none\"", "9")]
    [TestCase("\"2.9\" * 3", "6")]
    [TestCase("\"9\" / \"2\"", "4")]
    [TestCase("\"2.9\" + 0.5", "2.500000")]
    [TestCase("integer 7.9", "7")]
    [TestCase("integer \" -12x\"", "-12")]
    [TestCase("integer \"99999999999\"", "2147483647")]
    [TestCase("double 3", "3.000000")]
    [TestCase("double \"1.5e2 m\"", "150.000000")]
    [TestCase("double \"2e+\"", "2.000000")]
    [TestCase("double \"\"", "0.000000")]
    [TestCase("(string 10) < 9", "1")]
    [TestCase("\"5\" == 5", "1")]
    [TestCase("\"pear\" > \"apple\"", "1")]
    [TestCase("1 + 1 == 2.0", "1")]
    [TestCase("(0.0 / 0) == (0.0 / 0)", "0")]
    [TestCase("3 :< 2", "12")]
    [TestCase("-16 :> 2", "-4")]
    [TestCase("12 and 10", "8")]
    [TestCase("12 or 10", "14")]
    [TestCase("12 xor 10.5", "6")]
    [TestCase("4 or 1 and 3 + 1", "2")]
    [TestCase("neg 2 + 3", "-5")]
    [TestCase("(neg 2.5) + 3", "0.500000")]
    [TestCase("not 3", "0")]
    [TestCase("not 1 == 2", "1")]
    [TestCase("no 0", "1")]
    [TestCase("no 4", "0")]
    [TestCase("no", "0")]
    [TestCase("yes", "1")]
    [TestCase("yes()", "1")]
    [TestCase("yes 0", "1")]
    [TestCase("gc", "0")]
    [TestCase("1 #* inside *# + 1 # to the end\n", "2")]
    [TestCase("\"# and #* stay *#\"", "# and #* stay *#")]
    [TestCase("\"a\\tb \\\"c\\\" \\d\"", "a\tb \"c\" \\d")]
    public void Evaluates(string expression, string printed) => Assert.That(Session.Fype().Run($"say {expression};").Output, Is.EqualTo(printed + "\n"));

    [TestCase("==", "010")]
    [TestCase("!=", "101")]
    [TestCase("<", "100")]
    [TestCase("<=", "110")]
    [TestCase(">", "001")]
    [TestCase(">=", "011")]
    public void Compares(string mark, string results) =>
        Assert.That(Session.Fype().Run($"my n; while n < 3 {{ put n {mark} 1; n = n + 1; }} put 0.5 {mark} 1; put 1.0 {mark} 1; put \"b\" {mark} \"a\";").Output, Is.EqualTo(results + results));

    [TestCase("put 1; ln; put(2); ln(); say;", "1\n2\n\n")]
    [TestCase("say 1 + put 4;", "45\n")]
    [TestCase("#* two\nlines *# put 1; #\nput 2", "12")]
    [TestCase("my a = 5, b = a + 1, c; put a; put b; put c;", "560")]
    [TestCase("my a = 5; my a; put a;", "0")]
    [TestCase("my a, b; a = b = \"x\"; put a; put b;", "xx")]
    [TestCase("my top; { put defined top; { my low; put defined low; } put defined low; my mid; } put defined mid;", "1100")]
    [TestCase("my a = 1; { my a = a + 1; put a; } put a;", "21")]
    [TestCase("my a = 1; { my a = 2; undef a; put a; } put a;", "11")]
    [TestCase("my a = 1; { undef a; my a = 2; } put defined a;", "0")]
    [TestCase("my a; put undef a; put undef(a); put defined(a);", "100")]
    [TestCase("ifnot defined x { put \"none \"; } my x = 8; if defined x { put x; }", "none 8")]
    [TestCase("if yes { put no defined x; } if no { put 2; }", "1")]
    [TestCase("if 0.5 { put 1; } if \"word\" { put 2; } if \"3\" { put 3; } ifnot 0 { put 4; }", "134")]
    [TestCase("my n = 3; while n { put n; n = n - 1; } until n == 2 { my fresh; put fresh; fresh = n = n + 1; }", "32100")]
    [TestCase("my n, sum; while n < 1000 { sum = sum + n * 2 / 2 - 0.0; incr n; } put sum;", "499500.000000")]
    [TestCase("proc area { put 2 + w * h; my left = 7; } my w = 3, h = 5; area; put left; area();", "17717")]
    [TestCase("proc p { my made; } { p; put defined made; } put defined made;", "10")]
    [TestCase("proc outer { put \"o\"; undef inner; proc inner { put \"i\"; } } put defined inner; outer; inner; outer; inner;", "0oioi")]
    [TestCase("func area { put 2 + w * h; my left = 7; } my w = 3, h = 5; area; put defined left;", "170")]
    [TestCase("func show { put n; n = 9; } func caller { my n = 4; show; put n; } my n = 1; caller; put n;", "491")]
    [TestCase("func outer { func inner { put \"i\"; } inner; } outer; outer; put defined inner;", "ii0")]
    [TestCase("func once { put 1; undef once; put 2; } once; put defined once;", "120")]
    [TestCase("my n = 3; func down { my mine = n; n = n - 1; if n { down; } put mine; } down;", "123")]
    [TestCase("my n = 2; assert 1 == decr n; put n;", "1")]
    [TestCase("my incr = 2; func assert { put incr; } assert;", "2")]
    public void Runs(string script, string printed) => Assert.That(Session.Fype().Run(script).Output, Is.EqualTo(printed));

    [TestCase("my a = 9, b = 2 + 2; put a; exit a - b; put b;", "9", 5)]
    [TestCase("func f { while 1 { put 1; end; } } f; put 2;", "1", 0)]
    public void ExitGivesTheHostAStatus(string script, string printed, long status)
    {
        Session session = Session.Fype().Run(script);
        Assert.That((session.Output, session.Result), Is.EqualTo((printed, (object)status)));
    }

    [TestCase("func f { my c = 1; }\nf; say c;", "test:2:8: 'c' is not defined")]
    [TestCase("func f { func g { } }\nf; g;", "test:2:4: 'g' is not defined")]
    [TestCase("proc p { proc q { } }\nq;", "test:2:1: 'q' is not defined")]
    [TestCase("my total; totla = 1;", "test:1:11: 'totla' is not defined; did you mean 'total'?")]
    [TestCase("proc p { proc q { } } p; p;", "test:1:15: 'q' is already defined in this scope; undef it first")]
    [TestCase("proc p { } my p;", "test:1:15: 'p' is already defined in this scope; undef it first")]
    [TestCase("proc p { } incr p;", "test:1:17: 'p' is not a variable")]
    [TestCase("say 1 / \"x\";", "test:1:7: division by zero")]
    [TestCase("assert 1 > 2;", "test:1:1: the assertion failed")]
    public void ReportsRuntimeErrors(string script, string message) => Assert.That(Session.Fype().RuntimeError(script), Is.EqualTo(message));

    [TestCase("say 1\nsay 2;", "1:6 expected ';', but found 'say'")]
    [TestCase("say 1 +;", "1:8 expected a value, but found ';'")]
    [TestCase("exit;", "1:5 expected a value, but found ';'")]
    [TestCase("say (1;", "1:7 expected ')', but found ';'")]
    [TestCase("my say;", "1:4 expected a name for the variable, but found 'say'")]
    [TestCase("defined 1;", "1:9 expected a name after 'defined', but found '1'")]
    [TestCase("f(1);", "1:2 procedures and functions take no arguments")]
    [TestCase("if 1 {\nsay 1;", "1:6 this '{' has no closing '}'")]
    [TestCase("say 1; }", "1:8 this '}' closes nothing")]
    [TestCase("say \"open;", "1:5 this string has no closing quote")]
    [TestCase("\n#* open", "2:1 this comment has no closing '*#'")]
    [TestCase("say 1 % 2;", "1:7 unexpected character '%'")]
    [TestCase("say 1.2.3;", "1:5 '1.2.3' is not a number")]
    [TestCase("say 2147483648;", "1:5 this number does not fit in a 32-bit integer")]
    public void ReportsSyntaxErrors(string script, string message) => Assert.That(Session.Fype().CompileError(script), Is.EqualTo(message));

    [TestCase("put \"once \"; my pid = fork; if pid { put \"parent of \"; put pid; } ifnot pid { put \", child\"; }", "once parent of 2, child")]
    [TestCase("my a = fork, b = fork; put a; put b; put \" \";", "23 04 20 00 ")]
    [TestCase("my n = 1; func f { my local = 5; if fork { n = 2; local = 6; } put n; put local; } f;", "2615")]
    [TestCase("my n; while n < 3 { incr n; ifnot fork { put n; exit 9; } } put \"p\";", "p123")]
    public void ForksGoOnWithTheirParentsState(string script, string printed)
    {
        Session session = Session.Fype().Run(script);
        Assert.That((session.Output, session.Result), Is.EqualTo((printed, (object)null)));
    }

    [Test]
    public void ChildrenAndParentsFailApart()
    {
        Session child = Session.Fype().Run("ifnot fork { oops; } put 1; exit 3;");
        Assert.That((child.Output, child.Result), Is.EqualTo(("1", (object)3L)));
        Assert.That(child.Errors, Does.StartWith("test:1:14: error: 'oops' is not defined"));

        var parent = Session.Fype();
        Assert.That(parent.RuntimeError("if fork { oops; } put 2;"), Does.EndWith("'oops' is not defined"));
        Assert.That(parent.Output, Is.EqualTo("2"));
    }

    [Test]
    public void ForkFailsWhenThereAreTooManyProcesses()
    {
        string output = Session.Fype().Run("my n, last; while n < 14 { last = fork; incr n; } if last < 0 { put \"-\"; } put \".\";").Output;
        Assert.That(output.Count('.'), Is.EqualTo(10_001));
        Assert.That(output, Does.Contain("-"));
    }

    [TestCase("func f { f; } f;")]
    [TestCase("proc p { while 1 { p; } } p;")]
    public void RunawayRecursionIsAnError(string script) =>
        Assert.That(Stress.OnSmallStack(() => Session.Fype().RuntimeError(script)), Does.Match("^test:1:[0-9]+: calls are nested too deeply"));

    [TestCase("(", "1", ")")]
    [TestCase("{", "", "}")]
    [TestCase("neg ", "1", "")]
    [TestCase("1 + ", "1", "")]
    [TestCase("func f {", "", "}")]
    public void DeepNestingIsAnError(string open, string middle, string close) =>
        Assert.That(Stress.OnSmallStack(() => Session.Fype().CompileError(open.Times(20_000) + middle + close.Times(20_000))), Does.EndWith("nested more than 5000 levels deep"));

    [Test]
    public void LargeScriptsRun() =>
        Assert.That(Session.Fype().Run($"my n; {"n = n + 1;".Times(5000)} {"if 1 {".Times(500)} put n {"+ 1".Times(3000)}; {"}".Times(500)}").Output, Is.EqualTo("8000"));
}
