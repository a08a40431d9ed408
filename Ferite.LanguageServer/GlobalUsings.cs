global using Ferite.Compiler.Checking;
global using Ferite.Compiler.Syntax;
global using Ferite.Runtime.Diagnostics;
global using Ferite.Runtime.Objects;
global using Ferite.Runtime.Values;
global using OmniSharp.Extensions.LanguageServer.Protocol;
global using Lsp = OmniSharp.Extensions.LanguageServer.Protocol.Models;
