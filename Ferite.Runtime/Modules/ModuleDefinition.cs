namespace Ferite.Runtime.Modules;

/// <summary>What <c>uses "name"</c> brings in. None of its C# classes is examined until a script mentions it.</summary>
internal sealed record ModuleDefinition(string Name, string[] Uses, params Export[] Exports)
{
    /// <summary>Set for modules that the original did not have, so that an old program's own script of that name still loads.</summary>
    public bool YieldsToScripts { get; init; }

    /// <summary>What a sandbox has of the module, or null if that is nothing.</summary>
    public ModuleDefinition? PureParts() => Array.FindAll(Exports, export => export.IsPure) is var pure && pure.Length == 0 && Exports.Length > 0 ? null : this with { Exports = pure };
}

/// <summary>
/// A C# class under a ferite name, which may have dots. One marked <see cref="FeriteClassAttribute"/> becomes a
/// class; any other adds its members to the namespace of that name.
/// </summary>
internal sealed record Export(string Name, Type Type)
{
    /// <summary>Whether the class reaches no file, network, process, environment or .NET reflection, and so may be in a sandbox.</summary>
    public bool IsPure { get; init; }

    /// <summary>The members, where they are not found from the class's attributes.</summary>
    public NativeType? Native { get; init; }

    public bool IsUnder(string root) => Name.StartsWith(root, StringComparison.Ordinal) && (Name.Length == root.Length || Name[root.Length] == '.');
}
