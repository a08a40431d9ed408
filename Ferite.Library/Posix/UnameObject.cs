using Mono.Unix.Native;

namespace Ferite.Library.Posix;

/// <summary>The names of the system and the machine.</summary>
[FeriteClass("Posix.Uname")]
internal sealed class UnameObject : NativeObject
{
    /// <summary>The operating system, such as <c>Linux</c>.</summary>
    [FeriteVariable("sysname")]
    public string System { get; set; } = "";

    /// <summary>Its release.</summary>
    [FeriteVariable("release")]
    public string Release { get; set; } = "";

    /// <summary>Its build.</summary>
    [FeriteVariable("version")]
    public string Version { get; set; } = "";

    /// <summary>The kind of processor.</summary>
    [FeriteVariable("machine")]
    public string Machine { get; set; } = "";

    /// <summary>The machine's name.</summary>
    [FeriteVariable("nodename")]
    public string Node { get; set; } = "";

    /// <summary>Asks the system.</summary>
    [FeriteFunction]
    public void Constructor(Frame frame)
    {
        if (PosixModule.Succeeded(frame, Syscall.uname(out Utsname names)))
            (System, Release, Version, Machine, Node) = (names.sysname ?? "", names.release ?? "", names.version ?? "", names.machine ?? "", names.nodename ?? "");
    }
}
