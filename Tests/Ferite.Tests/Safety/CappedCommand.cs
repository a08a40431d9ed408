using System.Diagnostics;
using Ferite.Tests.Support;

namespace Ferite.Tests.Safety;

/// <summary>Runs a script that could kill a process in a child, which has a heap of 1 GB and the time that <see cref="Command"/> allows.</summary>
internal static class CappedCommand
{
    public static Command.Result Run(string script, params string[] options) =>
        Command.Run(new ProcessStartInfo(Command.Executable, [.. options, "-P", "console", "-"]) { Environment = { ["DOTNET_GCHeapHardLimit"] = "0x40000000" } }, script);
}
