using Ferite.Hosting;
using Ferite.Languages.Fype;
using Ferite.Languages.Scribble;
using IronPython.Hosting;
using Microsoft.Scripting.Hosting;

ScriptRuntime runtime = FeriteHost.CreateRuntime(null, FypeHost.CreateLanguageSetup(), ScribbleHost.CreateLanguageSetup(), Python.CreateLanguageSetup(null));
runtime.ExecuteFile(Path.Combine(AppContext.BaseDirectory, "Scripts", "main.fe"));
runtime.Shutdown();
