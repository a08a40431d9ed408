using Ferite.Tests.Support;

namespace Ferite.Tests.Safety;

internal sealed class RecursionTests
{
    private const string Runaways = """
        uses "clr", "array", "serialize", "json";
        function plain(number n) { return 1 + plain(n + 1); }
        function evaluated() { return eval("return evaluated();"); }
        function mapped(void x) { return Array.process([x]) using (y) { return mapped(y); }; }
        function element(array &a) { a[] = []; element(a[0]); }
        class Loop {
            function toString() { return "${new Loop()}"; }
            function method_missing(...) { return .other(); }
            function attribute_missing(string name) { return .other; }
        }
        class Field { object inner = new Field(); }
        function deep() { array a = [1]; for (number i = 0; i < 20000; i++) a = [a]; return a; }
        function viaDelegate() { CLR.convert(closure { viaDelegate(); }, System.Action).Invoke(); }
        function attempt(string name) {
            iferr { deliver(); Console.print("$name ended; "); }
            fix if (!(err.str =~ m/deep/)) Console.print("$name: ${err.str}; ");
        }
        function calls() {
            attempt("plain") using { plain(0); };
            attempt("eval") using { evaluated(); };
            attempt("library") using { mapped(1); };
            attempt("toString") using { "${new Loop()}"; };
            attempt("method_missing") using { new Loop().first(); };
            attempt("attribute_missing") using { new Loop().first; };
            attempt("field") using { new Field(); };
            attempt("delegate") using { viaDelegate(); };
            Console.print("calls");
        }
        function data() {
            attempt("reference") using { array a; element(a); };
            attempt("print") using { "${deep()}"; };
            attempt("compare") using { deep() == deep(); };
            attempt("json") using { JSON.stringify(deep()); };
            Console.print(" data");
        }
        """;

    [Test]
    public void EveryRunawayEndsInAnErrorOnASmallStack([Values("never", "eager")] string mode) => Assert.That(
        CappedCommand.Run(Runaways + "object t = new System.Threading.Thread(CLR.convert(closure { calls(); data(); }, System.Threading.ThreadStart), 256 * 1024); t.Start(); t.Join();", "--compile", mode),
        Is.EqualTo(new Command.Result(0, "calls data")));

    [Test]
    public void TheCommandAllowsDeepRecursion([Values("never", "adaptive")] string mode) => Assert.That(
        CappedCommand.Run("function depth(number n) { return n == 0 ? 0 : 1 + depth(n - 1); } Console.print(depth(20000));", "--compile", mode),
        Is.EqualTo(new Command.Result(0, "20000")));

    [Test]
    public void AnUncaughtRunawayIsReportedInAFewLines()
    {
        Command.Result result = CappedCommand.Run("function f() { f(); }\nf();");
        Assert.That(result.Errors, Does.StartWith("<stdin>:1:").And.Contain("recursion is too deep").And.Length.LessThan(1000));
        Assert.That(result.Status, Is.EqualTo(2));
    }

    [Test]
    public void ALongLineOfDescentNeedsNoStack() => Assert.That(
        CappedCommand.Run("""
            uses "clr";
            protocol P { }
            class C0 { }
            function build() {
                for (number i = 1; i <= 5000; i++) eval("class C$i extends C${i - 1} { }");
                eval("class modifies C0 { function f() { return 7; } } Console.print('' + new C5000().f() + ' ' + (new C5000() instanceof P));");
            }
            object t = new System.Threading.Thread(CLR.convert(closure { build(); }, System.Threading.ThreadStart), 256 * 1024);
            t.Start();
            t.Join();
            """),
        Is.EqualTo(new Command.Result(0, "7 false")));
}
