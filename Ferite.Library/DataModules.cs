namespace Ferite.Library;

/// <summary>The modules that compute with values.</summary>
internal static class DataModules
{
    public static string[] Names => ["array", "complex", "math", "number", "reflection", "regexp", "string", "test"];

    public static ModuleDefinition? Find(string name) => name switch
    {
        "array" => Arrays.ArrayModule.Definition,
        "complex" => Maths.ComplexModule.Definition,
        "math" => Maths.MathModule.Definition,
        "number" => Numbers.NumberModule.Definition,
        "reflection" => Reflections.ReflectionModule.Definition,
        "regexp" => Regexps.RegexpModule.Definition,
        "string" => Texts.StringModule.Definition,
        "test" => Testing.TestModule.Definition,
        _ => null,
    };
}
