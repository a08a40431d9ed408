namespace Ferite.Runtime.Execution;

/// <summary>The error for a name that means nothing, with the likely remedy.</summary>
internal static class UnknownName
{
    public static FeriteException Error(Frame frame, string name, string what = "name") => Errors.Fail($"unknown {what} '{name}'{Advice(frame, name)}");

    /// <summary>"; did you mean ...?" if one of the names is a small slip away, otherwise nothing.</summary>
    public static string Suggest(string name, IEnumerable<string> known)
    {
        int allowed = name.Length <= 3 ? 0 : name.Length <= 6 ? 1 : 2;
        string? best = known.Where(other => other != name && Math.Abs(other.Length - name.Length) <= allowed).MinBy(other => Distance(name, other));
        return best is not null && Distance(name, best) <= allowed ? $"; did you mean '{best}'?" : "";
    }

    private static string Advice(Frame frame, string name)
    {
        if (frame.Program.Engine.FindModule(name) is { } module && module.Exports.Any(export => export.IsUnder(name)))
            return $"; add: uses \"{module.Name}\";";
        if (name == "System" && !frame.Program.Modules.IsUsed("clr"))
            return "; for .NET types, add: uses \"clr\";";
        Container owner = frame.Function.Owner;
        if (owner is not RootNamespace && MemberSearch.Names(owner, isStatic: true).Concat(MemberSearch.Names(owner, isStatic: false)).Contains(name))
            return $"; to reach a member of {owner.FullName}, write '.{name}'";
        return Suggest(name, frame.Program.Globals.OwnNames());
    }

    /// <summary>Edits between two names, where case is free and swapping neighbours is one edit.</summary>
    private static int Distance(string first, string second)
    {
        (first, second) = (first.ToUpperInvariant(), second.ToUpperInvariant());
        int[,] edits = new int[first.Length + 1, second.Length + 1];
        for (int i = 0; i <= first.Length; i++)
        {
            for (int j = 0; j <= second.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }

        return edits[first.Length, second.Length];
    }
}
