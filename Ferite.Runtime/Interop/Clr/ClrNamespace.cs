using System.Collections.Concurrent;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>The start of a dotted .NET name that is not yet a type. It is only known to be wrong when it is used.</summary>
internal sealed class ClrNamespace(ClrNames names, string name)
{
    private readonly ConcurrentDictionary<string, Lookup> _members = new();

    public string Name { get; } = name;

    public Lookup Find(string member)
    {
        if (_members.TryGetValue(member, out Lookup? known) && known.IsCurrent)
            return known;
        (int version, string fullName) = (names.Version, Name + "." + member);
        object found = names.FindType(fullName) is { } type ? ClrType.Of(type) : known?.Found ?? new ClrNamespace(names, fullName);
        return _members[member] = new Lookup(this, found, version);
    }

    public FeriteException NotAType() => names.NoSuchType(Name);

    public override string ToString() => $"<namespace '{Name}'>";

    private int Version => names.Version;

    /// <summary>What a name was found to be: a <see cref="ClrType"/>, or a longer namespace.</summary>
    public sealed record Lookup(ClrNamespace Owner, object Found, int Version)
    {
        /// <summary>What was not a type may be one in an assembly loaded since.</summary>
        public bool IsCurrent => Found is ClrType || Version == Owner.Version;
    }
}

/// <summary>One dot of a full name. All namespaces have one shape, so it remembers the last that it saw.</summary>
internal sealed class NamespaceMemberRule(Value sample, string name) : MemberRule(sample, name)
{
    private ClrNamespace.Lookup? _last;

    public override Value Get(Frame frame, Value receiver)
    {
        if (_last is not { } last || !ReferenceEquals(last.Owner, receiver.Ref) || !last.IsCurrent)
            _last = last = ((ClrNamespace)receiver.Ref!).Find(Name);
        return Value.Of(last.Found);
    }

    public override Value Set(Frame frame, Value receiver, Value value) => throw ((ClrNamespace)receiver.Ref!).NotAType();

    public override Reference Locate(Frame frame, Value receiver) => new RuleReference(this, receiver);
}
