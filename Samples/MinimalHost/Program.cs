using Ferite.Hosting;
using Microsoft.Scripting.Hosting;

ScriptEngine engine = FeriteHost.CreateEngine();
Console.WriteLine(engine.Execute<int>("1 + 2 * 3"));

ScriptScope scope = engine.CreateScope();
scope.SetVariable("greeting", "Hello");
engine.Execute("""function greet(string name) { return "$greeting, $name!"; }""", scope);

Func<string, string> greet = scope.GetVariable<Func<string, string>>("greet");
Console.WriteLine(greet("world"));
