using System.Text.RegularExpressions;
using Ferite.Runtime.Modules;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library.Reference;

/// <summary>Keeps the whole standard library documented and tested.</summary>
public class ReferenceTests
{
    public static IEnumerable<string> Modules() => LibraryModule.All.Select(module => module.Name);

    [Test]
    public void PagesAreUpToDate()
    {
        DirectoryInfo folder = new(Repository.PathTo("docs", "library"));
        Dictionary<string, string> pages = ReferencePages.Generate();
        if (Environment.GetEnvironmentVariable("FERITE_UPDATE_DOCS") == "1")
            Rewrite(folder, pages);

        Dictionary<string, string> stored = folder.GetFiles("*.md").ToDictionary(file => file.Name, file => File.ReadAllText(file.FullName));
        IEnumerable<string> stale = pages.Keys.Union(stored.Keys).Where(name => pages.GetValueOrDefault(name) != stored.GetValueOrDefault(name));
        AssertNone(stale, $"Run {ReferencePages.UpdateCommand} to update");
    }

    [TestCaseSource(nameof(Modules))]
    public void EverythingHasASummary(string name)
    {
        LibraryModule module = Find(name);
        IEnumerable<System.Reflection.MemberInfo> documented = module.Sections
            .SelectMany(section => section.Variables.Select(variable => variable.Source).Concat(section.Functions.Select(function => function.Method)).Concat(section.Types));
        Assert.That(module.Introduction, Is.Not.Empty, "The class that holds the definition has no summary.");
        AssertNone(documented.Where(member => DocComments.Summary(member).Length == 0).Select(member => $"{member.DeclaringType?.Name}.{member.Name}"), "No summary");
    }

    [TestCaseSource(nameof(Modules))]
    public void EveryFunctionIsCalledByATestScript(string name)
    {
        // A second name for the same C# classes needs no tests of its own.
        IEnumerable<string> uncalled =
            from section in Find(name).Sections.DistinctBy(section => section.Types[0])
            from function in section.Functions
            let call = new Regex(CallPattern(section, function))
            where !TestScripts.All.Any(call.IsMatch)
            select $"{section.Name}.{function.Name}";
        AssertNone(uncalled.Distinct(), "No test script calls");
    }

    [Test]
    public void ExamplesCompile()
    {
        using var engine = new TestEngine();
        IEnumerable<Type> types = LibraryModule.All.SelectMany(module => module.Sections.SelectMany(section => section.Types).Append(module.Holder)).Distinct();
        foreach (Type type in types.Where(type => DocComments.Example(type) is not null))
            Assert.That(() => engine.Source(DocComments.Example(type)).Compile(), Throws.Nothing, type.Name);
    }

    private static LibraryModule Find(string name) => LibraryModule.All.Single(module => module.Name == name);

    private static void AssertNone(IEnumerable<string> offenders, string complaint)
    {
        string[] names = [.. offenders];
        Assert.That(names, Is.Empty, $"{complaint}: {string.Join(", ", names)}");
    }

    private static void Rewrite(DirectoryInfo folder, Dictionary<string, string> pages)
    {
        folder.Create();
        foreach (FileInfo old in folder.GetFiles("*.md"))
            old.Delete();
        foreach ((string name, string text) in pages)
            File.WriteAllText(Path.Combine(folder.FullName, name), text);
    }

    /// <summary>How a call looks in a script. The text does not show a receiver's class, so methods are known by name alone.</summary>
    private static string CallPattern(LibrarySection section, NativeFunction function)
    {
        string owner = Regex.Escape(section.Name);
        return function.Name switch
        {
            "constructor" or "destructor" when section.IsClass => $@"\b(new|extends) {owner}\b(?!\.)",
            _ when function.IsInstanceMethod => $@"\.{function.Name}\(|extends {owner}\b[\s\S]*\bfunction {function.Name}\(",
            _ when section.Name is "Array" or "Number" or "String" => $@"(\b{owner}|\b[a-z]\w*|[""')\]])\.{function.Name}\(",
            _ => $@"\b{owner}\.{function.Name}\(",
        };
    }

    private static class TestScripts
    {
        /// <summary>The cases, and the C# tests with the scripts that they hold.</summary>
        public static string[] All { get; } =
        [
            .. Directory.EnumerateFiles(Repository.PathTo("Tests", "Cases"), "*.fe", SearchOption.AllDirectories)
                .Concat(Directory.EnumerateFiles(Repository.PathTo("Tests", "Ferite.Tests"), "*.cs", SearchOption.AllDirectories))
                .Select(path => Regex.Replace(File.ReadAllText(path), @"^\s*//.*", "", RegexOptions.Multiline)),
        ];
    }
}
