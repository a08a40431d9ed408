using System.Runtime.InteropServices;

namespace Ferite.Library.Posix;

/// <summary>The limits on one resource of the process. -1 means no limit.</summary>
[FeriteClass("Posix.Rlimit")]
internal sealed partial class RlimitObject : NativeObject
{
    private bool _isRead;

    /// <summary>Which resource: an <c>RLIMIT_</c> constant.</summary>
    [FeriteVariable]
    public long Resource { get; set; }

    /// <summary>The limit in force.</summary>
    [FeriteVariable]
    public long Current { get; set; }

    /// <summary>The most that <c>current</c> may be raised to.</summary>
    [FeriteVariable]
    public long Max { get; set; }

    private static nint Unlimited => OperatingSystem.IsLinux() ? -1 : nint.MaxValue;

    /// <summary>Reads the limits on a resource. On failure <c>new</c> gives null and sets <c>err</c>.</summary>
    [FeriteFunction]
    public Value Constructor(Frame frame, long resource)
    {
        Span<nint> limits = [0, 0];
        if (!PosixModule.Succeeded(frame, ReadLimits(int.CreateSaturating(resource), limits)))
            return Value.Null;
        (Resource, Current, Max, _isRead) = (resource, limits[0] == Unlimited ? -1 : limits[0], limits[1] == Unlimited ? -1 : limits[1], true);
        return Value.Void;
    }

    /// <summary>Applies <c>current</c> and <c>max</c>. Gives false and sets <c>err</c> on failure. Raises in a hosted program.</summary>
    [FeriteFunction]
    public bool Set(Frame frame)
    {
        PosixModule.RequireOwnProcess(frame, "Rlimit.set");
        if (!_isRead)
            throw Errors.Fail("the Rlimit was made without a resource");
        return PosixModule.Succeeded(frame, WriteLimits(int.CreateSaturating(Resource), [Current == -1 ? Unlimited : (nint)Current, Max == -1 ? Unlimited : (nint)Max]));
    }

    [LibraryImport("libc", EntryPoint = "getrlimit", SetLastError = true)]
    private static partial int ReadLimits(int resource, Span<nint> limits);

    [LibraryImport("libc", EntryPoint = "setrlimit", SetLastError = true)]
    private static partial int WriteLimits(int resource, ReadOnlySpan<nint> limits);
}
