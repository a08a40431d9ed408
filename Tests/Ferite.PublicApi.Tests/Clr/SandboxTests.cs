using System.Text;
using IronPython.Hosting;

namespace Ferite.PublicApi.Tests.Clr;

public class SandboxTests
{
    [TestCase("return new System.Text.StringBuilder('a').Append(1).ToString() + System.Math.Abs(-2);", "a12")]
    [TestCase("object T = CLR.generic(System.Collections.Generic.List, 'int'); return new T([1, 2]).Sum();", "3")]
    [TestCase("object T = CLR.generic(System.Collections.Generic.HashSet, 'string'); return new T().Count;", "0")]
    [TestCase("return new Gadget('g').Name + Gadget.Limit + Gadget.Mode.Fast;", "g9Fast")]
    [TestCase("return host.Items.Where(closure (i) { return i.Stock; }).Count() + add(1, 2) + host.Later(1).await() + host.Later(1).Result;", "7")]
    [TestCase("iferr host.Fail(); fix return err.exception.InnerException.Message;", "the cause")]
    [TestCase("expando.n = 4; return expando.n + echoing.x.length();", "9")]
    public void ListedTypesAndObjectsHandedInWork(string body, string expected) => Assert.That(Tiers.Run(body, Sandboxed, calls: 5), Is.EqualTo(expected));

    [TestCase("System.IO.Path.GetTempPath();")]
    [TestCase("new System.Random();")]
    [TestCase("CLR.type('System.Environment');")]
    [TestCase("eval('System.Environment.NewLine;'); eval('System.Guid.NewGuid();');")]
    [TestCase("CLR.generic(System.Collections.Generic.List, 'System.Random');")]
    public void OtherTypesHaveNoNames(string body) => Assert.That(Tiers.Failure(body, Sandboxed), Does.Contain("among those that the host allows"));

    [TestCase("host.GetType();")]
    [TestCase("host.getType();")]
    [TestCase("host.GetType;")]
    [TestCase("echoing.GetType();")]
    [TestCase("expando.GetType();")]
    [TestCase("expando.GetMetaObject(null);")]
    [TestCase("Gadget.Mode.Fast.GetType();")]
    [TestCase("add.Method;")]
    [TestCase("add.Target;")]
    [TestCase("add.DynamicInvoke(1, 2);")]
    [TestCase("add.GetInvocationList();")]
    [TestCase("iferr host.Fail(); fix err.exception.TargetSite;")]
    [TestCase("iferr host.Fail(); fix err.exception.GetType();")]
    [TestCase("Dog.Assembly;")]
    [TestCase("Dog.GetMethods();")]
    [TestCase("new Dog();")]
    [TestCase("CLR.type(Dog).Equals(1, 2);")]
    [TestCase("members[0].Name;")]
    [TestCase("members[0].Invoke(null, null);")]
    [TestCase("members.Select(closure (m) { return m.DeclaringType; }).First();")]
    [TestCase("assembly.GetTypes();")]
    [TestCase("scope.Engine;")]
    [TestCase("CLR.overload(host, 'GetType');")]
    [TestCase("CLR.overload(Dog, 'GetMethods');")]
    [TestCase("CLR.overload('a', 'PadLeft', 'int');")]
    [TestCase("CLR.genericMethod(host, 'Named', Dog);")]
    [TestCase("CLR.generic(System.Collections.Generic.List, Dog);")]
    [TestCase("CLR.convert([], Dog);")]
    [TestCase("CLR.extensions(GadgetExtensions);")]
    [TestCase("object T = CLR.generic(System.Collections.Generic.HashSet, 'int'); new T();")]
    [TestCase("System.Activator.CreateInstance('a', 'b');")]
    [TestCase("host.Never().GetAwaiter();")]
    [TestCase("host.Never().Wait(-1);")]
    [TestCase("host.Later(1).ContinueWith() using { };")]
    public void ReflectionIsOutOfReach(string body) => Assert.That(Tiers.Failure(body, Sandboxed), Does.StartWith("the sandbox does not allow"));

    [TestCase("'a'.GetType();", "has no method 'GetType'")]
    [TestCase("'a'.GetType.invoke();", "the sandbox does not allow")]
    [TestCase("[1].GetType();", "has no method 'GetType'")]
    [TestCase("host.Int.Program;", "Program")]
    [TestCase("CLR.overload(host.Int, 'get_Program');", "no overload of get_Program")]
    [TestCase("CLR.overload(System, 'Find', 'string');", "no overload of Find")]
    [TestCase("CLR.load('System.Xml');", "load")]
    public void TheRuntimesOwnObjectsShowNothing(string body, string expected) => Assert.That(Tiers.Failure(body, Sandboxed), Does.Contain(expected));

    [Test]
    public void OtherLanguagesAreRefused()
    {
        using var folder = new ScratchFolder();
        folder.Write("tools.py", "x = 1");
        ScriptRuntime runtime = FeriteHost.CreateRuntime(new FeriteOptions { Sandbox = true, SearchPaths = [folder.Path] }, Python.CreateLanguageSetup(null));
        ScriptEngine engine = runtime.GetEngine("ferite");
        ScriptScope scope = engine.CreateScope();
        scope.SetVariable("f", (object)runtime.GetEngine("python").Execute("lambda: 1"));
        scope.SetVariable("host", new Services());
        Assert.That(() => engine.Execute("uses 'tools.py'; tools.x;"), Throws.TypeOf<SyntaxErrorException>());
        foreach (string script in (string[])["f();", "f.__globals__;", "host.Guarded(f);"])
            Assert.That(() => engine.Execute(script, scope), Throws.TypeOf<FeriteException>().With.Message.Contains("objects of other languages"), script);
    }

    [TestCase("host.Endless().each() using { };")]
    [TestCase("host.Endless().toArray();")]
    [TestCase("host.SumArray(host.Endless());")]
    [TestCase("host.Items.Sort() using { while (true) { } };")]
    [TestCase("array all = host.Endless();")]
    [TestCase("host.Endless().LongCount();")]
    [TestCase("host.Endless().Skip(1).Last();")]
    [TestCase("host.Endless().Contains(-1);")]
    [TestCase("host.Items.SelectMany(closure { return host.Endless(); }).Last();")]
    [TestCase("new Gadget().Tags.AddRange(host.Endless().Select(closure { return ''; }));")]
    [TestCase("System.Linq.Enumerable.Range(0, 2000000000).ToHashSet();")]
    public void EndlessSequencesObeyLimits(string script)
    {
        ScriptScope scope = Hosts.WithObjects(new FeriteOptions { MaxSteps = 20_000 });
        Assert.That(
            () => scope.Engine.Execute($"uses 'clr'; iferr {{ {script} }} fix {{ }}", scope), Throws.TypeOf<FeriteLimitException>().With.Property("Limit").EqualTo(FeriteLimit.Steps));
    }

    [TestCase("await()")]
    [TestCase("Wait()")]
    [TestCase("Result")]
    public void WaitingForATaskObeysLimits(string wait)
    {
        ScriptScope scope = Hosts.WithObjects(new FeriteOptions { Timeout = TimeSpan.FromMilliseconds(50) });
        Assert.That(() => scope.Engine.Execute($"iferr host.Never().{wait}; fix {{ }}", scope), Throws.TypeOf<FeriteLimitException>().With.Property("Limit").EqualTo(FeriteLimit.Time));
    }

    private static ScriptScope Sandboxed(FeriteOptions options)
    {
        options.Sandbox = true;
        foreach (Type type in (Type[])[typeof(StringBuilder), typeof(Math), typeof(List<>), typeof(HashSet<string>), typeof(Gadget), typeof(Activator)])
            options.AllowedTypes.Add(type);
        ScriptScope scope = Hosts.WithObjects(options);
        scope.SetVariable("members", typeof(Dog).GetMethods());
        scope.SetVariable("assembly", typeof(Dog).Assembly);
        scope.SetVariable("scope", (object)scope);
        return scope;
    }
}
