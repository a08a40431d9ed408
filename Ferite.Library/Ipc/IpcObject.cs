using Ferite.Library.Streams;

namespace Ferite.Library.Ipc;

/// <summary>A connection to a segment of shared memory that holds one string. The last to leave a segment deletes it.</summary>
[FeriteClass("IPCObject")]
internal sealed class IpcObject : NativeObject
{
    private const long UsualSize = 4096;
    private const long OwnerOnly = 0b110_000_000;
    private const long AllPermissions = 0b111_111_111;

    private long _size = UsualSize;
    private long _permissions = OwnerOnly;
    private Segment? _segment;

    private Segment Connected => _segment ?? throw Segment.NotConnected();

    /// <summary>
    /// Sets the size in bytes (0 means 4096) and the permissions of a segment that <c>connect</c> has to make. By
    /// default only the same user may connect. Raises if the size is negative or 2 GB or more.
    /// </summary>
    [FeriteFunction]
    public void Constructor(long size = 0, long permissions = OwnerOnly)
    {
        _size = size == 0 ? UsualSize : size is > 0 and <= int.MaxValue ? size : throw Errors.Fail($"a segment cannot have {size} bytes");
        _permissions = permissions & AllPermissions;
    }

    /// <summary>Joins the segment that belongs to an existing file, making it if need be. The file is not changed. False, with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public bool Connect(Frame frame, string file) => Attempt(frame, () =>
    {
        ScriptThread.Reserve(_size);
        var segment = new Segment(Path.Combine(frame.Program.WorkingDirectory, file), (int)_size, (int)_permissions);
        frame.Program.Engine.Resources.Add(segment);
        Interlocked.Exchange(ref _segment, segment)?.Dispose();
    });

    /// <summary>Leaves the segment. False, with <c>err</c> set, if not connected.</summary>
    [FeriteFunction]
    public bool Disconnect(Frame frame) => Attempt(frame, () => (Interlocked.Exchange(ref _segment, null) ?? throw Segment.NotConnected()).Dispose());

    /// <summary>Replaces the shared string. False, with <c>err</c> set, if not connected, or if it holds a NUL or does not fit.</summary>
    [FeriteFunction]
    public bool Write(Frame frame, string message) => Attempt(frame, () => Connected.Exchange(frame, ByteText.Encode(message)));

    /// <summary>The shared string; "", with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public string Read(Frame frame) => Exchange(frame, null);

    /// <summary>Reads the shared string and empties it in one step; "", with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public string Take(Frame frame) => Exchange(frame, []);

    private static bool Attempt(Frame frame, Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (IOException failure)
        {
            return SystemError.Report(frame, failure);
        }
    }

    private string Exchange(Frame frame, byte[]? replacement)
    {
        string text = "";
        Attempt(frame, () => text = Connected.Exchange(frame, replacement));
        return text;
    }
}
