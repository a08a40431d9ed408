namespace Ferite.Runtime.Interop.Clr;

/// <summary>The start of a dotted .NET name that is not yet a type. It is only known to be wrong when it is used.</summary>
internal sealed class ClrNamespace(ClrNames names, string name)
{
    private readonly Dictionary<string, object> _members = [];
    private int _version;

    public string Name { get; } = name;

    /// <summary>A <see cref="ClrType"/>, or a longer namespace.</summary>
    public object Find(string member)
    {
        lock (_members)
        {
            // What was not a type may be one in an assembly loaded since.
            if (_version != names.Version)
                _members.Clear();
            _version = names.Version;
            if (_members.TryGetValue(member, out object? known))
                return known;
            string fullName = Name + "." + member;
            return _members[member] = names.FindType(fullName) is { } type ? ClrType.Of(type) : new ClrNamespace(names, fullName);
        }
    }

    public FeriteException NotAType() => Errors.Fail($"there is no .NET type {Name}" + names.Advice);

    public override string ToString() => $"<namespace '{Name}'>";
}
