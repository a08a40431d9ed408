using System.Dynamic;
using Ferite.Runtime;

namespace Ferite.Cli.Interactive.Completion;

/// <summary>Finds out what kind of thing a name or a value is.</summary>
internal sealed class Subjects(ScopeReader scope, LibraryReference library)
{
    private static readonly string[] NamesOutsideModules = ["argv", "Error", "Obj", "Object", "System", "Microsoft"];

    private readonly ClrTypeNames _clrTypes = new();

    public ScopeReader Scope => scope;

    public LibraryReference Library => library;

    /// <summary>The scope lists only what the session declared, so the other names are each tried.</summary>
    public IEnumerable<Candidate> Names(Func<string, bool> isWanted) =>
        scope.Names.Concat(library.Roots.Concat(NamesOutsideModules).Where(name => isWanted(name) && Named(name) is not null))
            .Select(name => new Candidate(name, () => Named(name)?.Describe() ?? ""));

    public Subject? Named(string name) => scope.TryGetDeclared(name, out object? declared) ? Of(declared) : scope.Supplied(name) switch
    {
        (null or string or Type or IDynamicMetaObjectProvider) and var value => Of(value, name),
        _ => new ClrNamespaceSubject(this, _clrTypes, name),
    };

    /// <param name="value">The value.</param>
    /// <param name="libraryName">The name under which the library's reference may list it.</param>
    public Subject? Of(object? value, string libraryName = "") => value switch
    {
        null or bool => null,
        string => new PrimitiveSubject(this, "String"),
        long or double => new PrimitiveSubject(this, "Number"),
        FeriteArray array => new PrimitiveSubject(this, "Array", array),
        Type type => new ClrSubject(this, type, isStatic: true),
        IDynamicMetaObjectProvider => new DynamicSubject(this, value, libraryName),
        _ => new ClrSubject(this, value.GetType(), isStatic: false),
    };
}
