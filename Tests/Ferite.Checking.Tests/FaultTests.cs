using Ferite.Checking.Tests.Support;
using Ferite.Runtime;
using Microsoft.Scripting;

namespace Ferite.Checking.Tests;

/// <summary>Each script has one fault. It is also run, to show that the fault is real.</summary>
public class FaultTests
{
    [TestCase("number total = 1; Console.println(»totl);", "did you mean 'total'?")]
    [TestCase("function f(number count) { return »cuont; } f(1);", "did you mean 'count'?")]
    [TestCase("global { number limit; } »limt = 2;", "did you mean 'limit'?")]
    [TestCase("function greet() {} »gret();", "unknown function 'gret'; did you mean 'greet'?")]
    [TestCase("class Shape {} new »Shap();", "did you mean 'Shape'?")]
    [TestCase("»Consol.println(1);", "did you mean 'Console'?")]
    [TestCase("»Math.pi();", "add: uses \"math\";")]
    [TestCase("new »System.Object();", "add: uses \"clr\";")]
    [TestCase("string name; Console.println(\"Hi $»nmae\");", "did you mean 'name'?")]
    [TestCase("string name; Console.println(\"Hi ${1 + »nmae}\");", "did you mean 'name'?")]
    [TestCase("string text = 'a'; text =~ m/$»nowhere/;", "unknown name")]
    [TestCase("number outer; Array.each([1]) using (v) { return v + »outre; };", "did you mean 'outer'?")]
    [TestCase("{ number inner; } »inner++;", "unknown name 'inner'")]
    [TestCase("for (number i = 0; i < 1; i++); return »i;", "unknown name 'i'")]
    [TestCase("»later = 1; number later;", "unknown name 'later'")]
    [TestCase("number top; function f() { return »top; } f();", "declare it in global { }")]
    [TestCase("class A { number size; function f() { return »size; } } new A().f();", "write '.size'")]
    [TestCase("class A { static number size; function f() { return »size; } } new A().f();", "write 'A.size'")]
    [TestCase("namespace N { function f() {} function g() { »f(); } } N.g();", "write '.f'")]
    [TestCase("class A { number n = »nowhere; } new A();", "unknown name")]
    [TestCase("boolean b = »True;", "did you mean 'true'?")]
    [TestCase("eval('function known() {}'); known(); »unknown();", "unknown function")]
    [TestCase("iferr {} fix {} else { »nowhere(); }", "unknown function")]
    [TestCase("iferr { raise new Error('x'); } fix { »nowhere(); }", "unknown function")]
    [TestCase("function f() { »nowhere(); } iferr f(); fix {} f();", "unknown function")]
    public void UnknownName(string script, string message) => Expect(script, "FE1301", message);

    [TestCase("Console.»printn(1);", "namespace Console has no method 'printn'; did you mean")]
    [TestCase("class A { number size; function f() { return .»szie; } } new A().f();", "did you mean 'size'?")]
    [TestCase("class A { function grow() {} function f() { self->»gorw(); } } new A().f();", "did you mean 'grow'?")]
    [TestCase("class A { number size; } object a = new A(); a.»szie = 1;", "did you mean 'size'?")]
    [TestCase("class A { function grow() {} } object a; a = new A(); a.»gorw();", "did you mean 'grow'?")]
    [TestCase("class A {} function make() { return new A(); } make().»run();", "has no method 'run'")]
    [TestCase("class A {} global { object a; } function use() { a.»run(); } a = new A(); use();", "has no method 'run'")]
    [TestCase("class A {} class B { object a; constructor() { .a = new A(); } function f() { .a.»run(); } } new B().f();", "class A has no method 'run'")]
    [TestCase("class A { static number count; } A.»cuont++;", "did you mean 'count'?")]
    [TestCase("class A { static function make() {} } new A().»make();", "it is static, so write A.make")]
    [TestCase("class A { function run() {} } A.»run();", "it belongs to instances")]
    [TestCase("class A { function run() {} } return new A().»run;", "it is a function")]
    [TestCase("class A {} class B extends A { function f() { super.»f(); } } new B().f();", "has no method 'f'")]
    [TestCase("namespace N { namespace M { number depth; } } N.M.»dpeth = 1;", "did you mean 'depth'?")]
    [TestCase("namespace N { class Shape {} } new N.»Shap();", "did you mean 'Shape'?")]
    [TestCase("object r = new Regexp('a'); r.»macth('a');", "did you mean 'match'?")]
    [TestCase("'abc'.»lenght();", "did you mean 'length'?")]
    [TestCase("string s; return s.»length;", "call it: length()")]
    [TestCase("array a; a.»nowhere();", "an array has no method")]
    [TestCase("uses 'serialize'; Serialize.»fromXML('');", "add: uses \"serialize-xml\";")]
    [TestCase("function f() {} f().»run();", "cannot call method 'run' on void")]
    [TestCase("class A { function old() {} rename old renamed; } new A().»old();", "has no method 'old'")]
    public void UnknownMember(string script, string message) => Expect(script, "FE1302", message);

    [TestCase("number n = »'a';", "cannot assign a string to 'n', which is a number")]
    [TestCase("string s; s = »1 + 2;", "a number to 's'")]
    [TestCase("string s = »null;", "null to 's'")]
    [TestCase("array a = »\"${1}\";", "a string to 'a'")]
    [TestCase("object o = »[];", "an array to 'o'")]
    [TestCase("boolean b = »2;", "a number to 'b'")]
    [TestCase("function f(string s) { s = »1; } f('');", "a number to 's'")]
    [TestCase("function f(string s) { number n = »s; } f('');", "a string to 'n'")]
    [TestCase("global { number g = »'a'; }", "a string to 'g'")]
    [TestCase("global { number g; } function f() { g = »[]; } f();", "an array to 'g'")]
    [TestCase("class A { string s = »1; } new A();", "a number to 's'")]
    [TestCase("class A { string s; constructor(number n) { .s = »n; } } new A(1);", "a number to 's'")]
    [TestCase("class A { string s; } class B extends A {} object b = new B(); b.s = »1;", "a number to 's'")]
    [TestCase("class A { static number n; } A.n = »'a';", "a string to 'n'")]
    [TestCase("namespace N { array a; } N.a = »1;", "a number to 'a'")]
    [TestCase("number n = »String.toUpper('a');", "a string to 'n'")]
    [TestCase("string s = »'abc'.length();", "a number to 's'")]
    [TestCase("function g() { return f(); } function f() { return 'a'; } number n = »g();", "a string to 'n'")]
    [TestCase("function f() {} number n = »f();", "void to 'n'")]
    [TestCase("class A {} number n = »new A();", "an object of class A to 'n'")]
    [TestCase("number n; object f = closure { n = »'a'; }; f.invoke();", "a string to 'n'")]
    [TestCase("void v = 1; v = »'a';", "has been a number since its first value")]
    [TestCase("err.str = »1;", "a number to 'str'")]
    public void WrongAssignment(string script, string message) => Expect(script, "FE1303", message);

    [TestCase("function f(number n) {} f(»'a');", "f takes a number for 'n', not a string")]
    [TestCase("function f(number a, string b) {} function g(array x) { f(1, »x); } g([]);", "a string for 'b', not an array")]
    [TestCase("function f(array &a) {} string s; f(»s);", "an array for 'a'")]
    [TestCase("function f(string s, ...) {} f(»1, 2);", "a string for 's'")]
    [TestCase("class A { function m(string s) {} } object a = new A(); a.m(»1);", "A.m takes a string")]
    [TestCase("class A { function m(string s) {} function f() { .m(»1); } } new A().f();", "A.m takes a string")]
    [TestCase("class A { static function m(string s) {} } A.m(»1);", "A.m takes a string")]
    [TestCase("namespace N { function m(string s) {} } N.m(»1);", "N.m takes a string")]
    [TestCase("class A { constructor(string s) {} } new A(»1);", "new A takes a string")]
    [TestCase("class A { function A(string s) {} } new A(»1);", "new A takes a string")]
    [TestCase("class A { constructor(string s) {} } class B extends A { constructor() { super(»1); } } new B();", "the constructor of A takes a string")]
    [TestCase("String.length(»1);", "String.length takes a string")]
    [TestCase("new Regexp(»1);", "new Regexp takes a string")]
    [TestCase("Console.println(\"${String.length(»[])}\");", "not an array")]
    [TestCase("object f = closure (number n) {}; f.invoke(»'a');", "the closure takes a number")]
    [TestCase("eval(»1);", "eval needs a string")]
    public void WrongArgument(string script, string message) => Expect(script, "FE1304", message);

    [TestCase("function f(number n) {} »f();", "f cannot be called with (); it takes (number n)")]
    [TestCase("function f(number n) {} »f(1, 2);", "(number, number)")]
    [TestCase("function f(number n) {} function f(string s) {} »f([]);", "it takes (number n) or (string s)")]
    [TestCase("class A { function m(number n) {} } class B extends A { function m(string s) {} } new B().»m([]);", "(string s) or (number n)")]
    [TestCase("class A { constructor(number n) {} } new »A(1, 2);", "new A cannot be called")]
    [TestCase("class A {} new »A(1);", "new A cannot be called")]
    [TestCase("String.»length();", "String.length cannot be called")]
    [TestCase("'a'.»length(1);", "the value before the dot")]
    [TestCase("object f = closure (a, b) {}; »f(1);", "cannot be called with (number)")]
    public void NoOverload(string script, string message) => Expect(script, "FE1305", message);

    [TestCase("return 1 »+ 'a';", "cannot apply '+' to a number and a string")]
    [TestCase("string s; s »*= 2;", "cannot apply '*'")]
    [TestCase("string s; »s++;", "cannot apply '++'")]
    [TestCase("return »-[1];", "cannot apply '-' to an array")]
    [TestCase("number n; return »n[0];", "cannot index a number")]
    [TestCase("number n; return »n[0..1];", "cannot slice a number")]
    [TestCase("return 'abc'[»'a'];", "must be a number")]
    [TestCase("string s = 'a'; »s[0] = 'b';", "it is not an array")]
    [TestCase("»1 =~ m/a/;", "needs a string")]
    [TestCase("raise »'text';", "raise needs an object of class Error")]
    [TestCase("class A {} raise(»new A());", "raise needs an object of class Error")]
    public void WrongOperand(string script, string message) => Expect(script, "FE1306", message);

    [TestCase("final number n = 1; »n = 2;", "cannot change 'n', which is final")]
    [TestCase("final number n = 1; »n += 2;", "final")]
    [TestCase("final number n = 1; --»n;", "final")]
    [TestCase("final number n; n = 1; if (n) »n = 2;", "final")]
    [TestCase("final string s = 'a'; »s =~ s/a/b/;", "final")]
    [TestCase("final number n = 1; Array.each([1]) using (v) { »n = v; };", "final")]
    [TestCase("global { final number g = 1; } function f() { »g = 2; } f();", "final")]
    [TestCase("class A { final number n = 1; function f() { ».n = 2; } } new A().f();", "final")]
    [TestCase("class A { final number id; constructor(number id) { .id = id; } } object a = new A(1); »a.id = 2;", "final")]
    [TestCase("class A { static final number n = 1; } »A.n = 2;", "final")]
    [TestCase("namespace N { final string s = ''; } »N.s = 'a';", "final")]
    [TestCase("uses 'network'; »Network.AF_AUTO = 3;", "final")]
    [TestCase("final array a = [1]; »a[] = 2;", "a final array")]
    [TestCase("final array a = [1]; Array.push(»a, 2);", "final")]
    [TestCase("final array a = [1]; »a.push(2);", "final")]
    [TestCase("function f() {} »f = 1;", "which is a function")]
    public void WriteToFinal(string script, string message) => Expect(script, "FE1307", message);

    [TestCase("class A { private number n; } object a = new A(); return a.»n;", "attribute 'n' of an object of class A is private")]
    [TestCase("class A { private number n; } new A().»n = 1;", "is private")]
    [TestCase("class A { protected number n; } return \"${new A().»n}\";", "is protected")]
    [TestCase("class A { private function m() {} } new A().»m();", "A.m is private")]
    [TestCase("class A { private function m() {} } class B extends A { function f() { .»m(); } } new B().f();", "A.m is private")]
    [TestCase("class A { private number n; } class B extends A { function f() { return .»n; } } new B().f();", "is private")]
    [TestCase("class A { private static number n; } A.»n++;", "is private")]
    [TestCase("class A { private static function m() {} } A.»m();", "is private")]
    [TestCase("class A { private constructor(number n) {} } new »A(1);", "is private")]
    [TestCase("class A { private constructor() {} } new »A();", "is private")]
    [TestCase("class A { private function m() {} function method_missing(...) {} } new A().»m();", "is private")]
    public void NoAccess(string script, string message) => Expect(script, "FE1308", message);

    [TestCase("number n; »n();", "cannot call 'n': it is a number")]
    [TestCase("class A {} »A();", "write: new A(...)")]
    [TestCase("abstract class A {} new »A();", "abstract class A")]
    [TestCase("protocol P {} new »P();", "protocol P")]
    [TestCase("new »Console();", "'new' needs a class")]
    public void NotCallable(string script, string message) => Expect(script, "FE1309", message);

    [TestCase("uses »'consle'; Whatever.run();", "FE1201", "did you mean 'console'?")]
    [TestCase("uses »'lib/absent.fe';", "FE1201", "cannot find a module or script")]
    [TestCase("class Shape {} class B extends »Shap { function f() { .inherited(); } }", "FE1202", "did you mean 'Shape'?")]
    [TestCase("class B extends »Thread {}", "FE1202", "add: uses \"thread\";")]
    [TestCase("final class A {} class B extends »A {}", "FE1202", "is final")]
    [TestCase("class A { [»nothing 1]; }", "FE1202", "no directive")]
    [TestCase("protocol P { function m(number n); } class A implements »P {}", "FE1203", "no function m(number n)")]
    [TestCase("protocol P { function m(number n); } class A implements »P { function m(string s) {} }", "FE1203", "no function m(number n)")]
    [TestCase("protocol P { function m(); } protocol Q extends P {} class A implements »Q {}", "FE1203", "no function m()")]
    [TestCase("number n; string »n;", "FE1101", "already declared")]
    [TestCase("nowhere(); number n = »;", "FE1001", "expected an expression")]
    public void FaultThatStopsTheStart(string script, string code, string message) => Expect(script, code, message);

    [Test]
    public void EveryFaultIsReportedInOrder()
    {
        const string Script = "protocol P { function a(); function b(); } class A implements P {} number n = 'a'; nowhere(); class B extends Absent {}";
        Assert.That(Checks.Codes(Checks.Faults(Script)), Is.EqualTo(new[] { "FE1203", "FE1203", "FE1303", "FE1301", "FE1202" }));
    }

    private static void Expect(string script, string code, string message)
    {
        Checks.ExpectOnly(Checks.Faults(script), script, Severity.Error, code, message);
        Assert.That(() => Checks.Source(script).Execute(), Throws.InstanceOf<FeriteException>().Or.InstanceOf<SyntaxErrorException>());
    }
}
