using Ferite.Runtime;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

public class TestRunnerTests
{
    [Test]
    public void ATestThatRaisesIsReportedWithItsPlaceAndTheRestRun()
    {
        string output = TestEngine.Run("""
            uses "test";
            namespace Target { function first() { } function second() { } }
            class Checks extends Test {
                function first() { raise new Error("out of tea"); }
                function second() { return Test.SUCCESS; }
            }
            Console.println(new Checks().run("Target"));
            """);
        Assert.That(output, Does.Match(@"(?s)<FAILED> function first\(\) returned error: -1\n<ERRORLOG>\n.*out of tea.*test\.fe:4.*\[PASSED\] function second\(\).*\n50\n$"));
    }

    [Test]
    public void ExitInsideATestEndsTheScript()
    {
        const string Script = """
            uses "test", "sys";
            namespace Target { function first() { } }
            class Checks extends Test { function first() { Sys.exit(3); } }
            new Checks().run("Target");
            """;
        Assert.That(() => TestEngine.Run(Script), Throws.TypeOf<FeriteExitException>());
    }
}
