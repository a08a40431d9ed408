using System.Runtime.CompilerServices;

// The language server lists the modules and finds their doc comments.
[assembly: InternalsVisibleTo("Ferite.LanguageServer")]
