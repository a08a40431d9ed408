namespace Ferite.Library.Regexps;

/// <summary>Regular expressions in Perl's syntax (PCRE2). Write patterns in single quotes, so that backslashes and dollars reach them.</summary>
/// <example>
/// object found = Regexp.match('(\w+)=(\d+)', "width=80");
/// Console.println(found.capture(1));    // 80
/// Console.println(Regexp.replaceAll('(\w)(\d)', "a1 b2", '\2\1'));    // 1a 2b
/// </example>
internal static class RegexpModule
{
    public static ModuleDefinition Definition => new(
        "regexp",
        ["array"],
        new Export("Regexp", typeof(RegexpObject)) { IsPure = true },
        new Export("MatchObject", typeof(MatchObject)) { IsPure = true });
}
