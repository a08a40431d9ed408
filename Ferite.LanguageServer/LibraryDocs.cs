using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Ferite.Library;
using Ferite.Runtime.Modules;

namespace Ferite.LanguageServer;

/// <summary>The library's doc comments as Markdown, read on first use from the XML files beside its assemblies.</summary>
internal sealed class LibraryDocs
{
    private static readonly Assembly[] Assemblies = [typeof(StandardModules).Assembly, typeof(ObjClass).Assembly];

    private readonly Lazy<ILookup<string, XElement>> _comments = new(() => Assemblies
        .Select(assembly => Path.ChangeExtension(assembly.Location, ".xml"))
        .Where(File.Exists)
        .SelectMany(path => XDocument.Load(path, LoadOptions.PreserveWhitespace).Descendants("member"))
        .ToLookup(member => (string)member.Attribute("name")!));

    /// <summary>By ferite name, the C# classes that make up each class and namespace.</summary>
    private readonly Lazy<ILookup<string, Type>> _parts = new(() => StandardModules.Names
        .SelectMany(name => StandardModules.Find(name)!.Exports.Select(export => (export.Name, export.Type)))
        .Concat(Types.Where(type => type.IsDefined(typeof(FeriteClassAttribute), inherit: false)).Select(type => (Name: type.GetCustomAttribute<FeriteClassAttribute>()!.FullName, Type: type)))
        .ToLookup(part => part.Name, part => part.Type));

    /// <summary>By name, the C# class that defines each module, and whose comment introduces it.</summary>
    private readonly Lazy<ILookup<string, Type>> _modules = new(() => Types
        .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static))
        .Where(property => property.PropertyType == typeof(ModuleDefinition))
        .ToLookup(property => ((ModuleDefinition)property.GetValue(null)!).Name, property => property.DeclaringType!, StringComparer.OrdinalIgnoreCase));

    private static IEnumerable<Type> Types => Assemblies.SelectMany(assembly => assembly.GetTypes());

    public string OfModule(string name) => Of(_modules.Value[name].FirstOrDefault());

    public string OfContainer(string fullName) => _parts.Value[fullName].Select(Of).FirstOrDefault(text => text.Length > 0) ?? "";

    public string OfConstant(string owner, string name) => Of(_parts.Value[owner]
        .SelectMany(type => type.GetFields())
        .FirstOrDefault(field => (field.GetCustomAttribute<FeriteVariableAttribute>()?.Name ?? field.Name) == name));

    /// <summary>Empty if there is no comment.</summary>
    public string Of(MemberInfo? member)
    {
        if (member is null || _comments.Value[IdOf(member)].FirstOrDefault() is not { } comment)
            return "";
        string summary = Regex.Replace(string.Concat(comment.Elements("summary").Nodes().Select(Markdown)), @"\s+", " ").Trim();
        return comment.Element("example") is { } example ? $"{summary}\n\n```ferite\n{Unindented(example.Value)}\n```" : summary;
    }

    private static string IdOf(MemberInfo member) => member switch
    {
        Type type => "T:" + NameOf(type),
        MethodInfo { IsSpecialName: true } getter => $"P:{NameOf(getter.DeclaringType!)}.{getter.Name["get_".Length..]}",
        MethodInfo method when method.GetParameters() is { Length: > 0 } parameters =>
            $"M:{NameOf(method.DeclaringType!)}.{method.Name}({string.Join(',', parameters.Select(parameter => NameOf(parameter.ParameterType)))})",
        _ => $"{(member is FieldInfo ? 'F' : 'M')}:{NameOf(member.DeclaringType!)}.{member.Name}",
    };

    private static string NameOf(Type type) => (type.FullName ?? type.Name).Replace('+', '.');

    private static string Markdown(XNode node) => node switch
    {
        XText text => Regex.Replace(text.Value, @"[\\*<`]|(?<!\w)_", @"\$0"),
        XElement { Name.LocalName: "c" or "code" } code => $"`{code.Value}`",
        XElement { IsEmpty: true, FirstAttribute.Value: var target } => $"`{target.Split('(')[0].Split('.', ':')[^1]}`",
        XElement other => string.Concat(other.Nodes().Select(Markdown)),
        _ => "",
    };

    private static string Unindented(string code)
    {
        string[] lines = [.. code.TrimEnd().Split('\n').SkipWhile(string.IsNullOrWhiteSpace)];
        int indent = lines.Where(line => !string.IsNullOrWhiteSpace(line)).Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..].TrimEnd()));
    }
}
