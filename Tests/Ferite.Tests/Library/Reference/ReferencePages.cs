using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Ferite.Library;
using Ferite.Library.Reflections;
using Ferite.Runtime.Modules;
using Ferite.Runtime.Objects;
using Ferite.Runtime.Values;

namespace Ferite.Tests.Library.Reference;

/// <summary>Writes the pages of docs/library.</summary>
internal static class ReferencePages
{
    public const string UpdateCommand = "FERITE_UPDATE_DOCS=1 dotnet test Tests/Ferite.Tests --filter ReferenceTests";

    /// <summary>The text of each page, by file name.</summary>
    public static Dictionary<string, string> Generate() =>
        LibraryModule.All.Select(module => ($"{module.Name}.md", Page(ModulePage(module)))).Append(("README.md", Page(Index()))).ToDictionary();

    private static string Page(IEnumerable<string> blocks) =>
        string.Join("\n\n", blocks.Where(block => !string.IsNullOrEmpty(block)).Prepend("<!-- Generated from the doc comments of Ferite.Library. -->")) + "\n";

    private static IEnumerable<string> Index() =>
    [
        "# The standard library",
        "`uses \"name\";` brings in a module and those that it depends on. Module names ignore case.",
        Table(["Module", "Declares", "About"], LibraryModule.All.Select(module => new[]
        {
            Link(module.Name),
            string.Join(", ", module.Sections.Select(section => $"`{section.Name.Split('.')[0]}`").Distinct()),
            Regex.Split(module.Introduction, @"(?<=\.) (?=[A-Z`])")[0],
        })),
        "## Reading the pages",
        Table(["Notation", "Meaning"],
        [
            ["`void x`", "The parameter takes a value of any type."],
            ["`array &a`", "The function works on the caller's variable."],
            ["`number n = 0`", "The argument may be left out."],
            ["`...`", "Any further arguments may follow."],
            ["`using`", "The function can be given a block."],
            ["any", "The type of the result depends on the call."],
        ]),
        "## Updating the pages",
        "The pages are generated from the doc comments in `Ferite.Library`, and a test fails when they are stale. To rewrite them:",
        $"```sh\n{UpdateCommand}\n```",
    ];

    private static IEnumerable<string> ModulePage(LibraryModule module)
    {
        string[] brought = [.. Dependencies(module.Name, []).Where(name => name != module.Name).Order(StringComparer.Ordinal).Select(Link)];
        return
        [
            $"# {module.Name}",
            module.Introduction,
            $"`uses \"{module.Name}\";`" + (brought.Length == 0 ? "" : $" also brings in {string.Join(", ", brought)}."),
            Example(module.Holder),
            .. module.Sections.SelectMany(section => SectionBlocks(module, section)),
        ];
    }

    private static IEnumerable<string> SectionBlocks(LibraryModule module, LibrarySection section)
    {
        // The parts of a namespace that is split over several C# classes describe the source, not the namespace.
        Type described = section.Types is [var only] && only != module.Holder ? only : null;
        return
        [
            $"## {(section.IsClass ? "class" : "namespace")} {section.Name}" + (section.ParentName is { } parent ? $" extends {parent}" : ""),
            described is null ? "" : DocComments.Summary(described),
            described is null ? "" : Example(described),
            Table(["Variable", "Type", "Description"], section.Variables.Select(variable => VariableRow(section, variable.Name, variable.Source, variable.Variable))),
            Table(["Function", "Gives", "Description"], section.Functions.Select(function => FunctionRow(section, function))),
        ];
    }

    private static string[] VariableRow(LibrarySection section, string name, MemberInfo source, Member variable)
    {
        var property = variable as NativeProperty;
        string owner = section.IsClass && property?.Getter.IsInstanceMethod != true ? section.Name + "." : "";

        // Values that are not literals may depend on the machine.
        string value = source is FieldInfo { IsLiteral: true } constant ? " = " + Literal(constant.GetRawConstantValue()) : "";
        string type = property is null ? ((NativeConstant)variable).Value.TypeName
            : property.Setter?.Signature.Parameters[0].Type is { } declared and not DeclaredType.Void ? declared.Keyword()
            : ResultName(property.Getter.Method.ReturnType);
        return [$"`{owner}{name}{value}`", property is { Setter: null } ? type + ", read-only" : type, DocComments.Summary(source)];
    }

    private static string[] FunctionRow(LibrarySection section, NativeFunction function)
    {
        NativeParameter[] parameters = Array.ConvertAll(function.Method.GetParameters(), info => new NativeParameter(info));
        IEnumerable<string> written = parameters
            .Where(parameter => parameter.Role is NativeRole.Argument or NativeRole.Changed or NativeRole.Rest)
            .Select(parameter => parameter.Role == NativeRole.Rest ? "..." : ParameterText(parameter));
        bool isConstructor = section.IsClass && function.Name == "constructor";
        string name = isConstructor ? "new " + section.Name : section.IsClass && !function.IsInstanceMethod ? $"{section.Name}.{function.Name}" : function.Name;
        string block = parameters.Any(parameter => parameter.Role == NativeRole.Block) ? " using" : "";
        return [$"`{name}({string.Join(", ", written)}){block}`", isConstructor ? section.Name : ResultName(function.Method.ReturnType), DocComments.Summary(function.Method)];
    }

    private static string ParameterText(NativeParameter parameter)
    {
        Parameter described = parameter.Describe();
        string type = parameter.Type == typeof(bool) ? "boolean" : described.Type.Keyword();
        string fallback = !parameter.IsOptional ? "" : " = " + Literal(parameter.Type == typeof(Value) ? 0 : parameter.Default);
        return $"{type} {(described.IsByReference ? "&" : "")}{described.Name}{fallback}";
    }

    private static string ResultName(Type type) =>
        type == typeof(void) ? "" : type == typeof(Value) ? "any" : type.GetCustomAttribute<FeriteClassAttribute>()?.FullName ?? ScriptTypes.OfResult(type);

    private static string Literal(object value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        string text => "\"" + text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t") + "\"",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private static HashSet<string> Dependencies(string name, HashSet<string> found)
    {
        if (StandardModules.Find(name) is { } module && found.Add(name))
        {
            foreach (string used in module.Uses)
                Dependencies(used, found);
        }

        return found;
    }

    private static string Example(Type type) => DocComments.Example(type) is { } script ? $"```ferite\n{script}\n```" : "";

    private static string Link(string module) => $"[{module}]({module}.md)";

    private static string Table(string[] headings, IEnumerable<string[]> rows)
    {
        string[] lines = [.. rows.Select(Row)];
        return lines.Length == 0 ? "" : string.Join('\n', [Row(headings), Row([.. headings.Select(_ => "---")]), .. lines]);
    }

    private static string Row(string[] cells) => "| " + string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|"))) + " |";
}
