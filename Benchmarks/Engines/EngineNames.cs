namespace Ferite.Benchmarks.Engines;

internal static class EngineNames
{
    public const string Ferite = "ferite";
    public const string IronPython = "IronPython";
    public const string Jint = "Jint";
    public const string NLua = "NLua";
    public const string LuaCSharp = "Lua-CSharp";
    public const string CSharp = "C#";

    public static IReadOnlyList<string> Peers { get; } = [NLua, LuaCSharp, IronPython, Jint];

    public static IReadOnlyList<string> Scripting { get; } = [Ferite, .. Peers];

    public static IEngine Create(string name) => name switch
    {
        Ferite => new FeriteEngine(),
        IronPython => new IronPythonEngine(),
        Jint => new JintEngine(),
        NLua => new NLuaEngine(),
        LuaCSharp => new LuaCSharpEngine(),
        _ => throw new BenchmarkException($"there is no engine named '{name}'"),
    };
}
