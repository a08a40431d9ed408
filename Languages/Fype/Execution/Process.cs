using Ferite.Languages.Execution;

namespace Ferite.Languages.Fype.Execution;

/// <summary>The state of a program, or of one of its forks: its names and scopes.</summary>
/// <param name="family">The run that this is part of.</param>
/// <param name="forksToReplay">For a child, the results of the forks that led to it. The last one is its own 0.</param>
internal sealed class Process(Family family, int[] forksToReplay)
{
    private readonly Dictionary<string, Symbol> _symbols = [];
    private readonly Dictionary<Script, Unit> _units = [];
    private readonly List<int> _forkResults = [];

    // The names bound in open scopes, innermost last. Those of the outermost scope never end, and are not here.
    private readonly Stack<(Symbol Symbol, int Depth)> _bound = [];
    private int _depth;

    public ScriptRun Run => family.Run;

    public IEnumerable<Symbol> Symbols => _symbols.Values;

    private bool IsReplaying => _forkResults.Count < forksToReplay.Length;

    public static Value Exit(Value status) => throw new ExitException(status.Integer);

    public Unit UnitOf(Script script) =>
        _units.TryGetValue(script, out Unit? unit) ? unit : _units[script] = new Unit(this, script, [.. script.Names.Select(SymbolNamed)]);

    public void OpenScope() => _depth++;

    public void CloseScope()
    {
        for (; _bound.TryPeek(out (Symbol Symbol, int Depth) last) && last.Depth == _depth; _bound.Pop())
        {
            if (Own(last.Symbol) is not null)
                Unbind(last.Symbol);
        }

        _depth--;
    }

    public void CloseAllScopes()
    {
        while (_depth > 0)
            CloseScope();
    }

    /// <summary>The name's meaning, if the innermost scope gave it.</summary>
    public Binding? Own(Symbol symbol) => symbol.Binding?.Depth == _depth ? symbol.Binding : null;

    public Binding Bind(Symbol symbol)
    {
        if (_depth > 0)
            _bound.Push((symbol, _depth));
        return symbol.Binding = new Binding(_depth, symbol.Binding);
    }

    public static bool Unbind(Symbol symbol)
    {
        Binding? binding = symbol.Binding;
        symbol.Binding = binding?.Hidden;
        return binding is not null;
    }

    public Value Print(Value value, bool endLine)
    {
        if (!IsReplaying)
            Run.Output.Write(value.ToString(), endLine);
        return value;
    }

    public Value Fork()
    {
        int result = IsReplaying ? forksToReplay[_forkResults.Count] : family.AddChild(_forkResults);
        if (result != Family.ForkFailed)
            _forkResults.Add(result);
        return new Value(result);
    }

    private Symbol SymbolNamed(string name) =>
        _symbols.TryGetValue(name, out Symbol? symbol) ? symbol : _symbols[name] = new Symbol(name) { Binding = family.Variables.Read(name) };
}
