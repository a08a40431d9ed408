using Ferite.Hosting;
using IronPython.Hosting;
using Microsoft.Scripting.Hosting;

string scripts = Path.Combine(AppContext.BaseDirectory, "scripts");
ScriptRuntime runtime = FeriteHost.CreateRuntime(null, Python.CreateLanguageSetup(null));
runtime.GetEngine("python").SetSearchPaths([scripts]);

// The runtime chooses the language by the extension.
runtime.ExecuteFile(Path.Combine(scripts, "report.fe"));
runtime.ExecuteFile(Path.Combine(scripts, "audit.py"));
runtime.Shutdown();
