using System.Globalization;

namespace Ferite.Library.Networking;

/// <summary>The services file, for which .NET has no reader.</summary>
internal static class ServiceTable
{
    private static string FilePath => OperatingSystem.IsWindows() ? Path.Combine(Environment.SystemDirectory, "drivers", "etc", "services") : "/etc/services";

    public static Service? Find(string protocol, Func<Service, bool> matches) =>
        Parse(File.Exists(FilePath) ? File.ReadLines(FilePath) : []).FirstOrDefault(service => (protocol.Length == 0 || service.Proto == protocol) && matches(service));

    public static IEnumerable<Service> Parse(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            if (line.Split('#')[0].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is [var name, var place, .. var aliases]
                && place.Split('/') is [var digits, var protocol] && int.TryParse(digits, CultureInfo.InvariantCulture, out int port))
            {
                yield return new Service { Name = name, Port = port, Proto = protocol, Aliases = ArrayValue.From(aliases) };
            }
        }
    }
}
