using Ferite.Hosting;
using Ferite.Tests.Support;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Language;

/// <summary>Compiled code assumes what it has seen. Each script here breaks an assumption after the code is compiled.</summary>
[Parallelizable(ParallelScope.All)]
public class SpeculationTests
{
    [TestCase("number n = 1; for (number i = 0; i < 64; i++) n *= 2; p(n);", "18446744073709551616.000000")]
    [TestCase("number n = 9223372036854775800; for (number i = 0; i < 9; i++) n++; p(n);", "9223372036854775808.000000")]
    [TestCase("function add(number a, number b) return a + b; number n = 1; for (number i = 0; i < 64; i++) n = add(n, n); p(n);", "18446744073709551616.000000")]
    [TestCase("class A { number n = -1; } object o = new A(); array a = [-1]; for (number i = 0; i < 64; i++) { o.n += o.n; a[0] *= 2; } p(o.n); p(a[0]);", "-18446744073709551616.000000 -18446744073709551616.000000")]
    [TestCase("number sum = 0; for (number i = 0; i < 9; i++) sum += i < 6 ? 1 : 0.5; p(sum); p(sum / 2);", "7.500000 3.750000")]
    [TestCase("number most = 9223372036854775807, n = most - 20; while (n < most) { if (n == most - 1) n++; n++; } p(n);", "9223372036854775808.000000")]
    [TestCase("number n; for (number i = 0; i < 9; i++) { number f = i < 8 ? 3 : 4294967296; n = f * f; } p(n);", "18446744073709551616.000000")]
    [TestCase("array left = [6, 1.5, -9223372036854775807 - 1], got = [0, 0, 0]; for (number i = 0; i < 30; i++) got[i % 3] = left[i % 3] / -1; p(got);", "[ -6, -1.500000, 9223372036854775808.000000 ]")]
    public void Overflow(string script, string expected) => Scripts.Expect(script, expected);

    // What a guard has established about an object is not checked again until something could have changed it.
    [TestCase("class A { number x = 1, y = 2; } class B { number y = 10, x = 20; } object a = new A(), b = new B(); number n; for (number i = 0; i < 9; i++) { object o = a; n += o.x; if (i == 8) o = b; n += o.y; } p(n);", "35")]
    [TestCase("class A { number x = 1; function f() return 1; } function change(number i) { if (i == 8) eval('class modifies A { number z = 5; function f() return 100; }'); } object o = new A(); number n; for (number i = 0; i < 9; i++) { n += o.f() + o.x; change(i); n += o.f(); o.x++; } p(n); p(o.z); p(o.x);", "162 5 10")]
    [TestCase("class A { number x = 1; } object old = new A(); eval('class modifies A { number z = 5; }'); number n; for (number i = 0; i < 9; i++) { object o = i < 8 ? new A() : old; n += o.x + o.z; } p(n);", "54")]
    [TestCase("number sum = 0.5; iferr { for (number i = 0; i < 9; i++) { sum += 1.0; sum += [0][i / 8]; } } fix p(sum);", "9.500000")]
    public void KnownFacts(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("global { number calls; } function f(number i) { calls++; return i < 8 ? 1 : 'x'; } string s; for (number i = 0; i < 10; i++) s = '' + f(i) + f(i); p(calls); p(s);", "20 xx")]
    [TestCase("array a = [1, 1, 1, 1, 1, 1.5, 1]; number i, sum; while (i < 7) sum += a[i++] * 2; p(i); p(sum);", "7 15.000000")]
    [TestCase("class C { number n; function step(void v) { .n++; return .n + v; } } object c = new C(); number last; for (number i = 0; i < 9; i++) last = c.step(i < 8 ? 1 : 0.5); p(c.n); p(last);", "9 9.500000")]
    [TestCase("global { number n; } function no() { n++; return false; } for (number i = 0; i < 9; i++) if (no() or (i < 7 ? 0 : '') or no()) p('never'); p(n);", "18")]
    [TestCase("class A { number n; constructor(void v) { .n++; .n += v; } } object o; for (number i = 0; i < 9; i++) o = new A(i < 8 ? 1 : 0.5); p(o.n);", "1.500000")]
    public void EffectsHappenOnce(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("array a = [0, 0], kept; for (number i = 0; i < 9; i++) { a[0] = i; if (i == 6) kept = a; } p(kept); p(a);", "[ 6, 0 ] [ 8, 0 ]")]
    [TestCase("array g = [[0], [0]], kept; for (number i = 0; i < 9; i++) { g[1][0] = i; if (i == 6) kept = g; } p(kept); p(g);", "[ [ 0 ], [ 6 ] ] [ [ 0 ], [ 8 ] ]")]
    [TestCase("class A { array v = [0]; function bump(array old) { .v[0]++; return old[0]; } } object o = new A(); number last; for (number i = 0; i < 9; i++) last = o.bump(o.v); p(last); p(o.v);", "8 [ 9 ]")]
    [TestCase("class A { function f(number n) {} } class B { function f(number &n) n++; } number n; for (number i = 0; i < 9; i++) (i < 7 ? new A() : new B()).f(n); p(n);", "2")]
    [TestCase("object c = closure (n) { }; number n; for (number i = 0; i < 9; i++) { if (i == 7) c = closure (number &n) { n++; }; c.invoke(n); } p(n);", "2")]
    public void Aliasing(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("number caught, sum; for (number i = 0; i < 60; i++) { iferr sum += 12 / (i % 3); fix caught++; } p(caught); p(sum); p(err.str);", "20 360 division by zero")]
    [TestCase("function rest(number a, number b) return a % b; number caught; for (number i = 0; i < 60; i++) { iferr rest(5, i % 2 * 0.5); fix caught++; } p(caught); p(err.str); p(err.backtrace[0]['function']);", "60 modulus by zero rest")]
    [TestCase("array a = [1, 2]; number caught, sum; for (number i = 0; i < 60; i++) { iferr sum += a[i % 6 - 3]; fix caught++; } p(caught); p(sum); p(err.str);", "20 60 position 2 is out of range: the array has size 2")]
    [TestCase("global { number calls; } function f() return ++calls; for (number i = 0; i < 60; i++) { iferr nowhere = f(); fix { } } p(calls); p(err.str);", "0 unknown name 'nowhere'")]
    public void CommonErrors(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("string s; for (number i = 0; i < 9; i++) s = System.Convert.ToString(System.Math.Abs(i < 8 ? -1 : -1.5)); p(s == '1');", "false")]
    [TestCase("object b = new System.Text.StringBuilder(); for (number i = 0; i < 9; i++) iferr b.Append('x', i < 8 ? 1 : 5000000000); fix p('refused'); p(b.Length);", "refused 8")]
    [TestCase("object o = new System.Text.StringBuilder('abc'); number n; for (number i = 0; i < 9; i++) { if (i == 8) o = new System.IO.MemoryStream(); n += o.Length + o.ToString().length(); } p(n);", "70")]
    [TestCase("void type = CLR.generic(System.Collections.Generic.List, System.Int64); object l = new type(); l.Add(2); l.Add(1); iferr l.Sort() using (a, b) { raise new Error('mine'); }; fix p(err.str);", "mine")]
    public void DotNet(string script, string expected) => Scripts.Expect("uses 'clr';" + script, expected);

    [TestCase("function f() return 1; number sum; for (number i = 0; i < 9; i++) { if (i == 7) eval('function f() return 100;'); sum += f(); } p(sum);", "207")]
    [TestCase("function f(void v) return 1; number sum; for (number i = 0; i < 9; i++) { if (i == 7) eval('function f(number n) return 100;'); sum += f(i); } p(sum);", "207")]
    [TestCase("function f(number n) { if (n == 2) eval('function f(number n) return 100;'); return n == 0 ? 0 : 1 + f(n - 1); } p(f(20));", "119")]
    [TestCase("class A { function f() return 1; } class B extends A {} object o = new B(); number sum; for (number i = 0; i < 9; i++) { if (i == 7) eval('class modifies A { rename f g; function f() return .g() * 100; }'); sum += o.f(); } p(sum);", "207")]
    [TestCase("class A { function attribute_missing(string n) return 1; } object o = new A(); number sum; for (number i = 0; i < 9; i++) { if (i == 7) eval('class modifies A { number x = 50 + 50; }'); sum += o.x; } p(sum);", "207")]
    [TestCase("class A { function method_missing(...) return 1; } object o = new A(); number sum; for (number i = 0; i < 9; i++) { if (i == 7) eval('class modifies A { function f() return 100; }'); sum += o.f(); } p(sum);", "207")]
    [TestCase("array a = [1]; number sum; for (number i = 0; i < 9; i++) { if (i == 7) eval('namespace modifies Array { function size(array a) return 100; }'); sum += a.size() + Array.size(a); } p(sum);", "414")]
    public void ModifiesAndEval(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("array a = [1, 2, 3, 4, 5, 6]; number i, sum; iferr { for (;; i++) sum += a[i]; } fix { p(i); p(sum); }", "6 21")]
    [TestCase("function f(number i) { if (i == 7) raise new Error('seven'); return i; } number sum; for (number i = 0; i < 9; i++) iferr { sum += 1 + f(i); } fix { p(err.str); } p(sum);", "seven 37")]
    [TestCase("function f(number d) return 12 / d; for (number i = 6; i > -2; i--) iferr { f(i); } fix { p(err.backtrace[0].function); }", "f")]
    public void Errors(string script, string expected) => Scripts.Expect(script, expected);

    [Test]
    public void ManyClassesShareOneSite()
    {
        string classes = string.Concat(Enumerable.Range(1, 40).Select(i => $"class C{i} {{ number pad{i}, v = {i}; function f() return {i}; }} all[] = new C{i}();"));
        Scripts.Expect($"array all; {classes} number sum; for (number i = 0; i < 80; i++) {{ object o = all[i % 40]; o.v += 0; sum += o.f() + o.v; }} p(sum);", "3280");
    }

    [TestCase("function run(number n) return n < 2 ? n : run(n - 1) + run(n - 2);", 22)]
    [TestCase("function run(number n) { number sum = 0; for (number i = 0; i < n; i++) sum += i % 7 * 0.5; return sum; }", 100_000)]
    [TestCase("class C { number n; function add(number by) { self.n += by; } } global { object c = new C(); } function run(number n) { for (number i = 0; i < n; i++) c.add(i); }", 100_000)]
    [TestCase("global { array a = [1, 2, 3]; } function peek(array b) return b[0]; function run(number n) { for (number i = 0; i < n; i++) a[1] = peek(a); }", 100_000)]
    public void HotCodeAllocatesNothing(string declarations, int size) => AssertAllocatesNothing(declarations, $"run({size});");

    [Test]
    public void ATopLevelLoopAllocatesNothing() => AssertAllocatesNothing("", "number sum = 0; for (number i = 0; i < 100000; i++) sum += i;");

    private static void AssertAllocatesNothing(string declarations, string script)
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        ScriptScope scope = engine.CreateScope();
        engine.Execute(declarations, scope);
        CompiledCode code = engine.CreateScriptSourceFromString(script).Compile();
        for (int i = 0; i < 30; i++)
            code.Execute(scope);
        long before = GC.GetAllocatedBytesForCurrentThread();
        code.Execute(scope);

        // Starting a run takes a few small objects; one for each call or step would take megabytes.
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(2000));
    }
}
