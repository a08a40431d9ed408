using Ferite.Library.Streams;

namespace Ferite.Library.Files;

/// <summary>Files as .NET sees them, for Windows. Permission modes are ignored.</summary>
internal sealed class PortableDisk : Disk
{
    public override ByteChannel Open(string path, long flags, int mode, CancellationToken cancellation)
    {
        bool Has(long flag) => (flags & flag) != 0;
        FileAccess access = Has(FileSystemModule.ReadWrite) ? FileAccess.ReadWrite : Has(FileSystemModule.WriteOnly) ? FileAccess.Write : FileAccess.Read;
        if (Has(FileSystemModule.Create) && Has(FileSystemModule.Exclusive) && Path.Exists(path))
            throw SystemError.Of(SystemError.Exists);
        bool empties = Has(FileSystemModule.Truncate) && access != FileAccess.Read;
        FileMode opening = !Has(FileSystemModule.Create) ? (empties ? FileMode.Truncate : FileMode.Open)
            : Has(FileSystemModule.Exclusive) && access != FileAccess.Read ? FileMode.CreateNew
            : empties ? FileMode.Create : FileMode.OpenOrCreate;
        return new Channel(new FileStream(path, opening, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0), Has(FileSystemModule.Append));
    }

    public override void Remove(string path)
    {
        if (Directory.Exists(path))
            Directory.Delete(path);
        else
            File.Delete(Path.Exists(path) ? path : throw SystemError.Of(SystemError.NoEntry));
    }

    public override void Move(string from, string to)
    {
        if (Directory.Exists(from))
            Directory.Move(from, to);
        else
            File.Move(from, to, overwrite: true);
    }

    public override void MakeDirectory(string path, int mode)
    {
        if (Path.Exists(path))
            throw SystemError.Of(SystemError.Exists);
        RealDirectory(Path.GetFullPath(Path.Combine(path, "..")));
        Directory.CreateDirectory(path);
    }

    public override string RealDirectory(string path) => Directory.Exists(path)
        ? Path.TrimEndingDirectorySeparator(Directory.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path))
        : throw SystemError.Of(File.Exists(path) ? SystemError.NotADirectory : SystemError.NoEntry);

    public override bool IsRegularFile(string path) => File.Exists(path);

    private sealed class Channel(FileStream file, bool appends) : ByteChannel
    {
        public override bool CanSeek => file.CanSeek;

        public override int Read(Span<byte> buffer, CancellationToken cancellation) => If(file.CanRead).Read(buffer);

        public override void Write(ReadOnlySpan<byte> bytes, CancellationToken cancellation)
        {
            if (appends && file.CanSeek)
                file.Seek(0, SeekOrigin.End);
            If(file.CanWrite).Write(bytes);
        }

        public override long Seek(long offset, SeekOrigin origin) => file.CanSeek ? file.Seek(offset, origin) : base.Seek(offset, origin);

        public override void Truncate(long length) => If(file.CanWrite && file.CanSeek && length >= 0).SetLength(length);

        public override void Dispose() => file.Dispose();

        private FileStream If(bool isAllowed) => isAllowed ? file : throw SystemError.Of(SystemError.BadDescriptor);
    }
}
