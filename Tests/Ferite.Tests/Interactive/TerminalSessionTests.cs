namespace Ferite.Tests.Interactive;

/// <summary>These need tmux.</summary>
[Platform(Exclude = "Win")]
public sealed class TerminalSessionTests
{
    private const string FirstPrompt = "Ctrl-D leaves.\n>";

    [Test]
    public void EditsCompletesAndRemembers()
    {
        using Tmux terminal = Start("$FERITE; $FERITE");
        terminal.Press("function triple(number n) {", "Enter");
        terminal.WaitForCursor(row: 2, column: 6);
        terminal.Press("return 3 * n;");
        terminal.WaitForEnding("\n      return 3 * n;");
        terminal.Press("Enter", "}", "Enter", "trip", "Tab", "(14)", "Enter");
        terminal.WaitForEnding("\n  }\n> triple(14)\n42\n>");
        Assert.That(terminal.Coloured, Does.Match(@"\e\[35mfunction(?s).*\e\[36m14"));

        terminal.Press("Console.print", "Tab");
        terminal.WaitFor("printlnErr");
        terminal.WaitFor("Writes the text of a value");
        terminal.Press("Enter", "('open line')", "Enter");
        terminal.WaitForEnding("> Console.print('open line')\nopen line\n>");

        terminal.Paste("if (false)\n\tConsole.println(1);\nelse\n\tConsole.println(2);\n");
        terminal.WaitForEnding("Console.println(2);");
        terminal.Press("Enter");
        terminal.WaitForEnding("\n2\n>");

        terminal.Press("1", "M-Enter");
        terminal.Press("+ 2", "M-Enter", "+ 3", "Enter");
        terminal.WaitForEnding("> 1\n  + 2\n  + 3\n6\n>");

        terminal.Press("x6 * 7", "C-a", "C-d", "Enter");
        terminal.WaitForEnding("> 6 * 7\n42\n>");
        terminal.Press("C-d");
        terminal.WaitForEnding(FirstPrompt);
        terminal.Press("Up", " + 1", "Enter", "exit", "Enter");
        terminal.WaitForEnding("> 6 * 7 + 1\n43\n> exit\nstatus 0");
    }

    [TestCase("$FERITE", TestName = "Ctrl-C loses nothing in the editor")]
    [TestCase("TERM=dumb $FERITE", TestName = "Ctrl-C loses nothing on a dumb terminal")]
    public void InterruptsLoseNothing(string line)
    {
        using Tmux terminal = Start(line);
        terminal.Press("number kept = 41; Console.println('looping'); while (true) { }", "Enter");
        terminal.WaitForEnding("\nlooping");
        terminal.Press("C-c");
        terminal.WaitFor("\n<entry 1>:1:");
        terminal.WaitForEnding("\n>");

        terminal.Press("Console.println('reading'); Console.readln(); kept = 0", "Enter");
        terminal.WaitForEnding("\nreading");
        terminal.Press("C-c");
        terminal.WaitFor("\n<entry 2>:1:");
        terminal.WaitForEnding("\n>");

        terminal.Press("kept = 1");
        terminal.WaitForEnding("> kept = 1");
        terminal.Press("C-c");
        terminal.WaitForEnding("\n>");

        terminal.Press("Console.println('reading'); kept + Console.readln().length()", "Enter");
        terminal.WaitForEnding("\nreading");
        terminal.Press("ab", "BSpace", "Enter");
        terminal.WaitForEnding("\na\n43\n>");
        terminal.Press("C-d");
        terminal.WaitForEnding("status 0");
    }

    [Test]
    public void CompletesInASandbox()
    {
        using Tmux terminal = Start("$FERITE --sandbox");
        terminal.Press("'abc'.toUp", "Tab", "()", "Enter");
        terminal.WaitForEnding("> 'abc'.toUpper()\n\"ABC\"\n>");
    }

    [Test]
    [Platform("Linux")]
    public void AMissingClipboardLosesNothing()
    {
        using Tmux terminal = Start("env -u DISPLAY -u WAYLAND_DISPLAY -u WSL_DISTRO_NAME $FERITE");
        terminal.Press("6 * 7", "C-v", "Up", "Enter");
        terminal.WaitForEnding("Up recalls what you typed.\n> 6 * 7\n42\n>");
    }

    [Test]
    public void NoColorIsObeyed()
    {
        using Tmux terminal = Start("NO_COLOR=1 $FERITE");
        terminal.Press("string s = 'text'; 1 / 0", "Enter");
        terminal.WaitFor("division by zero");
        terminal.WaitForEnding("\n>");
        terminal.Press("Console.print", "Tab");
        terminal.WaitFor("printlnErr");

        Assert.That(terminal.Coloured, Has.None.EqualTo('\e'));
    }

    [Test]
    public void RedirectedOutputHoldsOnlyValues()
    {
        using Tmux terminal = Start("$FERITE >values; od -An -c values | tr -d ' '");
        terminal.Press("[1,", "Enter");
        terminal.WaitForEnding("\n.");
        terminal.Press("2][1]", "Enter");
        terminal.WaitForEnding("\n>");
        terminal.Press("C-d");
        terminal.WaitForEnding("\n2\\n\nstatus 0");
    }

    private static Tmux Start(string line)
    {
        var terminal = new Tmux(line);
        try
        {
            terminal.WaitForEnding(FirstPrompt);
            return terminal;
        }
        catch
        {
            terminal.Dispose();
            throw;
        }
    }
}
