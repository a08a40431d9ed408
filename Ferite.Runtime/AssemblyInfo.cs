using System.Runtime.CompilerServices;

// The command stops a script from outside, which only the owner of a process may do.
[assembly: InternalsVisibleTo("ferite")]
