using System.Net.Sockets;
using System.Text;
using Ferite.Hosting;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

[Platform(Exclude = "Win")]
public class SyslogTests
{
    [Test]
    public void EachLevelReachesTheLogger()
    {
        using var folder = new ScratchFolder();
        using var logger = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified);
        logger.Bind(new UnixDomainSocketEndPoint(Path.Combine(folder.Path, "log")));
        TestEngine.Run(
            """
            uses "unix";
            object log = Unix.openlog("job", Unix.LOG_PID | Unix.LOG_NDELAY, Unix.LOG_LOCAL1, "log");
            log.emerg("%s 0"); log.alert("%s 1"); log.critical("%s 2"); log.error("%s 3");
            log.warning("%s 4"); log.notice("%s 5"); log.info("%s 6"); log.debug("%s 7");
            log.writeln("%s 7");
            log.close();
            """,
            new FeriteOptions { WorkingDirectory = folder.Path });
        byte[] buffer = new byte[256];
        logger.Blocking = false;
        foreach (int level in Enumerable.Range(0, 8).Append(7))
        {
            string message = Encoding.UTF8.GetString(buffer, 0, logger.Receive(buffer));
            Assert.That(message, Does.Match($@"^<{136 + level}>\w{{3}} [ \d]\d \d\d:\d\d:\d\d job\[{Environment.ProcessId}\]: %s {level}\z"));
        }
    }

    [Test]
    public void AMissingLoggerIsNoErrorButReadingIs()
    {
        using var folder = new ScratchFolder();
        using var engine = new TestEngine(new FeriteOptions { WorkingDirectory = folder.Path });
        engine.Source("""
            uses "console", "unix";
            object log = Unix.openlog("job", Unix.LOG_PERROR, Unix.LOG_USER, "absent");
            log.info("still shown");
            monitor { log.readln(); } handle { Console.print(err.str); }
            """).Execute();
        Assert.That(engine.Errors, Is.EqualTo("job: still shown\n"));
        Assert.That(engine.TakeOutput(), Is.EqualTo("cannot read from the system log: it is write only"));
    }
}
