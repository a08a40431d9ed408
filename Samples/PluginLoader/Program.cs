using Ferite.Hosting;
using Ferite.Runtime;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;
using PluginLoader;

// Plug-ins are other people's code: they get no files or network, and a bounded number of steps for each call.
ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { Sandbox = true, MaxSteps = 100_000 });

foreach (string path in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "plugins"), "*.fe").Order(StringComparer.Ordinal))
{
    string file = Path.GetFileName(path);
    try
    {
        ScriptScope scope = engine.ExecuteFile(path);
        object instance = engine.Operations.CreateInstance(scope.GetVariable<object>("Plugin"))!;
        IPlugin plugin = engine.Operations.ConvertTo<IPlugin>(instance)!;
        Console.WriteLine($"{file}: {plugin.Name} gives '{plugin.Transform("plug in and play")}'");
    }
    catch (SyntaxErrorException error)
    {
        Console.WriteLine($"{file}: line {error.Line} does not compile: {error.Message}");
    }
    catch (FeriteException error)
    {
        Console.WriteLine($"{file}: stopped at line {error.Line}: {error.Message}");
    }
}

engine.Runtime.Shutdown();
