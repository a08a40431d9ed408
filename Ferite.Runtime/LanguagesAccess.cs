using System.Runtime.CompilerServices;

// The sibling languages share ferite's diagnostics and limits.
[assembly: InternalsVisibleTo("Ferite.Languages")]
[assembly: InternalsVisibleTo("Ferite.Languages.Fype")]
[assembly: InternalsVisibleTo("Ferite.Languages.Scribble")]
