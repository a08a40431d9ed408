using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Finds .NET types by full name, for programs that use the clr module. In a sandbox, only the host's list is searched.</summary>
internal sealed class ClrNames(ClrPolicy policy)
{
    private const int MaxTypeArguments = 8;

    private static readonly ConditionalWeakTable<Assembly, HashSet<string>> RootsByAssembly = [];

    private readonly ConcurrentDictionary<string, object> _roots = new();
    private int _version;

    /// <summary>Changes when names that were not types should be looked up again.</summary>
    public int Version => _version;

    public FeriteException NoSuchType(string name)
    {
        // The host may load the assembly and try again.
        Interlocked.Increment(ref _version);
        return Errors.Fail($"there is no .NET type {name}" + (policy.IsSandbox ? " among those that the host allows" : "; if it is in an assembly of its own, call CLR.load first"));
    }

    public void Load(string nameOrPath, string workingDirectory)
    {
        if (policy.IsSandbox)
            throw Errors.Fail("the sandbox does not allow loading assemblies");
        string path = Path.Combine(workingDirectory, nameOrPath);
        _ = File.Exists(path) ? Assembly.LoadFrom(path) : Assembly.Load(nameOrPath);
        Interlocked.Increment(ref _version);
    }

    /// <summary>What a global name means in .NET: a type outside any namespace, the start of a namespace, or null.</summary>
    public object? FindRoot(string name)
    {
        if (_roots.TryGetValue(name, out object? known))
            return known;
        bool isKnown = policy.IsSandbox
            ? policy.AllowedTypes.Any(type => RootOf(type) == name)
            : name is "System" or "Microsoft" || Array.Exists(AppDomain.CurrentDomain.GetAssemblies(), assembly => RootsOf(assembly).Contains(name));
        return !isKnown ? null : _roots.GetOrAdd(name, FindType(name) is { } found ? ClrType.Of(found) : new ClrNamespace(this, name));
    }

    /// <summary>A generic type is found by its bare name if no other type has that name.</summary>
    public Type? FindType(string fullName, int? typeArgumentCount = null)
    {
        for (int count = typeArgumentCount ?? 0; count <= (typeArgumentCount ?? MaxTypeArguments); count++)
        {
            if (FindExactly(count == 0 ? fullName : $"{fullName}`{count}") is { } type)
                return type;
        }

        return null;
    }

    private static string RootOf(Type type) => type.FullName!.Split('.', '`', '+')[0];

    private static HashSet<string> RootsOf(Assembly assembly) => RootsByAssembly.GetValue(assembly, static assembly =>
    {
        if (assembly.IsDynamic || assembly.FullName!.StartsWith("System.", StringComparison.Ordinal))
            return [];
        try
        {
            return [.. assembly.GetExportedTypes().Select(RootOf)];
        }
        catch (Exception failure) when (failure is IOException or TypeLoadException or ReflectionTypeLoadException)
        {
            return [assembly.GetName().Name!.Split('.')[0]];
        }
    });

    /// <summary>The framework's assemblies are named after their namespaces, and netstandard forwards to the exceptions.</summary>
    private static IEnumerable<string> LikelyAssemblies(string fullName)
    {
        for (int end = fullName.Length; end > 0; end = fullName.LastIndexOf('.', end - 1))
            yield return fullName[..end];
        yield return "netstandard";
        yield return "System.Collections";
    }

    private Type? FindExactly(string fullName)
    {
        if (policy.IsSandbox)
            return policy.AllowedTypes.Select(type => type.IsGenericType ? type.GetGenericTypeDefinition() : type).FirstOrDefault(type => type.FullName == fullName);
        foreach (Assembly assembly in AppDomain.CurrentDomain.GetAssemblies())
        {
            if (assembly.GetType(fullName) is { IsVisible: true } type)
                return type;
        }

        string framework = Path.GetDirectoryName(typeof(object).Assembly.Location) ?? "";
        return LikelyAssemblies(fullName.Split('`')[0])
            .Where(name => File.Exists(Path.Combine(framework, name + ".dll")))
            .Select(name => Assembly.Load(name).GetType(fullName))
            .FirstOrDefault(type => type is { IsVisible: true });
    }
}
