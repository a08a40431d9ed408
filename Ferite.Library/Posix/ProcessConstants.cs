using Mono.Unix.Native;

namespace Ferite.Library.Posix;

/// <summary>The numbers of priorities, limits and signals. One that this system lacks is -1.</summary>
internal static class ProcessConstants
{
    /// <summary>For priorities: one process.</summary>
    [FeriteVariable("PRIO_PROCESS")]
    public const long OneProcess = 0;

    /// <summary>For priorities: a process group.</summary>
    [FeriteVariable("PRIO_PGRP")]
    public const long ProcessGroup = 1;

    /// <summary>For priorities: all of a user's processes.</summary>
    [FeriteVariable("PRIO_USER")]
    public const long WholeUser = 2;

    /// <summary>An Rlimit that is no limit.</summary>
    [FeriteVariable("RLIM_INFINITY")]
    public const long Unlimited = -1;

    /// <summary>The Rlimit on seconds of processor time.</summary>
    [FeriteVariable("RLIMIT_CPU")]
    public const long ProcessorLimit = 0;

    /// <summary>The Rlimit on bytes in a file.</summary>
    [FeriteVariable("RLIMIT_FSIZE")]
    public const long FileSizeLimit = 1;

    /// <summary>The Rlimit on bytes of data.</summary>
    [FeriteVariable("RLIMIT_DATA")]
    public const long DataLimit = 2;

    /// <summary>The Rlimit on bytes of stack.</summary>
    [FeriteVariable("RLIMIT_STACK")]
    public const long StackLimit = 3;

    /// <summary>The Rlimit on resident memory.</summary>
    [FeriteVariable("RLIMIT_RSS")]
    public const long ResidentLimit = 5;

    /// <summary>The Rlimit on the user's processes.</summary>
    [FeriteVariable("RLIMIT_NPROC")]
    public static readonly long ProcessLimit = OperatingSystem.IsLinux() ? 6 : 7;

    /// <summary>The Rlimit on open files.</summary>
    [FeriteVariable("RLIMIT_NOFILE")]
    public static readonly long OpenFileLimit = OperatingSystem.IsLinux() ? 7 : 8;

    /// <summary>The Rlimit on bytes locked in memory.</summary>
    [FeriteVariable("RLIMIT_MEMLOCK")]
    public static readonly long LockedMemoryLimit = OperatingSystem.IsLinux() ? 8 : 6;

    /// <summary>The Rlimit on file locks.</summary>
    [FeriteVariable("RLIMIT_LOCKS")]
    public static readonly long FileLockLimit = OperatingSystem.IsLinux() ? 10 : -1;

    /// <summary>The terminal has gone away.</summary>
    [FeriteVariable]
    public static readonly long SIGHUP = SignalNumber(Signum.SIGHUP);

    /// <summary>Ctrl+C was pressed.</summary>
    [FeriteVariable]
    public static readonly long SIGINT = SignalNumber(Signum.SIGINT);

    /// <summary>Ctrl+\ was pressed.</summary>
    [FeriteVariable]
    public static readonly long SIGQUIT = SignalNumber(Signum.SIGQUIT);

    /// <summary>An invalid instruction.</summary>
    [FeriteVariable]
    public static readonly long SIGILL = SignalNumber(Signum.SIGILL);

    /// <summary>A breakpoint.</summary>
    [FeriteVariable]
    public static readonly long SIGTRAP = SignalNumber(Signum.SIGTRAP);

    /// <summary>A request to abort.</summary>
    [FeriteVariable]
    public static readonly long SIGABRT = SignalNumber(Signum.SIGABRT);

    /// <summary>A bus error.</summary>
    [FeriteVariable]
    public static readonly long SIGBUS = SignalNumber(Signum.SIGBUS);

    /// <summary>An arithmetic fault.</summary>
    [FeriteVariable]
    public static readonly long SIGFPE = SignalNumber(Signum.SIGFPE);

    /// <summary>Ends a process; it cannot be handled.</summary>
    [FeriteVariable]
    public static readonly long SIGKILL = SignalNumber(Signum.SIGKILL);

    /// <summary>For programs to use as they like.</summary>
    [FeriteVariable]
    public static readonly long SIGUSR1 = SignalNumber(Signum.SIGUSR1);

    /// <summary>An invalid memory access.</summary>
    [FeriteVariable]
    public static readonly long SIGSEGV = SignalNumber(Signum.SIGSEGV);

    /// <summary>For programs to use as they like.</summary>
    [FeriteVariable]
    public static readonly long SIGUSR2 = SignalNumber(Signum.SIGUSR2);

    /// <summary>A write to a pipe that has no reader.</summary>
    [FeriteVariable]
    public static readonly long SIGPIPE = SignalNumber(Signum.SIGPIPE);

    /// <summary>A timer has run out.</summary>
    [FeriteVariable]
    public static readonly long SIGALRM = SignalNumber(Signum.SIGALRM);

    /// <summary>A request to end.</summary>
    [FeriteVariable]
    public static readonly long SIGTERM = SignalNumber(Signum.SIGTERM);

    /// <summary>A child has stopped or ended.</summary>
    [FeriteVariable]
    public static readonly long SIGCHLD = SignalNumber(Signum.SIGCHLD);

    /// <summary>Resumes a stopped process.</summary>
    [FeriteVariable]
    public static readonly long SIGCONT = SignalNumber(Signum.SIGCONT);

    /// <summary>Stops a process; it cannot be handled.</summary>
    [FeriteVariable]
    public static readonly long SIGSTOP = SignalNumber(Signum.SIGSTOP);

    /// <summary>Ctrl+Z was pressed.</summary>
    [FeriteVariable]
    public static readonly long SIGTSTP = SignalNumber(Signum.SIGTSTP);

    /// <summary>A background process has read from its terminal.</summary>
    [FeriteVariable]
    public static readonly long SIGTTIN = SignalNumber(Signum.SIGTTIN);

    /// <summary>A background process has written to its terminal.</summary>
    [FeriteVariable]
    public static readonly long SIGTTOU = SignalNumber(Signum.SIGTTOU);

    /// <summary>A socket has urgent data.</summary>
    [FeriteVariable]
    public static readonly long SIGURG = SignalNumber(Signum.SIGURG);

    /// <summary>The limit on processor time was passed.</summary>
    [FeriteVariable]
    public static readonly long SIGXCPU = SignalNumber(Signum.SIGXCPU);

    /// <summary>The limit on file size was passed.</summary>
    [FeriteVariable]
    public static readonly long SIGXFSZ = SignalNumber(Signum.SIGXFSZ);

    /// <summary>A timer of processor time has run out.</summary>
    [FeriteVariable]
    public static readonly long SIGVTALRM = SignalNumber(Signum.SIGVTALRM);

    /// <summary>A profiling timer has run out.</summary>
    [FeriteVariable]
    public static readonly long SIGPROF = SignalNumber(Signum.SIGPROF);

    /// <summary>The terminal has changed size.</summary>
    [FeriteVariable]
    public static readonly long SIGWINCH = SignalNumber(Signum.SIGWINCH);

    /// <summary>Input or output has become possible.</summary>
    [FeriteVariable]
    public static readonly long SIGIO = SignalNumber(Signum.SIGIO);

    /// <summary>A coprocessor stack fault.</summary>
    [FeriteVariable]
    public static readonly long SIGSTKFLT = SignalNumber(Signum.SIGSTKFLT);

    private static long SignalNumber(Signum signal) => NativeConvert.TryFromSignum(signal, out int number) ? number : -1;
}
