using System.Reflection;

namespace Ferite.Cli.Interactive.Completion;

/// <summary>The pages of docs/library, which are built into the command: one a module, with a table for each class and namespace.</summary>
internal sealed class LibraryReference
{
    private const string ResourcePrefix = "library/";

    private readonly Dictionary<string, string> _modules = [];
    private readonly Dictionary<string, string> _descriptions = [];
    private readonly HashSet<string> _variables = [];
    private readonly HashSet<string> _roots = [];

    public LibraryReference()
    {
        Assembly command = typeof(LibraryReference).Assembly;
        foreach (string resource in command.GetManifestResourceNames().Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal)))
        {
            using var page = new StreamReader(command.GetManifestResourceStream(resource)!);
            Read(resource[ResourcePrefix.Length..], page);
        }
    }

    public IEnumerable<string> Modules => _modules.Keys;

    /// <summary>The top-level classes and namespaces of all modules.</summary>
    public IEnumerable<string> Roots => _roots;

    public string DescribeModule(string name) => _modules[name];

    public string? Describe(string fullName) => _descriptions.GetValueOrDefault(fullName);

    public bool IsVariable(string fullName) => _variables.Contains(fullName);

    private void Read(string module, TextReader page)
    {
        string? owner = null;
        while (page.ReadLine()?.Replace("`", "", StringComparison.Ordinal) is { } line)
        {
            if (line.Split(' ') is ["##", "namespace" or "class", string name, ..])
                _roots.Add((owner = name).Split('.')[0]);
            else if (owner is not null && line.Split(" | ") is [['|', ' ', .. string declaration], _, .., string description] && declaration is not ("Function" or "Variable" or "---"))
                AddMember(owner, declaration, description.TrimEnd('|', ' '));
            else if (line is [not ('#' or '<' or '|'), ..])
                (owner is null ? _modules : _descriptions).TryAdd(owner ?? module, line);
        }
    }

    private void AddMember(string owner, string declaration, string description)
    {
        string fullName = $"{owner}.{declaration.Split('(', ' ')[0].Split('.')[^1]}";
        if (!declaration.Contains('(', StringComparison.Ordinal))
            _variables.Add(fullName);
        string text = $"{declaration}\n{description}";
        _descriptions[fullName] = Describe(fullName) is { } earlier ? $"{earlier}\n{text}" : text;
    }
}
