using Ferite.Library.Files;
using Ferite.Library.Streams;

namespace Ferite.Library.Xml;

/// <summary>All that the xml module does with files, so that a sandbox can have the rest.</summary>
internal static class XmlFiles
{
    private const int AllMayWrite = 0b110_110_110;

    public static Stream OpenToRead(Frame frame, string path)
    {
        Stream? file = null;
        return Attempt(frame, path, FileSystemModule.ReadOnly, channel => file = new ChannelStream(frame, channel)) is { } reason
            ? throw Errors.Fail($"cannot read '{path}': {reason}", 1)
            : file!;
    }

    /// <summary>Gives the reason if it fails.</summary>
    public static string? Write(Frame frame, string path, string text) =>
        Attempt(frame, path, FileSystemModule.WriteOnly | FileSystemModule.Create | FileSystemModule.Truncate, channel =>
        {
            using (channel)
                channel.Write(ByteText.Encode(text), frame.Cancellation);
        });

    private static string? Attempt(Frame frame, string path, long flags, Action<ByteChannel> use)
    {
        if (frame.Program.Engine.Policy.IsSandbox)
            throw Errors.Fail("the sandbox does not allow XML to be read from or written to a file");
        try
        {
            use(Disk.Local.Open(Disk.Resolve(frame, path), flags, AllMayWrite, frame.Cancellation));
            return null;
        }
        catch (Exception failure) when (failure is OperationCanceledException || SystemError.IsFailure(failure))
        {
            frame.Poll();
            return SystemError.TextOf(failure);
        }
    }
}
