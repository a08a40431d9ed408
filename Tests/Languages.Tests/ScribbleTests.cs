using Ferite.Languages.Tests.Support;

namespace Ferite.Languages.Tests;

internal sealed class ScribbleTests
{
    /// <summary>Two lines, so a test's own code starts on line 3.</summary>
    public const string Prelude = """
        package console := import("console"); package sys := import("sys"); type Pet := struct { name : string, age : int, pal : Pet }
        func Show(n : int) { Show(sys.String(n)); } func Show(b : bool) { Show(sys.String(b)); } func Show(f : float32) { Show(sys.String(f)); } func Show(s : string) { console.Log(s); console.Log(" "); }

        """;

    public static string Program(string body, string declarations = "") => $"{Prelude}func main() {{\n{body}\n}}\n{declarations}";

    [TestCase("5 + 5 * 5 + 5", "55")]
    [TestCase("(3 + 4) * (1 + 1)", "14")]
    [TestCase("9 / 2 * 4", "16")]
    [TestCase("-3 + 5 * -2", "-4")]
    [TestCase("-(2 + 1)", "-3")]
    [TestCase("2147483647 + 1", "-2147483648")]
    [TestCase("-2147483648 / -1", "-2147483648")]
    [TestCase("7f / 2f - -0.25f", "3.75")]
    [TestCase("1f / 3f", "0.333333")]
    [TestCase("1234567f", "1.23457e+06")]
    [TestCase("100000f", "100000")]
    [TestCase("0.0001f", "0.0001")]
    [TestCase("0.00001f", "1e-05")]
    [TestCase("1f / 0f", "inf")]
    [TestCase("1 + 1 = 2", "true")]
    [TestCase("1 < 2 = 2f >= 3f", "false")]
    [TestCase("2 <= 2 and 2 > = 2 and 3 > 2 and 1 ! = 2", "true")]
    [TestCase("true != false", "true")]
    [TestCase("false or true", "true")]
    [TestCase("true and false", "false")]
    [TestCase("true or true and false", "false")]
    [TestCase("!false", "true")]
    [TestCase("sys.Concat(\"a\", \"b\") = \"ab\"", "true")]
    [TestCase("[1]int = [1]int", "false")]
    [TestCase("nil = nil", "true")]
    [TestCase("len([70]bool) + len(\"abc\") + len([2000]Pet)", "2073")]
    [TestCase("1 /* in\nside */ + 1 // to the end\n", "2")]
    [TestCase("\"a\\n// b\"", "a\n// b")]
    [TestCase("sys.Pow(3, 4)", "81")]
    [TestCase("sys.Pow(2, -1) + sys.Pow(-1, -3) + sys.Pow(0, 0)", "0")]
    [TestCase("sys.Pow(4f, 0.5f) + sys.Sqrt(6.25f)", "4.5")]
    [TestCase("sys.Float32(3) / 2f", "1.5")]
    [TestCase("sys.Int(-2.9f)", "-2")]
    [TestCase("sys.Mod(-7, 3)", "-1")]
    [TestCase("sys.Compare(\"a\", \"c\")", "-1")]
    public void Evaluates(string expression, string printed) => Assert.That(Output($"Show({expression});"), Is.EqualTo(printed));

    [TestCase("console.Log(\"a\\n\"); console.Write(\"b\"); sys.Log(\"c\"); sys.Write(\"d\");", "a\nbcd")]
    [TestCase("var a := 2; var _b1 : int := 3; var c : float32 := sys.Float32(a); a := _b1 := 7; Show(a); Show(c);", "7 2")]
    [TestCase("var i : int; var f : float32; var b : bool; var s : string; Show(i); Show(f); Show(b); Show(s = nil);", "0 0 false true")]
    [TestCase("var n := 1; if true then { n := 2; } Show(n);", "2")]
    [TestCase("if false then { var n := 1; } Show(n); n := 3; Show(n);", "0 3")]
    [TestCase("var n := 0; Show(n++); Show(++n); Show(n--); Show(--n); Show(n++ = 0);", "0 2 2 0 true")]
    [TestCase("var n := 0; Show(false and n++ = 0); Show(true or n++ = 0); Show(n);", "false true 0")]
    [TestCase("var total := 0; for var i := 0; i < 5; i++ do { total := total + i; } Show(total); Show(i);", "10 5")]
    [TestCase("var n := 3; while n > 0 do { var fresh : int; Show(fresh + n--); fresh := 9; }", "3 2 1")]
    [TestCase("if 1 = 2 then Show(1); else if 2 = 2 then Show(2); else { Show(3); } if true then if false then Show(4); else Show(5);", "2 5")]
    [TestCase("Show(1); if true then return; Show(2);", "1")]
    [TestCase("var a := [3]int; a[1] := 8; Show(a[0]); Show(a[1]); Show([1]bool[0]); Show([1]string[0] = nil);", "0 8 false true")]
    [TestCase("var grid := [2]array(int); Show(grid[0] = nil); grid[0] := [4]int; grid[0][3] := 6; Show(grid[0][3]);", "true 6")]
    [TestCase("var a := [3]int; var i := 0; a[i] := ++i; a[i++] := i + a[i - 2]; Show(a[0]); Show(a[1]); Show(i + a[--i]);", "1 3 5")]
    [TestCase("var p := Pet{\"Rex\", 4, nil}; var q := Pet{\"Tom\", 2, p}; q->pal->name := \"Max\"; Show(p->name); Show(q->age); Show(q->pal = p);", "Max 2 true")]
    [TestCase("var seen := [3]int; for var i := 0; i < 300; i++ do seen[sys.RandomInt(3)] := 1; Show(seen[0] + seen[1] + seen[2]);", "3")]
    public void Runs(string body, string printed) => Assert.That(Output(body), Is.EqualTo(printed));

    [TestCase("var n := 1; Change(n); Show(n);", "func Change(n : int) { n := 2; }", "1")]
    [TestCase("var a := [1]int; Fill(a); Show(a[0]);", "func Fill(a : array(int)) { if len(a) > 0 then { a[0] := 4; } }", "4")]
    [TestCase("var a := [1]int; Swap(a); Show(a[0]);", "func Swap(a : array(int)) { a := [1]int; a[0] := 4; }", "0")]
    [TestCase("Show(Even(101)); Show(Odd(101));", "func Even(n : int) : bool { if n = 0 then return true; return Odd(n - 1); } func Odd(n : int) : bool { if n = 0 then return false; return Even(n - 1); }", "false true")]
    [TestCase("Show(1 + Fib(15));", "func Fib(n : int) : int { if n < 2 then return n; var a := Fib(n - 1); return a + Fib(n - 2); }", "611")]
    [TestCase("Show(Gcd(12, 18));", "func Gcd(a : int, b : int) : int { if b = 0 then return a; else return Gcd(b, sys.Mod(a, b)); }", "6")]
    [TestCase("for var i := 0; i < 2; i++ do Show(F(i));", "func F(n : int) : int { if n = 0 then { var kept := 5; } return kept; }", "5 0")]
    [TestCase("Show(1 + Root(49));", "func Root(n : int) : int { var r := 0; while true do { if r * r >= n then return r; r++; } }", "8")]
    [TestCase("Show(F(nil)); Show(F(1)); Show(F(1, 2));", "func F(p : Pet) : int { return 1; } func F(n : int) : int { return 2; } func F(a : int, b : int) : int { return 3; }", "1 2 3")]
    [TestCase("var t := Tree{[1]Leaf}; t->leaves[0] := Leaf{t}; Show(t->leaves[0]->tree = t);", "type Tree := struct { leaves : array(Leaf) } type Leaf := struct { tree : Tree }", "true")]
    public void CallsFunctions(string body, string declarations, string printed) => Assert.That(Output(body, declarations), Is.EqualTo(printed));

    [Test]
    public void PassesManyArguments()
    {
        string parameters = string.Concat(Enumerable.Range(0, 20).Select(index => $"n{index} : int, "));
        Assert.That(Output($"Show(F({"1, ".Times(19)} 2, Pet{{\"\", 4, nil}}));", $"func F({parameters} p : Pet) : int {{ return n0 + n19 + p->age; }}"), Is.EqualTo("7"));
    }

    [Test]
    public void ReadsLines()
    {
        var session = Session.Scribble(new EngineOptions { Timeout = TimeSpan.FromHours(1) });
        session.Engine.Runtime.IO.SetInput(Stream.Null, new StringReader("one\n"), System.Text.Encoding.UTF8);
        Assert.That(session.Run(Program("Show(console.ReadLine()); Show(len(console.ReadLine()));")).Output, Is.EqualTo("one 0 "));
    }

    [TestCase("1 + 2 * 3", "test:4:12: warning: Scribble works from left to right, so the '+' comes before this '*'")]
    [TestCase("8 - 2 / 2", "test:4:12: warning: Scribble works from left to right, so the '-' comes before this '/'")]
    [TestCase("true or true and true", "test:4:19: warning: Scribble works from left to right, so the 'or' comes before this 'and'")]
    [TestCase("(1 + 2) * 3 + (4 * 5) - 6", "")]
    [TestCase("1 + 2 < 3 * 4 and true or false", "")]
    public void WarnsWhereTheUsualReadingDiffers(string expression, string warning) =>
        Assert.That(Session.Scribble().Run(Program($"Show({expression});")).Errors.Split(';')[0], Is.EqualTo(warning));

    [TestCase("Show(1 / (1 - 1));", "4:8: division by zero")]
    [TestCase("sys.Mod(1, 0);", "4:5: division by zero")]
    [TestCase("var a := [2]int; a[2] := 1;", "4:19: index 2 is outside the array, whose length is 2")]
    [TestCase("[2]int[-1];", "4:7: index -1 is outside the array, whose length is 2")]
    [TestCase("var a : array(int); a[0];", "4:22: the array is nil")]
    [TestCase("var a : array(int); len(a);", "4:21: nil has no length")]
    [TestCase("var p : Pet; p->age := 1;", "4:17: the structure is nil, so it has no field 'age'")]
    [TestCase("[-1]int;", "4:1: an array cannot have the length -1")]
    [TestCase("[2147483647]int;", "4:1: there is not enough memory for an array of length 2147483647")]
    [TestCase("console.Log(nil);", "4:9: the string is nil")]
    [TestCase("sys.RandomInt(0);", "4:5: RandomInt needs a limit above 0, not 0")]
    public void ReportsRuntimeErrors(string body, string message) => Assert.That(Session.Scribble().RuntimeError(Program(body)), Is.EqualTo("test:" + message));

    [Test]
    public void APathWithoutAReturnWarnsAndThenFails()
    {
        var session = Session.Scribble();
        Assert.That(session.RuntimeError(Program("Show(F(1)); F(0);", "func F(n : int) : int { if n > 0 then return n; }")), Is.EqualTo("test:6:49: F ended without returning int"));
        Assert.That(session.Output, Is.EqualTo("1 "));
        Assert.That(session.Errors, Does.StartWith("test:6:49: warning: F may end without returning int"));
    }

    [TestCase(0)]
    [TestCase(3000)]
    public void RunawayRecursionIsAnError(int variables)
    {
        string declarations = string.Concat(Enumerable.Range(0, variables).Select(index => $"var v{index} := n;"));
        string script = Program("F(0);", $"func F(n : int) : int {{ {declarations} return 1 + F(n + 1); }}");
        Assert.That(Stress.OnSmallStack(() => Session.Scribble().RuntimeError(script)), Does.Match("^test:[0-9:]+ calls are nested too deeply"));
    }

    [TestCase("(", "1", ")")]
    [TestCase("- ", "1", "")]
    [TestCase("1 + ", "1", "")]
    [TestCase("if true then ", "1", "")]
    [TestCase("", "Pet{nil, 1, nil}", "->pal")]
    public void DeepNestingIsAnError(string open, string middle, string close) => Assert.That(
        Stress.OnSmallStack(() => Session.Scribble().CompileError(Program(open.Times(20_000) + middle + close.Times(20_000) + ";"))),
        Does.EndWith("nested more than 5000 levels deep"));

    [Test]
    public void NestingBelowTheLimitRuns() =>
        Assert.That(Output($"var n := 1; {"if n = 1 then {".Times(1000)} Show({"n + (".Times(1000)} n {")".Times(1000)} {"+ n".Times(1000)}); {"}".Times(1000)}"), Is.EqualTo("2001"));

    private static string Output(string body, string declarations = "") => Session.Scribble().Run(Program(body, declarations)).Output.TrimEnd(' ');
}
