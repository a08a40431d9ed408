using Mono.Unix.Native;

namespace Ferite.Library.Posix;

/// <summary>A user's account.</summary>
[FeriteClass("Posix.User")]
internal sealed class UserObject : NativeObject
{
    /// <summary>The login name.</summary>
    [FeriteVariable("pw_name")]
    public string Name { get; private set; } = "";

    /// <summary>The password field, which is usually <c>x</c>.</summary>
    [FeriteVariable("pw_passwd")]
    public string Password { get; private set; } = "";

    /// <summary>The user id.</summary>
    [FeriteVariable("pw_uid")]
    public long Id { get; private set; }

    /// <summary>The id of the main group.</summary>
    [FeriteVariable("pw_gid")]
    public long Group { get; private set; }

    /// <summary>The full name.</summary>
    [FeriteVariable("pw_gecos")]
    public string RealName { get; private set; } = "";

    /// <summary>The home directory.</summary>
    [FeriteVariable("pw_dir")]
    public string Home { get; private set; } = "";

    /// <summary>The login shell.</summary>
    [FeriteVariable("pw_shell")]
    public string Shell { get; private set; } = "";

    /// <summary>The groups that the user is in, as Posix.Group objects.</summary>
    [FeriteVariable("groups")]
    public ArrayValue Groups { get; private set; } = ArrayValue.Empty;

    /// <summary>Looks up a user id. If there is no such user, <c>new</c> gives null and sets <c>err</c>.</summary>
    [FeriteFunction]
    public Value Constructor(Frame frame, long user)
    {
        if (user is < 0 or > uint.MaxValue || Syscall.getpwuid((uint)user) is not { } entry)
        {
            frame.SetError(Streams.SystemError.NoEntry, $"there is no user with the id {user}");
            return Value.Null;
        }

        (Name, Password, Id, Group) = (entry.pw_name ?? "", entry.pw_passwd ?? "", entry.pw_uid, entry.pw_gid);
        (RealName, Home, Shell) = (entry.pw_gecos ?? "", entry.pw_dir ?? "", entry.pw_shell ?? "");
        Groups = ArrayValue.Of([.. Syscall.getgrouplist(entry).Select(group => new GroupObject { Gid = group.gr_gid, Name = group.gr_name ?? "" }.ToValue(frame))]).Share();
        return Value.Void;
    }

    /// <summary>The login name.</summary>
    [FeriteFunction("name")]
    public string GetName() => Name;

    /// <summary>The password field, which is usually <c>x</c>.</summary>
    [FeriteFunction("password")]
    public string GetPassword() => Password;

    /// <summary>The user id.</summary>
    [FeriteFunction("uid")]
    public long GetId() => Id;

    /// <summary>The id of the main group.</summary>
    [FeriteFunction("gid")]
    public long GetGroup() => Group;

    /// <summary>The full name.</summary>
    [FeriteFunction("realname")]
    public string GetRealName() => RealName;

    /// <summary>The home directory.</summary>
    [FeriteFunction("home")]
    public string GetHome() => Home;

    /// <summary>The login shell.</summary>
    [FeriteFunction("shell")]
    public string GetShell() => Shell;
}
