using Ferite.Hosting;
using Ferite.Tests.Support;

namespace Ferite.Tests.Language;

/// <summary>The rules of the language that no case under Tests/Cases pins.</summary>
[Parallelizable(ParallelScope.All)]
public class RuleTests
{
    [TestCase("p(1e3); p(2.5e-2); p(1E+2);", "1000.000000 0.025000 100.000000")]
    [TestCase("p(-9223372036854775808); p(9223372036854775808); p(0xFFFFFFFFFFFFFFFF);", "-9223372036854775808 9223372036854775808.000000 -1")]
    [TestCase("number min = -9223372036854775808; p(min / -1); p(min % -1); p(+min);", "9223372036854775808.000000 0 9223372036854775808.000000")]
    [TestCase("p(0.0078125); p(0.0234375); p(-0.0); p(1e308 * 10); p(1e22);", "0.007812 0.023438 -0.000000 inf 10000000000000000000000.000000")]
    [TestCase("p(true ? 1 : 2); p(false ? 1 : true ? 2 : 3); number n = 0 ? 5 : 6; p(n);", "1 2 6")]
    [TestCase("number n; p(!n = 0); p(0 or n = 2); p(n);", "true true 2")]
    [TestCase("boolean b = 1; p(b); b = 0; p(b); void v = true; v = 5; p(v); number n = true; p(n);", "true false 5 1")]
    [TestCase("function f(number n) return n; p(f(true)); p(f(true) + 1);", "true 2")]
    [TestCase("function f(integer n) return 'i'; function f(float n) return 'f'; function f(boolean b) return 'b'; p(f(1) + f(1.5) + f(true));", "ifb")]
    [TestCase("p(2.pow(3)); p(2.5.floor());", "8.000000 2.000000")]
    public void Numbers(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase(@"p(""\xc3\xa9"" == 'é'); p(""\xc3\xa9"".length()); p('😀'.length()); p('a😀b'[-1..0]);", "true 1 2 b😀a")]
    [TestCase(@"string s = 'x'; p(""${""<${s}>""}${ [1, 2][1] }$sé"");", "<x>2xé")]
    [TestCase(@"p(""${closure { return 3; }.invoke()}"");", "3")]
    [TestCase("string a = 'x'; for (number i = 0; i < 200; i++) a += 'y'; string b = a; a += 'A'; b += 'B'; p(a[-1] + b[-1]); p(a == b); p(a[..200] == b[..200]);", "AB false true")]
    [TestCase("string s; for (number i = 0; i < 100; i++) s += i; array a; a[s] = 1; p(a[s + '']); p(s.length());", "1 190")]
    [TestCase("class A { function toString() return 5; } class B { function toString() return self; } p(new A()); p(new B()); p(A); p(Console);", "5 <object(B)> <class 'A' extends Obj> <namespace 'Console'>")]
    public void Strings(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("array a = [1]; a[0] = a[0] + 1; a[] = a; a[1][] = a; p(a);", "[ 2, [ 2, [ 2, [ 2 ] ] ] ]")]
    [TestCase("array a = [[1]]; a[0] = a; p(a); a.push(a); p(a); a[0].push(a[0]); p(a[0]);", "[ [ [ 1 ] ] ] [ [ [ 1 ] ], [ [ [ 1 ] ] ] ] [ [ 1 ], [ [ 1 ] ] ]")]
    [TestCase("global { array g = [1]; } function f(array a) { g[0] = 2; return a[0]; } p(f(g)); p(g);", "1 [ 2 ]")]
    [TestCase("class A { array v = [1]; function get() return .v; } object o = new A(); array c = o.get(); c[] = 2; o.get().push(3); p(o.v); p((new A()).v);", "[ 1 ] [ 1 ]")]
    [TestCase("function keep(array a) return closure { return a; }; array a = [1]; object c = keep(a); a[] = 2; p(c.invoke());", "[ 1 ]")]
    [TestCase("array a = [1, 2]; a.each() using (v) { a[] = v; }; p(a);", "[ 1, 2, 1, 2 ]")]
    [TestCase("array a = [1]; p([a, a.pop(), a]);", "[ [ 1 ], 1, [ ] ]")]
    [TestCase("array a = ['' => 1, 2,]; a[[1]] = 3; p(a['']); p(a[[1]]); iferr { a[null]; } fix { p('null'); }", "1 3 null")]
    [TestCase("final array a = [1]; iferr { a[] = 2; } fix { p(1); } iferr { a.push(2); } fix { p(2); } iferr { a[0] = 2; } fix { p(3); } p(a);", "1 2 3 [ 1 ]")]
    [TestCase("function f() return [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,[17]]; array a = f(); a[0] = 0; a[-1][0] = 0; p(f()[0]); p(f()[-1]);", "1 [ 17 ]")]
    public void ArraysAreValues(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("number n = 1; p(n + (n = 5)); n += n++; p(n);", "6 10")]
    [TestCase("array a = [0, 0, 0]; number i = 0; a[i] = ++i; a[i++] += i; p(a);", "[ 1, 2, 0 ]")]
    [TestCase("class N { object next; number id; } object a = new N(), first = a, b = new N(); b.id = 2; a.next = a = b; p(first.next.id); p(b.next);", "2 null")]
    [TestCase("function bump(number &n, number ignored) n++; array a = [0, 0]; number i = 0; bump(a[i], i++); bump(a[i++], 0); p(a); p(i);", "[ 1, 1 ] 2")]
    [TestCase("function f() return [[1, 2]]; class A { function m() return 'm'; } p(f()[0][1]); p(new A().m()); p('abc'[1]); p([5, 6][1]);", "2 m b 6")]
    public void OperandsGoLeftToRight(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("function hold(number &n) return closure { return ++n; }; number n = 1; object c = hold(n); c.invoke(); p(n); n = 10; p(c.invoke());", "2 11")]
    [TestCase("function set(void &v) v = 1.5; number n; for (number i = 0; i < 3; i++) { n = i; if (i == 2) set(n); p(n); }", "0 1 1.500000")]
    [TestCase("function set(void &v) v = 'x'; number n; iferr { set(n); } fix { p('typed'); } final number f = 1; function inc(number &n) n++; iferr { inc(f); } fix { p('final'); }", "typed final")]
    [TestCase("function size(array a) return 'function'; number size = 1; p(size([])); object twice = closure (n) { return 2 * n; }; p(twice(4));", "function 8")]
    [TestCase("function method_missing(...) return arguments(); p(absent(1));", "[ 1, \"absent\" ]")]
    [TestCase("function many(void a, void b, void c, void d, void e, void f, void g) return a + g; p(many(1, 2, 3, 4, 5, 6, 7));", "8")]
    [TestCase("final object f = closure (n) { return n < 2 ? 1 : n * f.invoke(n - 1); }; p(f.invoke(5)); iferr { f = null; } fix { p('final'); }", "120 final")]
    [TestCase("function f() { for (number i = 0; ; i++) iferr { if (i == 2) return i; 1 / 0; } fix { p('e'); } } p(f());", "e e 2")]
    public void Functions(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("protocol P { function f(); } class A implements P { function f() {} } class B extends A {} p(B.conformsToProtocol(P)); p(new B() instanceof P);", "true true")]
    [TestCase("class A { private number n = 4; function peek(object other) return other.n; } p(new A().peek(new A()));", "4")]
    [TestCase("class A { private number n = 1; function a() return .n; } class B extends A { private number n = 2; function b() return .n; } p(new B().a()); p(new B().b());", "1 2")]
    [TestCase("class A { static function constructor() { p('A'); } } class B extends A { static function constructor() { super(); p('B'); } } class C extends B {}", "A B")]
    [TestCase("object o = new Object(); p(o isa object); p(o == new Object());", "true false")]
    [TestCase("global { object g = new A(); number n = twice(4); } class A { array own = [1 + 1]; static string s = 'a' + 'b'; number v = .own[0] * 2; } function twice(number n) return 2 * n; g.own[] = 3; p(new A().own); p(A.s); p(g.v); p(n);", "[ 2 ] ab 4 8")]
    [TestCase("class A { constructor() { self(1); } constructor(number n) { p('A'); } } class B extends A { constructor(number n) { super(); p('B'); } } new B(1);", "A B")]
    [TestCase("class A { constructor(number n) { if (n < 0) return null; } } p(new A(-1)); p(new A(1));", "null <object(A)>")]
    [TestCase("class A { number n; array a; } object x = new A(); x.n = 1; object y = x.copy(); y.n++; y.a[] = 1; p(x.n); p(y.n); p(x.a);", "1 2 [ ]")]
    [TestCase("class A { function f() return 1; } class B extends A { rename f g; function f() return .g() + 1; } p(new B().f()); p(new A().f());", "2 1")]
    [TestCase("namespace A { function f() return 'A'; namespace B { function g() return super.f(); } } p(A.B.g());", "A")]
    [TestCase("class A { function attribute_missing(string n) return 1; } iferr { new A().x = 2; } fix { p('raised'); }", "raised")]
    [TestCase("function f() return Obj.backtrace(); p(f()[0].function); p(f()[1].line); iferr { raise(new Error('x')); } fix { p(err.backtrace.size()); }", "f 1 1")]
    public void Objects(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("string w = 'b'; string s = 'abc'; p(s =~ m/a$w/); s =~ s/${w}/[$w\\n]/; p(s.length());", "true 6")]
    [TestCase("string s = 'abc'; s =~ s/x*/-/g; p(s); p(s =~ s/z/y/); array a = ['aa']; number i; a[i++] =~ s/a/b/; p(a); p(i);", "-a-b-c- false [ \"ba\" ] 1")]
    [TestCase("string s = '4 x'; s =~ s/(\\d)/return \\1 * 2;/e; p(s); s = '\"; p(1); \"'; s =~ s/(.+)/return \"<\\1>\";/e; p(s);", "8 x <\"; p(1); \">")]
    [TestCase("string s = \"a\\xffb\"; s =~ s/b/c/; p(s == \"a\\xffc\"); 'ab' =~ m/(a)(x)?/; p('[' + r2 + r9 + ']');", "true []")]
    public void RegularExpressions(string script, string expected) => Scripts.Expect(script, expected);

    [TestCase("iferr { 1 == 'a'; } fix { p('raised'); } p(null == null); p(1 == true);", "raised true true")]
    [TestCase("array a = [1]; p(a[5] isa void); a[5] = 2; p(a); iferr { a[-3]; } fix { p('before'); }", "true [ 1, 2 ] before")]
    [TestCase("/* one /* two */ p('outside');", "outside")]
    public void Dialect099(string script, string expected) => Scripts.Expect(script, expected, FeriteDialect.Version099);

    [Test]
    public void Dialect099DoesNotRunImportedStartupCode()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.fe", "function a() return 1; Console.print('a');");
        folder.Write("b.fe", "function b() return 2; Console.print('b');");
        var options = new FeriteOptions { Dialect = FeriteDialect.Version099, SearchPaths = { folder.Path } };
        Assert.That(TestEngine.Run("uses \"a.fe\"; include('b.fe'); Console.print(a() + b());", options), Is.EqualTo("3"));
    }

    [Test]
    public void ScriptsThatUseEachOtherLoadOnce()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.fe", "uses 'b'; Console.print('a');");
        folder.Write("b.fe", "uses 'a'; Console.print('b');");
        Assert.That(TestEngine.Run("uses 'a', 'b';", new FeriteOptions { SearchPaths = { folder.Path } }), Is.EqualTo("ba"));
    }

    [Test]
    public void DestructorsRunChildFirstAndOnlyOnce()
    {
        const string Script = """
            class A { destructor { Console.print("A"); } static destructor { Console.print("!"); } }
            class B extends A { destructor { Console.print("B"); } }
            object kept = new B();
            Console.print("end ");
            """;
        Assert.That(TestEngine.Run(Script), Is.EqualTo("end BA!"));
    }

    [Test]
    public void BytesThatAreNotUtf8AreWrittenBack()
    {
        using var engine = new TestEngine();
        engine.Source("""uses "console"; Console.print("a\xff\xc3\xa9");""").Execute();
        Assert.That(engine.TakeOutputBytes(), Is.EqualTo(new byte[] { 0x61, 0xFF, 0xC3, 0xA9 }));
    }

    [Test]
    [SetCulture("de-DE")]
    public void RealsPrintTheSameInEveryCulture() => Assert.That(TestEngine.Run("Console.print(-1234.5);"), Is.EqualTo("-1234.500000"));
}
