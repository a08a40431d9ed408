namespace Ferite.Library.Posix;

/// <summary>A group of users.</summary>
[FeriteClass("Posix.Group")]
internal sealed class GroupObject : NativeObject
{
    /// <summary>The group's id.</summary>
    [FeriteVariable]
    public long Gid { get; set; }

    /// <summary>The group's name.</summary>
    [FeriteVariable]
    public string Name { get; set; } = "";
}
