using System.Net;
using System.Net.Sockets;
using System.Text;
using Ferite.Hosting;
using Ferite.Library.Networking;
using Ferite.Runtime;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

[Parallelizable(ParallelScope.All)]
public class NetworkTests
{
    [Test]
    public void PostSendsItsFormAndKeepsTheBodyWhole()
    {
        (string request, string output) = Exchange(
            "HTTP/1.1 201 Created\r\nX-Note: a\r\nContent-Length: 4\r\n\r\n\xff\0\r\n",
            """
            object http = Network.HTTP.post(url + "/p"), response;
            http.payload(['k' => "a b"]);
            http.headersAdd("X-Mine", "1");
            response = http.run();
            Console.print([response.status(), response.payload['Response-Name'], response.payload['X-Note'], response.body() == "\xff\x00\r\n"]);
            """,
            requestEnd: "k=a%20b");
        Assert.That(request, Does.StartWith("POST /p HTTP/1.1\r\n").And.Contain("X-Mine: 1\r\n").And.Contain("Content-Type: application/x-www-form-urlencoded\r\n"));
        Assert.That(output, Is.EqualTo("""[ 201, "Created", "a", true ]"""));
    }

    [Test]
    public void ARedirectIsReportedAndNotFollowed()
    {
        (string request, string output) = Exchange(
            "HTTP/1.1 302 Found\r\nLocation: /next\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nhi\r\n0\r\n\r\n",
            "object http = Network.HTTP.get(url), r; http.payload('q=1'); r = http.run(); Console.print([r.redirect(), r.payload['Location'], r.body()]);");
        Assert.That(request, Does.StartWith("GET /?q=1 HTTP/1.1\r\n").And.Contain("User-Agent: ferite/Network.HTTP\r\n"));
        Assert.That(output, Is.EqualTo("""[ true, "/next", "hi" ]"""));
    }

    [TestCase("not HTTP\r\n")]
    [TestCase("HTTP/1.1 200 OK\r\nContent-Length: 2000000000\r\n\r\nshort")]
    public void ABrokenResponseRaises(string response) =>
        Assert.That(() => Exchange(response, "Network.HTTP.get(url).run();"), Throws.TypeOf<FeriteException>().With.Message.StartsWith("Unable to connect to: http://127.0.0.1"));

    [Test]
    public void ASilentServerTimesOut() => Assert.That(
        () => TestEngine.Run("uses 'network'; object s = Network.TCP.bind('127.0.0.1', 0), h = Network.HTTP.get('127.0.0.1:' + s.localport); h.timeout = 0.05; h.run(); s.close();"),
        Throws.TypeOf<FeriteException>().With.Message.Contains("timed out"));

    [TestCase("listener.accept();")]
    [TestCase("Network.TCP.connect('127.0.0.1', listener.localport).readln();")]
    [TestCase("object c = Network.TCP.connect('127.0.0.1', listener.localport); string s = String.pad('', 100000, 'x'); while (true) c.writeln(s);")]
    [TestCase("Network.UDP.bind('127.0.0.1', 0).readln();")]
    [TestCase("Network.HTTP.get('127.0.0.1:' + listener.localport).run();")]
    [TestCase("RMI.connectToService('::tcpip', 'connect::' + listener.localport, 'any').call();")]
    [TestCase("RMI.addServiceListener('::tcpip', 'bind::0'); RMI.listen();")]
    public void ATimeLimitEndsAnyWait(string wait) => Assert.That(
        () => TestEngine.Run($"uses 'rmi'; object listener = Network.TCP.bind('127.0.0.1', 0); {wait} listener.close();", new FeriteOptions { Timeout = TimeSpan.FromMilliseconds(300) }),
        Throws.TypeOf<FeriteLimitException>());

    [Test]
    public void ARefusedConnectionSetsErr()
    {
        using var unheard = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        unheard.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        Assert.That(
            TestEngine.Run($"uses 'network'; Console.print([Network.TCP.connect('127.0.0.1', {((IPEndPoint)unheard.LocalEndPoint).Port}), err.str]);"),
            Does.StartWith("[ null, ").And.Contain("refused"));
    }

    [Test]
    public void TheServicesFileIsReadWithoutItsComments()
    {
        Service service = ServiceTable.Parse(["# ports", "", "broken", "http\t80/tcp  www web # hypertext"]).Single();
        Assert.That((service.Name, service.Port, service.Proto, service.Aliases.Count), Is.EqualTo(("http", 80L, "tcp", 2)));
    }

    [Test]
    public void AServicePrintsItsAttributes() => Assert.That(
        TestEngine.Run("uses 'network'; object s = new Network.Service(); s.name = 'http'; s.aliases[] = 'www'; s.port = 80; s.proto = 'tcp'; Console.print(s);"),
        Is.EqualTo("Service: http\n Aliases: [ \"www\" ]\n Port: 80\n Protocol: tcp"));

    private static (string Request, string Output) Exchange(string response, string script, string requestEnd = "\r\n\r\n")
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        Task<string> served = Task.Run(async () =>
        {
            using Socket client = await listener.AcceptSocketAsync();
            string request = "";
            byte[] buffer = new byte[4096];
            while (!request.EndsWith(requestEnd, StringComparison.Ordinal) && await client.ReceiveAsync(buffer) is > 0 and int count)
                request += Encoding.Latin1.GetString(buffer, 0, count);
            await client.SendAsync(Encoding.Latin1.GetBytes(response));
            return request;
        });
        string output = TestEngine.Run($"uses 'network'; string url = 'http://{listener.LocalEndpoint}'; {script}");
        return (served.Result, output);
    }
}
