using System.Runtime.CompilerServices;
using Ferite.Languages.Execution;
using Ferite.Runtime.Execution;

namespace Ferite.Languages.Fype.Execution;

/// <summary>
/// A script in a process: what its generated code calls. Names are numbers here, and each comes with the offset
/// at which it is written.
/// </summary>
internal sealed class Unit(Process process, Script script, Symbol[] symbols)
{
    public ScriptRun Run { get; } = process.Run;

    public Process Process { get; } = process;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Use(int name, int offset) => symbols[name].Binding is { Routine: null } variable ? variable.Value : Call(name, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Assign(int name, int offset, Value value)
    {
        Binding binding = Find(name, offset);
        binding.Routine = null;
        return binding.Value = value;
    }

    public Value Increase(int name, int offset, int amount) => Find(name, offset) is { Routine: null } variable
        ? variable.Value = Operators.Add(variable.Value, new Value(amount))
        : throw NameError(name, offset, "is not a variable");

    public void Declare(int name, int offset, Value value)
    {
        Binding binding = Process.Own(symbols[name]) ?? Process.Bind(symbols[name]);
        binding.Value = binding.Routine is null ? value : throw AlreadyDefined(name, offset);
    }

    public void Define(int name, int offset, Routine routine) =>
        (Process.Own(symbols[name]) is null ? Process.Bind(symbols[name]) : throw AlreadyDefined(name, offset)).Routine = routine;

    public Value IsDefined(int name) => new(symbols[name].Binding is not null);

    public Value Undefine(int name) => new(Process.Unbind(symbols[name]));

    public Value Assert(Value value, int offset) => value.IsTrue ? value : throw Error(offset, "assert".Length, "the assertion failed");

    public ScriptException Error(int offset, int length, string cause) => new(script.Source, new TextSpan(offset, offset + length), cause);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Binding Find(int name, int offset) => symbols[name].Binding ?? throw NotDefined(name, offset);

    private Value Call(int name, int offset)
    {
        Routine routine = Find(name, offset).Routine!;
        if (Run.NeedsProbe && !Run.Probe())
            throw Error(offset, routine.Name.Length, ScriptRun.TooDeep);
        return routine.Script == script ? routine.Body.Run(this) : routine.Run(Process);
    }

    private ScriptException NotDefined(int name, int offset) =>
        NameError(name, offset, "is not defined" + UnknownName.Suggest(symbols[name].Name, symbols.Where(symbol => symbol.Binding is not null).Select(symbol => symbol.Name)));

    private ScriptException AlreadyDefined(int name, int offset) => NameError(name, offset, "is already defined in this scope; undef it first");

    private ScriptException NameError(int name, int offset, string problem) => Error(offset, symbols[name].Name.Length, $"'{symbols[name].Name}' {problem}");
}
