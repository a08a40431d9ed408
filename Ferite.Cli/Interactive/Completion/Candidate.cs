namespace Ferite.Cli.Interactive.Completion;

/// <summary>A word that may be typed next. Its description is worked out only if the menu shows it.</summary>
internal sealed record Candidate(string Name, Func<string> Describe);
