namespace Ferite.PublicApi.Tests.Clr;

public class ExceptionTests
{
    [TestCase("iferr host.Fail(); fix return [err.str, err.exception instanceof System.InvalidOperationException, err.exception.InnerException.Message];", """[ "it broke", true, "the cause" ]""")]
    [TestCase("monitor { System.Int32.Parse('x'); } handle (e) { return e.exception.GetType().Name; }", "FormatException")]
    [TestCase("iferr new System.Uri('?'); fix return err.exception.GetType().Name;", "UriFormatException")]
    [TestCase("iferr host.Items[9]; fix return err.exception.ParamName;", "index")]
    [TestCase("iferr raise new System.ArgumentException('bad'); fix return err.str;", "bad")]
    [TestCase("iferr raise new Error('own'); fix return err.exception;", "null")]
    [TestCase("iferr host.Repeat(1) using { raise new Error('inner', 7); }; fix return err.str + err.num;", "inner7")]
    [TestCase("iferr host.Items.Sort() using { raise new Error('inner'); }; fix return err.str;", "inner")]
    [TestCase("iferr System.Threading.Tasks.Parallel.For(0, 1) using { raise new Error('inner'); }; fix return err.str;", "inner")]
    [TestCase("iferr host.Repeat(1) using { host.Fail(); }; fix return err.exception.GetType().Name;", "InvalidOperationException")]
    public void ScriptsCatchExceptions(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects, calls: 10), Is.EqualTo(expected));

    [Test]
    public void AnUncaughtExceptionReachesTheHostWithTheScriptsFrames([Values] FeriteCompilation mode)
    {
        ScriptScope scope = Hosts.WithObjects(new FeriteOptions { Compilation = mode });
        const string Script = "function inner(number n) {\n if (n == 3000) host.Fail();\n}\nfor (number i = 0; ; i++)\n inner(i);";
        FeriteException failure = Assert.Throws<FeriteException>(() => scope.Engine.CreateScriptSourceFromString(Script, "job.fe", SourceCodeKind.File).Execute(scope));
        Assert.That(failure.InnerException, Is.TypeOf<InvalidOperationException>());
        Assert.That((failure.Message, failure.FileName, failure.Line), Is.EqualTo(("it broke", "job.fe", 2)));
        Assert.That(scope.Engine.GetService<ExceptionOperations>().FormatException(failure), Does.Contain("at inner (job.fe:2)").And.Contain("job.fe:5"));
    }

    [TestCase("function f() { return host.Guarded(f); }")]
    [TestCase("function f() { return host.Apply() using { return f(); }; }")]
    [TestCase("function f() { host.Items.ToList().Sort() using (a, b) { return f(); }; }")]
    [TestCase("class C { function compare(object a, object b) { return f(); } } function f() { host.Items.ToList().Sort(new C()); }")]
    [TestCase("class C { function toString() { return f(); } } function f() { return System.String.Format('{0}', new C()); }")]
    public void RecursionThroughDotNetEndsInAnError(string declarations)
    {
        foreach (FeriteCompilation mode in Enum.GetValues<FeriteCompilation>())
        {
            ScriptScope scope = Hosts.WithObjects(new FeriteOptions { Compilation = mode });
            Exception failure = SmallStack.FailureOf(() => scope.Engine.Execute($"uses 'clr'; {declarations} f();", scope));
            Assert.That(failure, Is.TypeOf<FeriteException>());
            Assert.That(failure.ToString(), Does.Contain("recursion is too deep"));
        }
    }

    [Test]
    public void AnErrorOnAThreadOfItsOwnIsReported()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        Func<string> output = Hosts.Capture(engine.Runtime);
        engine.Execute("uses 'clr'; object t = new System.Threading.Thread(closure { raise new Error('lost'); }); t.Start(); t.Join();");
        Assert.That(output(), Does.Contain("error: lost"));
    }
}
