namespace Ferite.Compiler.Checking;

/// <summary>Looks up the dotted name after <c>extends</c>, <c>implements</c> or <c>modifies</c>, from a namespace outwards.</summary>
internal sealed class ClassFinder(ProgramModel model, Namespace enclosing)
{
    public ScriptClass? Find(string name) => Resolve(name.Split('.')).OfType<ScriptClass>().FirstOrDefault();

    /// <summary>The classes and namespaces that could stand in for the last part of a name.</summary>
    public IEnumerable<Symbol> Choices(string name) => Resolve(name.Split('.')[..^1])
        .OfType<Namespace>()
        .SelectMany(space => new Members(model, enclosing).All(new Receiver(space, IsStatic: true)))
        .OfType<ContainerSymbol>();

    public string Advise(string name)
    {
        string[] path = name.Split('.');
        return new GlobalNames(model).AdviseModule(name) ?? UnknownName.Suggest(path[^1], Choices(name).Select(choice => choice.Name));
    }

    private IEnumerable<object?> Resolve(string[] path)
    {
        for (Namespace? level = enclosing; level is not null; level = level.Enclosing)
            yield return path.Aggregate((object?)level, (found, part) => found is Namespace space ? new Members(model, enclosing).ContainerIn(space, part) : null);
    }
}
