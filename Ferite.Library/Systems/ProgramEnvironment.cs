using System.Collections;

namespace Ferite.Library.Systems;

/// <summary>A program's changes, laid over the environment of the process.</summary>
internal sealed class ProgramEnvironment
{
    private readonly Dictionary<string, string?> _changes = new(NameComparer);

    private static StringComparer NameComparer => OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public string? Get(string name) => TryGetChanged(name, out string? value) ? value : name.Contains('\0') ? null : Environment.GetEnvironmentVariable(name);

    public bool TryGetChanged(string name, out string? value)
    {
        lock (_changes)
            return _changes.TryGetValue(name, out value);
    }

    /// <summary>Null removes the variable.</summary>
    public void Set(string name, string? value)
    {
        lock (_changes)
            _changes[name] = value;
    }

    public SortedDictionary<string, string> All()
    {
        var variables = new SortedDictionary<string, string>(NameComparer);
        foreach (DictionaryEntry entry in Environment.GetEnvironmentVariables())
            variables[(string)entry.Key] = (string?)entry.Value ?? "";
        lock (_changes)
        {
            foreach ((string name, string? value) in _changes)
            {
                if (value is null)
                    variables.Remove(name);
                else
                    variables[name] = value;
            }
        }

        return variables;
    }
}
