namespace Ferite.Runtime.Objects;

/// <summary>A class or a namespace. Each change takes the identity of its declaration, which goes into the shape.</summary>
internal abstract class Container(ScriptProgram program, string name, Namespace? enclosing) : SlotHolder
{
    public ScriptProgram Program { get; } = program;

    public string Name { get; } = name;

    public Namespace? Enclosing { get; } = enclosing;

    /// <summary>The name with its namespaces, such as <c>Stream.StringStream</c>.</summary>
    public virtual string FullName
    {
        get
        {
            List<string> path = [Name];
            for (Namespace? level = Enclosing; level is not (null or RootNamespace); level = level.Enclosing)
                path.Add(level.Name);
            path.Reverse();
            return string.Join('.', path);
        }
    }

    /// <summary>What is reached through the container itself, as opposed to through an instance.</summary>
    public MemberTable Statics { get; } = new();

    public virtual void AddFunction(string name, ScriptFunction function, long identity)
    {
        MemberTable table = TableFor(function.Code.IsStatic);

        // Taking over the slot of a replaced function keeps memory flat when eval redefines one many times.
        if (table.Replaced(name, function) is ScriptFunction { IsAliased: false } replaced && replaced.Code.Arity == function.Code.Arity)
            Slots[function.Slot = replaced.Slot] = function;
        else
            function.Slot = AddSlot(function);
        table.AddFunction(name, function);
        Changed(identity);
    }

    /// <summary>Declares a static variable, or names a class or namespace, and gives the cell that now holds it.</summary>
    public virtual Cell AddVariable(Cell cell, Access access, long identity)
    {
        int slot;
        if (Statics.FindVariable(cell.Name) is StaticVariable replaced)
            Slots[slot = replaced.Slot] = cell;
        else
            slot = AddSlot(cell);
        Statics.SetVariable(cell.Name, new StaticVariable(slot) { Access = access });
        Changed(identity);
        return cell;
    }

    /// <summary>The class, namespace or static variable of a name, or <see cref="Value.Missing"/>.</summary>
    public virtual Value Find(Frame frame, string name) => Statics.FindVariable(name)?.Get(frame, this, Value.Of(this)) ?? Value.Missing;

    /// <summary>Moves a member to a new name, or with <paramref name="keepOld"/> gives it a second one.</summary>
    public bool Rename(string from, string to, bool keepOld, long identity)
    {
        bool found = TableFor(isStatic: false).Rename(from, to, keepOld) || Statics.Rename(from, to, keepOld)
            || AdoptInherited(from, to, isStatic: false) || AdoptInherited(from, to, isStatic: true);
        Changed(identity);
        return found;
    }

    public virtual MemberTable TableFor(bool isStatic) => Statics;

    public virtual void Changed(long identity) => Shape = Mix(Shape, identity);

    /// <summary>An inherited function gets the new name here, and keeps the old one in the ancestor.</summary>
    private bool AdoptInherited(string from, string to, bool isStatic)
    {
        Function[] inherited = [.. MemberSearch.Lineage(this).Skip(1).Reverse().SelectMany(level => level.TableFor(isStatic).FindFunctions(from))];
        foreach (Function function in inherited)
        {
            if (function is ScriptFunction script)
                AddFunction(to, new ScriptFunction(script.Code, script.Owner, script.Globals), script.Code.Identity);
            else
                TableFor(isStatic).AddFunction(to, function);
        }

        return inherited.Length > 0;
    }
}
