using System.Text;
using Ferite.Hosting;
using Ferite.Runtime;
using Microsoft.Scripting.Hosting;

namespace Ferite.Fuzzing;

/// <summary>Gives any bytes to a deserializer, in a sandbox.</summary>
internal sealed class DataTarget
{
    private const string Declarations = """
        uses "string", "json", "serialize", "serialize-xml";
        namespace Geo { class Spot { number x = 1, y = 2.5; private string name = "here"; final boolean seen; } }
        class Route extends Geo.Spot { array stops = [1, 'k' => [null, true]]; object next; void note; function serializeWakeup() { .x++; } }
        abstract class Plan { }
        protocol Planned { function plan(); }
        function plain() return ['list' => [1, -2.5e-9, true, null, []], 'text' => "é\n\"<&"];
        function rich() {
            object route = new Route();
            route.next = route;
            return [plain(), route, new Geo.Spot(), route, Geo, Route, '' => "\x00\xff"];
        }
        """;

    private readonly ScriptScope _scope = FeriteHost.CreateEngine(new FeriteOptions { Sandbox = true, Compilation = FeriteCompilation.Never }).CreateScope();
    private readonly bool _hasLength;
    private readonly Func<string, string> _rewrite;

    public DataTarget(string format)
    {
        (string read, string write, string sample) = format switch
        {
            "native" => ("Serialize.fromNative", "Serialize.toNative", "rich"),
            "xml" => ("Serialize.fromXML", "Serialize.toXML", "rich"),
            "json" => ("JSON.parse", "JSON.stringify", "plain"),
            _ => throw new ArgumentException($"there is no target named '{format}'", nameof(format)),
        };
        _scope.Engine.Execute($"{Declarations} function rewrite(string data) return {write}({read}(data.base64decode())); function sample() return {write}({sample}()).base64encode();", _scope);
        _rewrite = _scope.GetVariable<Func<string, string>>("rewrite");
        _hasLength = format == "native";
    }

    public byte[] Sample() => Convert.FromBase64String(_scope.GetVariable<Func<string>>("sample")());

    /// <summary>The data must be read, and written again, or be refused by an error of the library's own.</summary>
    public void Read(byte[] input)
    {
        // Nearly every mutation would stop at the length in the header.
        if (_hasLength && input is [(byte)'3', (byte)'0', ..] && input.Length > 10)
            Encoding.ASCII.GetBytes($"{input.Length:D9}").CopyTo(input, 1);
        try
        {
            _rewrite(Convert.ToBase64String(input));
        }
        catch (FeriteException refusal) when (refusal.InnerException is null)
        {
            // Refusing is right for most inputs.
        }
    }
}
