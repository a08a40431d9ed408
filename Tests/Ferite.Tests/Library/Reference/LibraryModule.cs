using System.Reflection;
using Ferite.Library;
using Ferite.Runtime.Modules;

namespace Ferite.Tests.Library.Reference;

/// <summary>A standard module as scripts see it.</summary>
/// <param name="Definition">What <c>uses</c> finds.</param>
/// <param name="Holder">The C# class that holds the definition, and whose summary introduces the module; null if the module only names others.</param>
/// <param name="Sections">Its namespaces and classes.</param>
internal sealed record LibraryModule(ModuleDefinition Definition, Type Holder, LibrarySection[] Sections)
{
    public static IReadOnlyList<LibraryModule> All { get; } = Load();

    public string Name => Definition.Name;

    public string Introduction => Holder is null && Sections.Length == 0 ? $"Another name for {string.Join(" and ", Definition.Uses)}." : DocComments.Summary(Holder);

    private static LibraryModule[] Load()
    {
        Type[] types = typeof(StandardModules).Assembly.GetTypes();
        ModuleDefinition[] definitions = [.. StandardModules.Names.Order(StringComparer.Ordinal).Select(StandardModules.Find)];

        // Scripts also meet classes that no module names, as parents or as results. They go with their folder's module.
        ILookup<string, Export> unnamed = types
            .Except(definitions.SelectMany(definition => definition.Exports).Select(export => export.Type))
            .Where(type => type.IsDefined(typeof(FeriteClassAttribute), inherit: false))
            .ToLookup(
                type => Array.Find(definitions, definition => HolderOf(definition, types)?.Namespace == type.Namespace)?.Name,
                type => new Export(NativeType.Of(type).FullName, type));
        return Array.ConvertAll(definitions, definition => new LibraryModule(
            definition,
            HolderOf(definition, types),
            [.. definition.Exports.Concat(unnamed[definition.Name]).GroupBy(export => export.Name, export => export.Type, (name, parts) => new LibrarySection(name, [.. parts]))]));
    }

    private static Type HolderOf(ModuleDefinition definition, Type[] types) => types.FirstOrDefault(type => type
        .GetProperties(BindingFlags.Public | BindingFlags.Static)
        .Any(property => property.PropertyType == typeof(ModuleDefinition) && ((ModuleDefinition)property.GetValue(null)).Name == definition.Name));
}
