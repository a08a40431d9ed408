using Ferite.Hosting;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

[Platform("Linux")]
public class IpcTests
{
    private const string Join = "uses 'console', 'ipc'; object board = new IPCObject(8); board.connect('key');";

    [Test]
    public void AnotherProcessSharesTheStringUntilTheLastLeaves()
    {
        using var folder = new ScratchFolder();
        folder.Write("key", "");
        folder.Write("other.fe", Join + "Console.print(board.take()); board.write('pong');");
        using var engine = new TestEngine(new FeriteOptions { WorkingDirectory = folder.Path });
        Microsoft.Scripting.Hosting.ScriptScope scope = engine.Engine.CreateScope();
        engine.Source(Join + "board.write('ping é');").Execute(scope);
        Assert.That(Command.RunIn(folder, "other.fe"), Is.EqualTo(new Command.Result(0, "ping é")));
        engine.Source("Console.print([board.read(), board.disconnect(), board.connect('key'), board.read(), board.disconnect()]);").Execute(scope);
        Assert.That(engine.TakeOutput(), Is.EqualTo("""[ "pong", true, true, "", true ]"""));
    }

    [TestCase("[board.write('12345678'), board.write('123456789'), board.take(), board.read()]", """[ true, false, "12345678", "" ]""")]
    [TestCase("[board.disconnect(), board.disconnect(), board.write('x'), board.read(), err.str]", """[ true, false, false, "", "not connected to a segment" ]""")]
    [TestCase("[new IPCObject().connect('absent'), err.str]", """[ false, "No such file or directory" ]""")]
    public void FailuresSetErrAndLoseNothing(string expression, string expected)
    {
        using var folder = new ScratchFolder();
        folder.Write("key", "");
        Assert.That(TestEngine.Run($"{Join} Console.print({expression});", new FeriteOptions { WorkingDirectory = folder.Path }), Is.EqualTo(expected));
    }
}
