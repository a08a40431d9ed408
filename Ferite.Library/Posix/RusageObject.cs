using System.Runtime.InteropServices;

namespace Ferite.Library.Posix;

/// <summary>The resources that had been used when the object was made. A count that the system does not keep is 0.</summary>
[FeriteClass("Posix.Rusage")]
internal sealed partial class RusageObject : NativeObject
{
    // C's struct rusage: two times of two words each, then a word for each count.
    private readonly nint[] _words = new nint[18];

    /// <summary>Seconds of processor time in the program.</summary>
    [FeriteVariable("utime")]
    public double UserTime => SecondsAt(0);

    /// <summary>Seconds of processor time in the kernel.</summary>
    [FeriteVariable("stime")]
    public double SystemTime => SecondsAt(2);

    /// <summary>The most resident memory, in kilobytes.</summary>
    [FeriteVariable("maxrss")]
    public long PeakMemory => _words[4];

    /// <summary>Shared memory, summed over time.</summary>
    [FeriteVariable("ixrss")]
    public long SharedMemory => _words[5];

    /// <summary>Data memory, summed over time.</summary>
    [FeriteVariable("idrss")]
    public long DataMemory => _words[6];

    /// <summary>Stack memory, summed over time.</summary>
    [FeriteVariable("isrss")]
    public long StackMemory => _words[7];

    /// <summary>Page faults that needed no disk.</summary>
    [FeriteVariable("minflt")]
    public long MinorFaults => _words[8];

    /// <summary>Page faults that needed the disk.</summary>
    [FeriteVariable("majflt")]
    public long MajorFaults => _words[9];

    /// <summary>Times swapped out.</summary>
    [FeriteVariable("nswap")]
    public long Swaps => _words[10];

    /// <summary>Blocks read.</summary>
    [FeriteVariable("inblock")]
    public long BlocksRead => _words[11];

    /// <summary>Blocks written.</summary>
    [FeriteVariable("oublock")]
    public long BlocksWritten => _words[12];

    /// <summary>Messages sent.</summary>
    [FeriteVariable("msgsnd")]
    public long MessagesSent => _words[13];

    /// <summary>Messages received.</summary>
    [FeriteVariable("msgrcv")]
    public long MessagesReceived => _words[14];

    /// <summary>Signals received.</summary>
    [FeriteVariable("nsignals")]
    public long Signals => _words[15];

    /// <summary>Times the processor was given up.</summary>
    [FeriteVariable("nvcsw")]
    public long Yields => _words[16];

    /// <summary>Times the processor was taken away.</summary>
    [FeriteVariable("nivcsw")]
    public long Preemptions => _words[17];

    /// <summary>Measures this process or, with true, all its children that have ended.</summary>
    [FeriteFunction]
    public void Constructor(Frame frame, bool children) => PosixModule.Succeeded(frame, ReadUsage(children ? -1 : 0, _words));

    [LibraryImport("libc", EntryPoint = "getrusage", SetLastError = true)]
    private static partial int ReadUsage(int whose, Span<nint> words);

    private double SecondsAt(int word) => _words[word] + (int)_words[word + 1] / 1e6;
}
