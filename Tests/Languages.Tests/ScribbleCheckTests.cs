using Ferite.Languages.Tests.Support;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Languages.Tests;

/// <summary>What is refused before anything runs.</summary>
internal sealed class ScribbleCheckTests
{
    [TestCase("var n := 1; if true then { var n := false; }", "32 'n' is already defined in this function; blocks have no variables of their own")]
    [TestCase("n := 1; var n := 2;", "1 unknown variable 'n'")]
    [TestCase("var n := n;", "10 unknown variable 'n'")]
    [TestCase("var Show := 1;", "5 'Show' is already the name of a function")]
    [TestCase("var sys := 1;", "5 'sys' is already the name of a package")]
    [TestCase("var Pet := 1;", "5 'Pet' is already the name of a type")]
    [TestCase("var n := 1; var f : float32 := n;", "32 the value of 'f' must be float32, not int; convert it with sys.Float32")]
    [TestCase("var n := 1; n := true;", "18 the value of 'n' must be int, not bool")]
    [TestCase("var n : int := nil;", "16 the value of 'n' must be int, not nil")]
    [TestCase("var a : array(bool) := [1]int;", "24 the value of 'a' must be array(bool), not array(int)")]
    [TestCase("var v := Show(1);", "5 the type of 'v' cannot be inferred from void")]
    [TestCase("var v := nil;", "5 the type of 'v' cannot be inferred from nil")]
    [TestCase("var v;", "6 expected ':' and a type, or ':=' and a value, but found ';'")]
    [TestCase("var v : void;", "9 nothing can be declared void; a function without a result has no type after it")]
    [TestCase("\"a\" + \"b\";", "5 '+' needs two numbers of the same type, not string and string; join strings with sys.Concat")]
    [TestCase("2f + 2;", "4 '+' needs two numbers of the same type, not float32 and int")]
    [TestCase("true < false;", "6 '<' needs two numbers of the same type, not bool and bool")]
    [TestCase("1 = 1f;", "3 '=' needs two values of the same type, not int and float32")]
    [TestCase("nil = 0;", "5 '=' needs two values of the same type, not nil and int")]
    [TestCase("1 and true;", "3 'and' needs two bools, not int and bool")]
    [TestCase("-true;", "1 '-' needs a number, not bool")]
    [TestCase("len(1);", "1 'len' needs an array or a string, not int")]
    [TestCase("var f := 1f; f++;", "15 '++' needs an int, not float32")]
    [TestCase("[1]int[0]++;", "10 '++' works only on a variable")]
    [TestCase("1 := 2;", "3 only a variable, an element or a field can be assigned to")]
    [TestCase("if 1 then return;", "4 a condition must be bool, not int")]
    [TestCase("if 1 == 1 then return;", "6 Scribble compares with a single '='")]
    [TestCase("if true { }", "9 expected 'then', but found '{'")]
    [TestCase("return 1;", "1 main has no result type, so it cannot return a value")]
    [TestCase("[true]int;", "2 the length of an array must be int, not bool")]
    [TestCase("[1]int[true];", "8 an index must be int, not bool")]
    [TestCase("[1]int[0] := true;", "14 an element of array(int) must be int, not bool")]
    [TestCase("\"abc\"[0];", "6 only an array has elements, and this is string")]
    [TestCase("Pet{\"a\"};", "1 Pet needs a value for each field (name, age, pal), but is given 1")]
    [TestCase("Pet{true, 1, nil};", "5 the field 'name' must be string, not bool")]
    [TestCase("var p : Pet; p->nmae;", "17 Pet has no field 'nmae'; did you mean 'name'?")]
    [TestCase("[1]Pet->age;", "9 only a structure has fields, and this is array(Pet)")]
    [TestCase("var p : Pet; p.age;", "16 '.' reaches a package's functions and types; for a field write p->age")]
    [TestCase("var p : Cat;", "9 unknown type 'Cat'")]
    [TestCase("sys.Sqr(1f);", "5 unknown function 'Sqr' in sys")]
    [TestCase("console.Log(1);", "9 Log cannot take (int); there is Log(string)")]
    [TestCase("2.5;", "1 a float32 ends in f: write 2.5f")]
    [TestCase("2x;", "1 '2x' is not a number")]
    [TestCase("2147483648;", "1 this number does not fit in a 32-bit integer")]
    [TestCase("\"open;", "1 this string has no closing quote")]
    [TestCase("Show(1)", "8 expected ';', but found '}'")]
    public void RefusesStatements(string body, string message) => Assert.That(Session.Scribble().CompileError(ScribbleTests.Program(body)), Is.EqualTo("4:" + message));

    [TestCase("func F() : int { return true; }", "25 the result of F must be int, not bool")]
    [TestCase("func Even(n : int) : int { return n; } func F() { var e := Even(2); if e then { } }", "72 a condition must be bool, not int")]
    [TestCase("func F() : int { return; }", "18 F must return int")]
    [TestCase("func F() : int { }", "6 F must return int, but has no return statement")]
    [TestCase("func F() : void { }", "12 nothing can be declared void; a function without a result has no type after it")]
    [TestCase("func F(a : int) { } func F(b : int) { }", "26 F(int) is already defined")]
    [TestCase("func F() { } func F(a : int) : int { return a; }", "19 functions of one name must return one type, and F() returns void")]
    [TestCase("func F(a : int, a : int) { }", "17 'a' is already defined in this function; blocks have no variables of their own")]
    [TestCase("func F(a : string) { F(nil); } func F(a : array(int)) { }", "22 nil fits both F(string) and F(array(int)); pass a variable of the type you mean")]
    [TestCase("func F() { } type F := struct { a : int }", "6 'F' is already the name of a type")]
    [TestCase("type T := struct { a : int, a : int }", "29 T already has a field 'a'")]
    [TestCase("type T := struct { }", "6 a structure needs at least one field")]
    [TestCase("package a := import(\"sys\"), a := import(\"console\");", "29 'a' is already the name of a package")]
    [TestCase("package a := import(\"absent\");", "21 cannot find the package \"absent\"")]
    [TestCase("func F() { sys.Log(\"\"); }", "12 unknown package 'sys'; add: package sys := import(\"sys\");")]
    [TestCase("var global := 1;", "1 expected 'func', 'type' or 'package', but found 'var'")]
    [TestCase("func F() {", "10 this '{' has no closing '}'")]
    public void RefusesDeclarations(string script, string message) => Assert.That(Session.Scribble().CompileError(script), Is.EqualTo("1:" + message));

    [Test]
    public void AListenerHearsOfEachFunctionsError()
    {
        var listener = new Listener();
        Assert.That(Session.Scribble().Engine.CreateScriptSourceFromString("func F() { a; }\nfunc G() { b; }").Compile(listener), Is.Null);
        Assert.That(listener.Lines, Is.EqualTo(new[] { 1, 2 }));
    }

    private sealed class Listener : ErrorListener
    {
        public List<int> Lines { get; } = [];

        public override void ErrorReported(ScriptSource source, string message, SourceSpan span, int errorCode, Severity severity) => Lines.Add(span.Start.Line);
    }
}
