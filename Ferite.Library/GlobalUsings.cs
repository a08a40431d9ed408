global using Ferite.Runtime;
global using Ferite.Runtime.Execution;
global using Ferite.Runtime.Modules;
global using Ferite.Runtime.Values;
