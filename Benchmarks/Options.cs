namespace Ferite.Benchmarks;

/// <summary>The command line.</summary>
internal sealed class Options
{
    public const string Usage = """
        usage: dotnet run -c Release --project Benchmarks -- [GROUP...] [OPTION...]
        groups (all by default): programs embedding processes scaling limits
          --short          fewer repetitions
          --update-docs    rewrite the figures of these groups in docs/performance.md
          --only A,B       only the programs, start-up scripts and scaling cases with these names
          --ferite PATH    a published ferite command, to save publishing one
        """;

    private string[]? _only;

    public List<string> Groups { get; } = [];

    public bool IsShort { get; private set; }

    public bool UpdatesDocs { get; private set; }

    public string? FeriteCommand { get; private set; }

    public IReadOnlyList<BenchmarkProgram> Programs => [.. BenchmarkProgram.All.Where(program => Includes(program.Name))];

    public static Options Parse(string[] arguments, IEnumerable<string> groupNames)
    {
        var options = new Options();
        for (int i = 0; i < arguments.Length; i++)
        {
            switch (arguments[i])
            {
                case "--short":
                    options.IsShort = true;
                    break;
                case "--update-docs":
                    options.UpdatesDocs = true;
                    break;
                case "--only" when i + 1 < arguments.Length:
                    options._only = arguments[++i].Split(',');
                    break;
                case "--ferite" when i + 1 < arguments.Length:
                    options.FeriteCommand = Path.GetFullPath(arguments[++i]);
                    break;
                case var name when groupNames.Contains(name):
                    options.Groups.Add(name);
                    break;
                default:
                    throw new BenchmarkException($"unexpected argument '{arguments[i]}'\n{Usage}");
            }
        }

        if (options is { UpdatesDocs: true, _only: not null })
            throw new BenchmarkException("--update-docs needs whole groups, so it cannot go with --only");
        return options;
    }

    public bool Includes(string name) => _only?.Contains(name) ?? true;
}
