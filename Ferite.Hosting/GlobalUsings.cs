global using Ferite.Runtime;
global using Ferite.Runtime.Diagnostics;
global using Ferite.Runtime.Execution;
global using Ferite.Runtime.Interop;
global using Ferite.Runtime.Values;
global using Microsoft.Scripting;
global using Microsoft.Scripting.Runtime;
