using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Ferite.Cli.Interactive.Completion;

/// <summary>The public types of the framework and of loaded assemblies, read from their files so that nothing more is loaded.</summary>
internal sealed class ClrTypeNames
{
    private readonly HashSet<string> _files = [];
    private readonly List<string> _fullNames = [];

    /// <summary>The types and namespaces directly inside a namespace.</summary>
    public IEnumerable<string> Under(string namespaceName)
    {
        string[] framework = Path.GetDirectoryName(typeof(object).Assembly.Location) is { Length: > 0 } folder ? Directory.GetFiles(folder, "*.dll") : [];
        foreach (string file in framework.Concat(AppDomain.CurrentDomain.GetAssemblies().Where(each => !each.IsDynamic).Select(each => each.Location)))
        {
            if (file.Length > 0 && _files.Add(file))
                Read(file);
        }

        string prefix = namespaceName + ".";
        return _fullNames.Where(name => name.StartsWith(prefix, StringComparison.Ordinal)).Select(name => name[prefix.Length..].Split('.', '`')[0]).Distinct();
    }

    private void Read(string file)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(file));
            if (!image.HasMetadata)
                return;
            MetadataReader metadata = image.GetMetadataReader();
            foreach (TypeDefinition type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition))
            {
                if ((type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public)
                    _fullNames.Add($"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}");
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or BadImageFormatException)
        {
            // The file has gone or changed since it was loaded, so its types are not offered.
        }
    }
}
