using Lua;
using Lua.Standard;

namespace Ferite.Benchmarks.Engines;

internal sealed class LuaCSharpEngine : IEngine
{
    private readonly LuaState _state = LuaState.Create();

    public LuaCSharpEngine() => _state.OpenStandardLibraries();

    public double Evaluate(string expression) => Run("return " + expression).Read<double>();

    public Func<long> Load(BenchmarkProgram program)
    {
        LuaValue run = Run(program.Source(".lua") + "\nreturn run");
        return () => (long)Call(run, []).Read<double>();
    }

    public Func<bool> RuleFromText()
    {
        Run(LuaScripts.Order + " return true");
        return () => Run(LuaScripts.Rule).Read<bool>();
    }

    public Func<double, bool> CompiledRule()
    {
        LuaValue rule = Run(LuaScripts.RuleInScope);
        return price => Call(rule, [new LuaTable(0, 4) { ["price"] = price, ["quantity"] = 3, ["country"] = "NL" }]).Read<bool>();
    }

    public Func<double, double, double> ScriptAddition()
    {
        LuaValue add = Run(LuaScripts.Addition);
        return (a, b) => Call(add, [a, b]).Read<double>();
    }

    public Func<double> LoopOverHostAddition(int count)
    {
        _state.Environment["hostAdd"] = new LuaFunction((context, _) => new(context.Return(context.GetArgument<double>(0) + context.GetArgument<double>(1))));
        LuaValue loop = Run(LuaScripts.Loop);
        return () => Call(loop, [count]).Read<double>();
    }

    public void Dispose() => _state.Dispose();

    private static T Wait<T>(ValueTask<T> task) => task.IsCompleted ? task.Result : task.AsTask().Result;

    private LuaValue Run(string chunk) => Wait(_state.DoStringAsync(chunk))[0];

    /// <summary>Passes arguments on the stack, which saves an array.</summary>
    private LuaValue Call(LuaValue function, ReadOnlySpan<LuaValue> arguments)
    {
        int bottom = _state.Stack.Count;
        _state.Push(function);
        foreach (LuaValue argument in arguments)
            _state.Push(argument);
        using var results = _state.ReadStack(Wait(_state.CallAsync(funcIndex: bottom, returnBase: bottom)));
        return results.AsSpan()[0];
    }
}
