namespace Ferite.PublicApi.Tests.Mixing;

public class CommandTests
{
    private const string PrintWhetherLoaded =
        "Console.println(System.AppDomain.CurrentDomain.GetAssemblies().Any() using (a) { return a.FullName.StartsWith('IronPython'); });";

    [Test]
    public void TheCommandHasPythonInBothDirections()
    {
        using var folder = new ScratchFolder();
        folder.Write("rules.fe", "function twice(number n) { return 2 * n; }");
        folder.Write("tools.py", "import rules\ndef show(n): print(rules.twice(n))");
        string script = folder.Write("main.fe", $"uses 'console', 'clr', 'tools.py'; Console.println('first'); tools.show(21); {PrintWhetherLoaded}");
        Assert.That(Command.Run(script), Is.EqualTo(new Command.Result(0, "first\n42\ntrue\n")));
    }

    [Test]
    public void TheCommandLoadsPythonOnlyWhenAScriptUsesIt()
    {
        using var folder = new ScratchFolder();
        folder.Write("helper.fe", "");
        string script = folder.Write("main.fe", $"uses 'console', 'clr', 'helper'; {PrintWhetherLoaded}");
        Assert.That(Command.Run(script), Is.EqualTo(new Command.Result(0, "false\n")));
    }
}
