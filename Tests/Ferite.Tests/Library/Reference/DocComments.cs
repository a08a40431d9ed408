using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Ferite.Library;

namespace Ferite.Tests.Library.Reference;

/// <summary>The library's doc comments, as Markdown.</summary>
internal static class DocComments
{
    private static readonly Dictionary<string, XElement> ById = XDocument
        .Load(Path.ChangeExtension(typeof(StandardModules).Assembly.Location, ".xml"), LoadOptions.PreserveWhitespace)
        .Descendants("member")
        .ToDictionary(member => member.Attribute("name").Value);

    /// <summary>On one line; empty if there is none.</summary>
    public static string Summary(MemberInfo member) =>
        Regex.Replace(string.Concat(Find(member, "summary")?.Nodes().Select(Markdown) ?? []), @"\s+", " ").Trim();

    /// <summary>The script in a member's example, or null.</summary>
    public static string Example(MemberInfo member)
    {
        if (Find(member, "example") is not { } example)
            return null;
        string[] lines = [.. example.Value.TrimEnd().Split('\n').SkipWhile(string.IsNullOrWhiteSpace)];
        int indent = lines.Where(line => !string.IsNullOrWhiteSpace(line)).Min(line => line.Length - line.TrimStart().Length);
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..].TrimEnd()));
    }

    private static XElement Find(MemberInfo member, string part) => member is null ? null : ById.GetValueOrDefault(IdOf(member))?.Element(part);

    private static string IdOf(MemberInfo member) => member switch
    {
        Type type => "T:" + NameOf(type),
        MethodInfo method when method.GetParameters() is { Length: > 0 } parameters =>
            $"M:{NameOf(method.DeclaringType)}.{method.Name}({string.Join(',', parameters.Select(parameter => NameOf(parameter.ParameterType)))})",
        _ => $"{member.MemberType.ToString()[0]}:{NameOf(member.DeclaringType)}.{member.Name}",
    };

    private static string NameOf(Type type) => type.FullName.Replace('+', '.');

    private static string Markdown(XNode node) => node switch
    {
        XText text => Regex.Replace(text.Value, @"[\\*<`]|(?<!\w)_", @"\$0"),
        XElement { Name.LocalName: "c" or "code" } code => $"`{code.Value}`",
        XElement { IsEmpty: true, FirstAttribute.Value: var target } => $"`{target.Split('(')[0].Split('.', ':')[^1]}`",
        XElement other => string.Concat(other.Nodes().Select(Markdown)),
        _ => "",
    };
}
