using Ferite.Checking.Tests.Support;
using Ferite.Hosting;
using Microsoft.Scripting;

namespace Ferite.Checking.Tests;

public class WarningTests
{
    [TestCase("number »n;", "the variable 'n' is never used")]
    [TestCase("function f() { number used = 1, »idle = 2; return used; }", "'idle' is never used")]
    [TestCase("function f() { number »n; n = 1; }", "assigned but never read")]
    [TestCase("class A { function f() { if (1) { string »s; } } }", "never used")]
    [TestCase("return closure { array »a; };", "never used")]
    [TestCase("number »n; { number n; return n; }", "never used")]
    public void UnusedVariable(string script, string message) => Expect(script, "FE1401", message);

    [TestCase("function f() { return 1; »f(); f(); }")]
    [TestCase("raise new Error('x'); »Console.println(1);")]
    [TestCase("while (argv) { break; »Console.println(1); }")]
    [TestCase("while (argv) { continue; »Console.println(1); }")]
    [TestCase("if (argv) return 1; else if (err) return 2; else { return 3; } »return 4;")]
    [TestCase("while (true) { while (argv) break; } »return 1;")]
    [TestCase("for (;;) {} »return 1;")]
    [TestCase("switch (argv) { case 1: return 1; default: return 2; } »return 3;")]
    [TestCase("iferr return 1; fix return 2; »return 3;")]
    public void UnreachableCode(string script) => Expect(script, "FE1402", "can never run");

    [TestCase("function f(number unusedParameter) { number _spare; iferr f(1); fix (e) {} }")]
    [TestCase("string s; Console.println(\"$s\"); number n; return closure { return n; };")]
    [TestCase("if (argv) return 1; return 2;")]
    [TestCase("while (true) { if (argv) break; } return 1;")]
    [TestCase("while (argv) return 1; return 2;")]
    [TestCase("do { if (argv) continue; return 1; } while (argv); return 2;")]
    [TestCase("switch (argv) { case 1: return 1; break; case 2: return 2; } return 3;")]
    [TestCase("switch (argv) { case 1: break; default: return 2; } return 3;")]
    [TestCase("iferr return 1; fix {} return 2;")]
    [TestCase("Array.each([1]) using (v) { return v; }; return 1;")]
    public void NothingToWarnOf(string script) => Assert.That(FeriteChecker.Check(Checks.Source(script)), Is.Empty);

    [TestCase("iferr return 1; fix (e) return e.»message;")]
    [TestCase("class Mine extends Error { number code; } return err.code + err.»message;")]
    public void MemberThatNoKnownErrorHas(string script) => Expect(script, "FE1302", "has no attribute 'message'");

    private static void Expect(string script, string code, string message) =>
        Checks.ExpectOnly(FeriteChecker.Check(Checks.Source(script)), script, Severity.Warning, code, message);
}
