global using Ferite.Compiler.Analysis;
global using Ferite.Compiler.Interpretation;
global using Ferite.Compiler.Tiers;
global using Ferite.Runtime.Binders;
global using Ferite.Runtime.Diagnostics;
global using Ferite.Runtime.Execution;
global using Ferite.Runtime.Objects;
global using Ferite.Runtime.Values;
