using System.Dynamic;
using System.Text;

namespace Ferite.PublicApi.Tests.Support;

internal static class Hosts
{
    /// <summary>A scope of a new engine, with the objects that the scripts of these tests use.</summary>
    public static ScriptScope WithObjects(FeriteOptions options)
    {
        ScriptScope scope = FeriteHost.CreateEngine(options).CreateScope();
        dynamic expando = new ExpandoObject();
        expando.twice = new Func<int, int>(n => 2 * n);
        scope.SetVariable("host", new Services());
        scope.SetVariable("overloads", new Overloads());
        scope.SetVariable("echoing", new Echoing());
        scope.SetVariable("expando", (object)expando);
        scope.SetVariable("add", new Func<int, int, int>((a, b) => a + b));
        foreach (Type type in (Type[])[typeof(Gadget), typeof(Spot), typeof(Money), typeof(Dog), typeof(Animal), typeof(Toppings), typeof(GadgetExtensions)])
            scope.SetVariable(type.Name, type);
        return scope;
    }

    /// <summary>Sends a runtime's output and errors to one place, and gives a way to read it.</summary>
    public static Func<string> Capture(ScriptRuntime runtime)
    {
        var stream = new MemoryStream();
        runtime.IO.SetOutput(stream, new UTF8Encoding(false));
        runtime.IO.SetErrorOutput(stream, new UTF8Encoding(false));
        return () => Encoding.UTF8.GetString(stream.ToArray());
    }
}
