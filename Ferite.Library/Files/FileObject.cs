using System.Runtime.InteropServices;
using Ferite.Library.Streams;

namespace Ferite.Library.Files;

/// <summary>An open file. Get one from <c>File.open</c> or <c>File.create</c>. One that is left open is flushed when the engine shuts down.</summary>
[FeriteClass("File")]
internal sealed class FileObject : StdioStream
{
    private const int AllMayWrite = 0b110_110_110;
    private const int OwnerMayWrite = 0b110_100_100;
    private const int PermissionBits = 0xFFF;
    private const int SharedLock = 1;
    private const int ExclusiveLock = 2;
    private const int WithoutWaiting = 4;
    private const int NoLock = 8;

    /// <summary>The path that the file was opened by.</summary>
    [FeriteVariable]
    public string Filename { get; private init; } = "";

    public override string Description => Filename.Length == 0 ? "the file" : $"'{Filename}'";

    private bool IsWriteOnly { get; init; }

    /// <summary>
    /// Opens a file, for reading unless <c>FileSystem.O_</c> flags, joined with <c>|</c>, say otherwise. Gives null
    /// and sets <c>err</c> on failure. With a <c>using</c> block, hands it the file, closes the file and gives null.
    /// </summary>
    [FeriteFunction("open")]
    public static FileObject? OpenFile(Frame frame, Block block, string path, long flags = FileSystemModule.ReadOnly) => OpenFor(frame, block, path, flags, AllMayWrite);

    /// <summary>
    /// Makes a file, or empties it, for writing. A new file gets the permissions of the mode, or 0644. Failure and a
    /// <c>using</c> block are as for <c>open</c>.
    /// </summary>
    [FeriteFunction]
    public static FileObject? Create(Frame frame, Block block, string path, long mode = OwnerMayWrite) =>
        OpenFor(frame, block, path, FileSystemModule.WriteOnly | FileSystemModule.Create | FileSystemModule.Truncate, (int)mode & PermissionBits);

    /// <summary>Removes a file, a link or an empty directory. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool Remove(Frame frame, string path)
    {
        try
        {
            Disk.Local.Remove(Disk.Resolve(frame, path));
            return true;
        }
        catch (Exception failure) when (SystemError.IsFailure(failure))
        {
            frame.SetError(SystemError.NumberOf(failure), $"Unable to remove file {path}: {SystemError.TextOf(failure)}");
            return false;
        }
    }

    /// <summary>Renames a file or directory, replacing any file at the new path. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool Move(Frame frame, string from, string to) => Disk.Try(frame, () => Disk.Local.Move(Disk.Resolve(frame, from), Disk.Resolve(frame, to)));

    /// <summary>The last part of a path: <c>c.txt</c> for <c>a/b/c.txt</c>.</summary>
    [FeriteFunction]
    public static string Name(string path) => Path.GetFileName(path);

    /// <summary>Flushes, and cuts or pads the file to a number of bytes. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public bool Truncate(Frame frame, long length) => Attempt(frame, channel =>
    {
        channel.Truncate(length);
        return MoveTo(channel, PositionIn(channel), SeekOrigin.Begin);
    }) >= 0;

    /// <summary>
    /// Flushes, moves to an offset from <c>Stream.SEEK_SET</c>, <c>SEEK_CUR</c> or <c>SEEK_END</c>, and gives the new
    /// position. Gives -1 and sets <c>err</c> on failure.
    /// </summary>
    [FeriteFunction]
    public long Seek(Frame frame, long offset, long whence) => Attempt(frame, channel => whence switch
    {
        StreamModule.SeekCurrent => MoveTo(channel, PositionIn(channel) + offset, SeekOrigin.Begin),
        StreamModule.SeekSet or StreamModule.SeekEnd => MoveTo(channel, offset, (SeekOrigin)whence),
        _ => throw SystemError.Of(SystemError.InvalidArgument),
    });

    /// <summary>The position of the next read or write, in bytes. Gives -1 and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public long Pos(Frame frame) => Attempt(frame, PositionIn);

    /// <summary>Whether the position is at the end of the file.</summary>
    [FeriteFunction]
    public override bool Eos(Frame frame) => IsWriteOnly && Channel is { CanSeek: true } ? Pos(frame) >= Length(frame) : base.Eos(frame);

    /// <summary>Flushes, and gives the size of the file in bytes. Gives -1 and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public long Length(Frame frame) => Attempt(frame, channel =>
    {
        long position = channel.Seek(0, SeekOrigin.Current);
        long length = channel.Seek(0, SeekOrigin.End);
        channel.Seek(position, SeekOrigin.Begin);
        return length;
    });

    /// <summary>
    /// Takes an advisory lock, shared or exclusive, until <c>unlock</c> or <c>close</c>. Gives 0 if it did, 1 if the
    /// lock is held elsewhere and <paramref name="wait"/> is false, and -1 with <c>err</c> set on failure. Unix only.
    /// </summary>
    [FeriteFunction]
    public long Lock(Frame frame, bool shared, bool wait) => Attempt(frame, channel =>
    {
        while (!TryLock(channel, shared ? SharedLock : ExclusiveLock))
        {
            if (!wait)
                return 1;
            Threads.Waiting.Sleep(frame, 0.002);
        }

        return 0;
    });

    /// <summary>Flushes, and releases the lock. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public bool Unlock(Frame frame) => Attempt(frame, channel => TryLock(channel, NoLock) ? 0 : -1) == 0;

    /// <summary>
    /// Reads the whole file, from its start. A file of UTF-8 text loses its byte order mark, if it has one; any other
    /// comes back byte for byte.
    /// </summary>
    [FeriteFunction("toString")]
    public string ReadAll(Frame frame)
    {
        if (Channel is { CanSeek: true })
            Seek(frame, 0, StreamModule.SeekSet);
        using (new GateLock(frame, Pump.Input))
            return Pump.Input.ReadLine(frame, ending: []);
    }

    private static FileObject? OpenFor(Frame frame, Block block, string path, long flags, int mode)
    {
        var file = new FileObject { Filename = path, IsWriteOnly = (flags & FileSystemModule.WriteOnly) != 0 };
        if (!Disk.Try(frame, () => file.Open(frame, OpenChannel(frame, Disk.Resolve(frame, path), flags, mode))))
            return null;
        file.Pump.Input.IsAtStartOfText = true;
        if (!block.IsGiven)
            return file;
        try
        {
            block.Deliver(frame, file.ToValue(frame));
        }
        finally
        {
            file.Close(frame);
        }

        return null;
    }

    private static ByteChannel OpenChannel(Frame frame, string path, long flags, int mode)
    {
        try
        {
            return Disk.Local.Open(path, flags, mode, frame.Cancellation);
        }
        catch (IOException failure) when (failure.HResult == SystemError.TooManyFiles)
        {
            // Files that the script has dropped may be holding the descriptors.
            OpenStreams.Collect(frame);
            return Disk.Local.Open(path, flags, mode, frame.Cancellation);
        }
    }

    private static bool TryLock(ByteChannel channel, int operation)
    {
        if (channel is not DescriptorChannel file)
            throw new IOException("files cannot be locked on this system", SystemError.InvalidArgument);
        if (Libc.Lock(file.Handle, operation | WithoutWaiting) == 0)
            return true;
        return Marshal.GetLastPInvokeError() == SystemError.WouldBlock ? false : throw SystemError.Last();
    }

    private long MoveTo(ByteChannel channel, long offset, SeekOrigin origin)
    {
        long position = channel.Seek(offset, origin);
        Pump.Input.Clear();
        Pump.Input.IsAtStartOfText = position == 0;
        return position;
    }

    /// <summary>Flushes and uses the channel. A failure sets <c>err</c> and gives -1.</summary>
    private long Attempt(Frame frame, Func<ByteChannel, long> action)
    {
        Pump.Flush(frame);
        try
        {
            using (new GateLock(frame, Pump.Input))
                return action(RequireChannel()!);
        }
        catch (Exception failure) when (SystemError.IsFailure(failure))
        {
            Pump.LastError = SystemError.TextOf(failure);
            SystemError.Report(frame, failure);
            return -1;
        }
    }
}
