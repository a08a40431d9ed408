using System.Globalization;
using Ferite.Tests.Support;

namespace Ferite.Tests.Safety;

/// <summary>Each runs in a process of its own, since other tests would move the size of the heap.</summary>
internal sealed class LeakTests
{
    private const string Engine = """
        object options = new Ferite.Hosting.FeriteOptions();
        if (i % 2 == 0) options.Timeout = System.TimeSpan.FromMinutes(5);
        Ferite.Hosting.FeriteHost.CreateEngine(options).Execute("uses 'string'; class A { function f() { return 'a'.length() + $i; } } new A().f() > 0 && 'abc' =~ m/b/");
        """;

    [TestCase(10_000, Engine)]
    [TestCase(100_000, """eval("return $i + 1;");""")]
    [TestCase(20_000, """eval("function f() { return $i; } class A { number n = $i; function g() { return f(); } } new A().g();");""")]
    [TestCase(20_000, """eval("class modifies Kept { function g() { return $i; } } new Kept().g();");""")]
    public void MemoryStaysFlat(int times, string work)
    {
        Command.Result result = CappedCommand.Run($$"""
            uses "clr";
            CLR.load("Ferite.Hosting");
            class Kept { }
            function heapAfter(number times) {
                for (number i = 0; i < times; i++) { {{work}} }
                return System.GC.GetTotalMemory(true);
            }
            number before = heapAfter({{times / 10}});
            Console.print(heapAfter({{times}}) - before);
            """);
        Assert.That(result.Errors, Is.Empty);
        Assert.That(long.Parse(result.Output, CultureInfo.InvariantCulture), Is.LessThan(500_000), "bytes gained");
    }
}
