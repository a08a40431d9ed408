using Mono.Unix.Native;

namespace Ferite.Library.Posix;

/// <summary>The facts about a file, from <c>Posix.stat</c> or <c>Posix.lstat</c>.</summary>
[FeriteClass("Posix.Stat")]
internal sealed class StatObject : NativeObject
{
    /// <summary>The device that holds the file.</summary>
    [FeriteVariable("st_dev")]
    public long Device { get; set; }

    /// <summary>The inode number.</summary>
    [FeriteVariable("st_ino")]
    public long Inode { get; set; }

    /// <summary>The type and permission bits.</summary>
    [FeriteVariable("st_mode")]
    public long Mode { get; set; }

    /// <summary>The number of hard links.</summary>
    [FeriteVariable("st_nlink")]
    public long Links { get; set; }

    /// <summary>The owner's user id.</summary>
    [FeriteVariable("st_uid")]
    public long Owner { get; set; }

    /// <summary>The group id.</summary>
    [FeriteVariable("st_gid")]
    public long Group { get; set; }

    /// <summary>The device that the file stands for, if any.</summary>
    [FeriteVariable("st_rdev")]
    public long SpecialDevice { get; set; }

    /// <summary>The size in bytes.</summary>
    [FeriteVariable("st_size")]
    public long Size { get; set; }

    /// <summary>The best size for reads and writes.</summary>
    [FeriteVariable("st_blksize")]
    public long BlockSize { get; set; }

    /// <summary>The number of 512-byte blocks in use.</summary>
    [FeriteVariable("st_blocks")]
    public long Blocks { get; set; }

    /// <summary>The timestamp of the last read.</summary>
    [FeriteVariable("st_atime")]
    public long Accessed { get; set; }

    /// <summary>The timestamp of the last write.</summary>
    [FeriteVariable("st_mtime")]
    public long Modified { get; set; }

    /// <summary>The timestamp of the last change to the contents or to these facts.</summary>
    [FeriteVariable("st_ctime")]
    public long Changed { get; set; }

    public static StatObject Of(Stat status) => new()
    {
        Device = (long)status.st_dev,
        Inode = (long)status.st_ino,
        Mode = (long)status.st_mode,
        Links = (long)status.st_nlink,
        Owner = status.st_uid,
        Group = status.st_gid,
        SpecialDevice = (long)status.st_rdev,
        Size = status.st_size,
        BlockSize = status.st_blksize,
        Blocks = status.st_blocks,
        Accessed = status.st_atime,
        Modified = status.st_mtime,
        Changed = status.st_ctime,
    };

    /// <summary>Whether it is a directory.</summary>
    [FeriteFunction]
    public bool IsDirectory() => (Mode & (long)FilePermissions.S_IFMT) == (long)FilePermissions.S_IFDIR;

    /// <summary>Whether it is a character device.</summary>
    [FeriteFunction]
    public bool IsCharDevice() => (Mode & (long)FilePermissions.S_IFMT) == (long)FilePermissions.S_IFCHR;

    /// <summary>Whether it is a regular file.</summary>
    [FeriteFunction]
    public bool IsRegularFile() => (Mode & (long)FilePermissions.S_IFMT) == (long)FilePermissions.S_IFREG;

    /// <summary>Whether it is a block device.</summary>
    [FeriteFunction]
    public bool IsBlockDevice() => (Mode & (long)FilePermissions.S_IFMT) == (long)FilePermissions.S_IFBLK;

    /// <summary>Whether it is a named pipe.</summary>
    [FeriteFunction]
    public bool IsFifo() => (Mode & (long)FilePermissions.S_IFMT) == (long)FilePermissions.S_IFIFO;

    /// <summary>Whether it is a symbolic link, which only <c>lstat</c> reports.</summary>
    [FeriteFunction]
    public bool IsLink() => (Mode & (long)FilePermissions.S_IFMT) == (long)FilePermissions.S_IFLNK;

    /// <summary>Whether it is a socket.</summary>
    [FeriteFunction]
    public bool IsSocket() => (Mode & (long)FilePermissions.S_IFMT) == (long)FilePermissions.S_IFSOCK;

    /// <summary>Whether the sticky bit is set.</summary>
    [FeriteFunction]
    public bool IsSticky() => (Mode & (long)FilePermissions.S_ISVTX) != 0;

    /// <summary>Whether the set-user-id bit is set.</summary>
    [FeriteFunction]
    public bool IsSuid() => (Mode & (long)FilePermissions.S_ISUID) != 0;

    /// <summary>Whether the set-group-id bit is set.</summary>
    [FeriteFunction]
    public bool IsSgid() => (Mode & (long)FilePermissions.S_ISGID) != 0;

    /// <summary>The size in bytes.</summary>
    [FeriteFunction]
    public long GetSize() => Size;

    /// <summary>The inode number.</summary>
    [FeriteFunction]
    public long GetInode() => Inode;

    /// <summary>The owner's user id.</summary>
    [FeriteFunction]
    public long GetOwnerID() => Owner;

    /// <summary>The group id.</summary>
    [FeriteFunction]
    public long GetGroupID() => Group;

    /// <summary>The timestamp of the last read.</summary>
    [FeriteFunction]
    public long GetAccessTime() => Accessed;

    /// <summary>The timestamp of the last change to the contents or to these facts.</summary>
    [FeriteFunction]
    public long GetChangedTime() => Changed;

    /// <summary>The timestamp of the last write.</summary>
    [FeriteFunction]
    public long GetModifiedTime() => Modified;

    /// <summary>The best size for reads and writes.</summary>
    [FeriteFunction]
    public long GetBlockSize() => BlockSize;

    /// <summary>The number of 512-byte blocks in use.</summary>
    [FeriteFunction]
    public long GetBlockCount() => Blocks;

    /// <summary>The number of hard links.</summary>
    [FeriteFunction]
    public long GetLinkCount() => Links;

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
