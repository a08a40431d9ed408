using System.Runtime.CompilerServices;

// The language server works on the checker's model of a program, which is no part of the public API.
[assembly: InternalsVisibleTo("Ferite.LanguageServer")]
[assembly: InternalsVisibleTo("Ferite.Checking.Tests")]
