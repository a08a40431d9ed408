using Ferite.Library.Files;
using Ferite.Library.Streams;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

/// <summary>The file operations that Windows uses give the same results as those of Unix.</summary>
public class DiskTests
{
    private const long Creating = FileSystemModule.WriteOnly | FileSystemModule.Create;

    [Test]
    public void FilesAndDirectoriesBehaveAlike([Values] bool isPortable)
    {
        Disk disk = isPortable ? new PortableDisk() : Disk.Local;
        using var scratch = new ScratchFolder();
        string folder = Path.Combine(scratch.Path, "folder");
        string file = Path.Combine(folder, "file");
        disk.MakeDirectory(folder, 0x1C0);
        foreach (long flags in (long[])[Creating | FileSystemModule.Exclusive, Creating | FileSystemModule.Append])
        {
            using ByteChannel writing = disk.Open(file, flags, 0x180, default);
            writing.Write("ab"u8, default);
        }

        using (ByteChannel channel = disk.Open(file, FileSystemModule.ReadWrite, 0, default))
        {
            channel.Truncate(3);
            Assert.That((channel.Seek(-2, SeekOrigin.End), channel.Read(new byte[9], default)), Is.EqualTo((1L, 2)));
        }

        Assert.That(ErrorOf(() => disk.Open(file, Creating | FileSystemModule.Exclusive, 0, default)), Is.EqualTo(SystemError.Exists));
        Assert.That(ErrorOf(() => disk.MakeDirectory(folder, 0)), Is.EqualTo(SystemError.Exists));
        Assert.That(ErrorOf(() => disk.List(file)), Is.EqualTo(SystemError.NotADirectory));
        disk.Move(file, file + "2");
        Assert.That((disk.List(folder).Single(), File.ReadAllText(file + "2"), disk.IsRegularFile(folder)), Is.EqualTo(("file2", "aba", false)));
        Assert.That(ErrorOf(() => disk.Remove(file)), Is.EqualTo(SystemError.NoEntry));
        disk.Remove(file + "2");
        disk.Remove(folder);
        Assert.That(disk.List(scratch.Path), Is.Empty);
    }

    private static int ErrorOf(Action action) => SystemError.NumberOf(Assert.Catch<IOException>(() => action()));
}
