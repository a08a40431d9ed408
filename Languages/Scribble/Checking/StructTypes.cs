using System.Reflection;
using System.Reflection.Emit;
using Ferite.Languages.Scribble.Syntax;

namespace Ferite.Languages.Scribble.Checking;

/// <summary>Makes each structure a sealed class with public fields, in an assembly that is collected with the program.</summary>
internal static class StructTypes
{
    public static void Declare(List<Package> packages)
    {
        if (packages.TrueForAll(package => package.Syntax.Structs.Count == 0))
            return;
        ModuleBuilder module = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Scribble.Structures"), AssemblyBuilderAccess.RunAndCollect).DefineDynamicModule("Structures");
        var prefixes = new HashSet<string>();
        var structs = new List<(Package Package, StructSyntax Syntax, TypeBuilder Builder)>();
        foreach (Package package in packages)
        {
            string prefix = package == packages[0] ? "" : PrefixFor(package, prefixes);
            foreach (StructSyntax syntax in package.Syntax.Structs)
            {
                package.RequireUnused(syntax.Name);
                structs.Add((package, syntax, module.DefineType(prefix + syntax.Name.Text, TypeAttributes.Public | TypeAttributes.Sealed)));
                package.Structs[syntax.Name.Text] = structs[^1].Builder;
            }
        }

        foreach ((Package package, StructSyntax syntax, TypeBuilder builder) in structs)
            DefineFields(package, syntax, builder);
        foreach ((Package package, StructSyntax syntax, TypeBuilder builder) in structs)
            package.Structs[syntax.Name.Text] = builder.CreateType();
    }

    private static void DefineFields(Package package, StructSyntax syntax, TypeBuilder builder)
    {
        var names = new HashSet<string>();
        foreach (TypedName field in syntax.Fields)
        {
            if (!names.Add(field.Name.Text))
                throw package.Error(field.Name, $"{syntax.Name.Text} already has a field '{field.Name.Text}'", DiagnosticCode.Duplicate);
            builder.DefineField(field.Name.Text, package.Resolve(field.Type), FieldAttributes.Public);
        }
    }

    /// <summary>An imported type is named after its file, with a number if two files have one name.</summary>
    private static string PrefixFor(Package package, HashSet<string> taken)
    {
        string stem = string.Concat(Path.GetFileNameWithoutExtension(package.Source.Name).Select(character => char.IsLetterOrDigit(character) ? character : '_'));
        string prefix = stem.PadRight(1, '_');
        for (int number = 2; !taken.Add(prefix); number++)
            prefix = stem + number;
        return prefix + ".";
    }
}
