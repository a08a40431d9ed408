using Ferite.Cli.Interactive;
using Ferite.Hosting;

namespace Ferite.Tests.Interactive;

public sealed class EntrySyntaxTests
{
    private readonly EntrySyntax _syntax = new(FeriteHost.CreateEngine());

    [TestCase("")]
    [TestCase("1 + 2")]
    [TestCase("number n = 1;")]
    [TestCase("function f() { }")]
    [TestCase("1 +* 2")]
    [TestCase("}")]
    public void RunsAsItIs(string entry) => Assert.That(_syntax.Finished(entry), Is.EqualTo(entry));

    [TestCase("number n = 1")]
    [TestCase("number n = 1 // one")]
    [TestCase("uses \"json\"")]
    [TestCase("if (true) f()")]
    [TestCase("raise new Error('x')")]
    [TestCase("number n; number n = 2")]
    [TestCase("number n; number n = f()")]
    [TestCase("number n; number n")]
    public void RunsWithItsSemicolon(string entry) => Assert.That(_syntax.Finished(entry)?.TrimEnd('\n', ';'), Is.EqualTo(entry));

    [TestCase("1 +")]
    [TestCase("f(1,")]
    [TestCase("f(1")]
    [TestCase("[1, 2")]
    [TestCase("a.")]
    [TestCase("a ? b")]
    [TestCase("number n =")]
    [TestCase("\"open")]
    [TestCase("/* open")]
    [TestCase("function f()")]
    [TestCase("function f() { return 1")]
    [TestCase("class A")]
    [TestCase("class A extends B")]
    [TestCase("namespace N")]
    [TestCase("global")]
    [TestCase("while (true)")]
    [TestCase("for (;;)")]
    [TestCase("if (a) b(); else")]
    [TestCase("do")]
    [TestCase("do { }")]
    [TestCase("switch (n)")]
    [TestCase("iferr")]
    [TestCase("iferr { } fix")]
    [TestCase("a.each() using (x)")]
    [TestCase("object c = closure (x)")]
    public void WaitsForMore(string entry) => Assert.That(_syntax.Finished(entry), Is.Null);
}
