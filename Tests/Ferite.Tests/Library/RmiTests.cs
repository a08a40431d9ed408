using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

[Parallelizable(ParallelScope.All)]
public class RmiTests
{
    private const string Server = """
        uses "console", "rmi";
        class Counter { number count; function add(number n) { return .count += n; } function echo(void value) { return value; } }
        RMI.createService("counter", new Counter());
        RMI.debugOn = true;
        RMI.addServiceListener("::tcpip", "bind::0");
        RMI.debugOn = false;
        """;

    [Test]
    public void AServerInAnotherProcessAnswersOnLoopbackUntilShutDown()
    {
        using var folder = new ScratchFolder();
        string script = folder.Write("server.fe", Server + "RMI.listen(); Console.print('done');");
        using var server = Process.Start(new ProcessStartInfo(Command.Executable, [script]) { RedirectStandardOutput = true });
        try
        {
            IPEndPoint address = AddressIn(server.StandardOutput.ReadLine());
            Assert.That(address.Address, Is.EqualTo(IPAddress.Loopback));
            string output = TestEngine.Run($"""
                uses "rmi";
                object counter = RMI.connectToService("::tcpip", "connect:{address}", "counter");
                counter.count = 40;
                Console.print([counter.add(2), counter.count]);
                RMI.connectToService("::tcpip", "connect:{address}", "RMIServerControl").shutdown();
                """);
            Assert.That(output, Is.EqualTo("[ 42, 42 ]"));
            Assert.That(server.StandardOutput.ReadToEnd(), Is.EqualTo("done"));
        }
        finally
        {
            server.Kill();
        }
    }

    [TestCase("[1,counter]:get:method:add:plist(1,:number(5),)", "[1,counter]:return:number(5)")]
    [TestCase("[1,counter]:get:method:echo:plist(2000000000,:array(0,),)", "[1,counter]:return:array(0,)")]
    [TestCase("[1,counter]:get:method:add:plist(1,:number(", "[1,counter]:error")]
    [TestCase("nonsense", "")]
    public void TheWireFormatIsTheOriginals(string request, string reply) =>
        Assert.That(Ask(request), reply.Length == 0 ? Is.Empty : Does.StartWith(reply));

    [Test]
    public void DeepNestingIsRefused() =>
        Assert.That(Ask("[1,counter]:get:method:echo" + string.Concat(Enumerable.Repeat(":array(1,", 500_000))), Does.StartWith("[1,counter]:error"));

    private static IPEndPoint AddressIn(string announcement) => IPEndPoint.Parse(announcement.Trim().Split(' ')[^1]);

    private static string Ask(string request)
    {
        using var engine = new TestEngine();
        engine.Source(Server + "RMI.listen(false);").Execute();
        using var client = new TcpClient();
        client.Connect(AddressIn(engine.TakeOutput()));
        NetworkStream stream = client.GetStream();
        stream.Write(Encoding.ASCII.GetBytes(request.PadRight((request.Length + 63) / 64 * 64) + "END".PadRight(64)));
        client.Client.Shutdown(SocketShutdown.Send);
        string reply = new StreamReader(stream).ReadToEnd();
        engine.Engine.Runtime.Shutdown();
        return reply;
    }
}
