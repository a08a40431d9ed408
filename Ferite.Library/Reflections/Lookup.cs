using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>Finds declarations by name, whatever their access.</summary>
internal static class Lookup
{
    /// <summary>What a name with dots means at the top level, or <see cref="Value.Missing"/>.</summary>
    public static Value Path(Frame frame, string path) => Path(frame, frame.Program.Root, path);

    public static Value Path(Frame frame, Container start, string path)
    {
        Value found = Value.Of(start);
        foreach (string name in path.Split('.'))
            found = found.Ref is Container container ? container.Find(frame, name) : Value.Missing;
        return found;
    }

    public static MemberSearch Search(Container holder, bool isStatic) => new(holder, isStatic, viewer: null, holder) { IgnoresAccess = true };

    /// <summary>The names in a namespace, other than those of a nested namespace's functions, with what they hold.</summary>
    public static List<(string Name, Value Value)> Members(Frame frame, Container container)
    {
        IEnumerable<string> names = container is RootNamespace ? TopLevelNames(frame.Program) : container.Statics.VariableNames;
        return [.. names.ToArray().Select(name => (Name: name, Value: container.Find(frame, name))).Where(member => !member.Value.IsMarker)];
    }

    /// <summary>Whether a member is a class, namespace or function, rather than a variable that holds one.</summary>
    public static bool IsDeclaration(string name, Value value) => name == (value.Ref is FunctionGroup group ? group.Name : (value.Ref as Container)?.Name);

    /// <summary>The type of each variable, keyed by its name.</summary>
    public static ArrayValue VariableTypes(Frame frame, Container container)
    {
        var types = new ArrayValue();
        foreach ((string name, Value value) in Members(frame, container))
        {
            if (!IsDeclaration(name, value))
                types.Add(name, value.TypeName);
        }

        return types;
    }

    private static IEnumerable<string> TopLevelNames(ScriptProgram program)
    {
        IEnumerable<Export> exports = StandardModules.Names.Where(program.Modules.IsUsed).SelectMany(name => program.Engine.FindModule(name)?.Exports ?? []);
        return program.Globals.OwnNames().Union(exports.Select(export => export.Name.Split('.')[0])).Union(["Obj", "Error", "Closure", "argv"]);
    }
}
