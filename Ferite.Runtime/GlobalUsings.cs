global using Ferite.Runtime.Binders;
global using Ferite.Runtime.Diagnostics;
global using Ferite.Runtime.Execution;
global using Ferite.Runtime.Interop;
global using Ferite.Runtime.Modules;
global using Ferite.Runtime.Objects;
global using Ferite.Runtime.Values;
