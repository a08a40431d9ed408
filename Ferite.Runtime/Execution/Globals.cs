using Ferite.Runtime.Patterns;
using Microsoft.Scripting.Runtime;

namespace Ferite.Runtime.Execution;

/// <summary>
/// A program's top-level names. Each has one cell for good, made when a script first mentions it, so code finds a
/// global without a lookup and still sees a later declaration.
/// </summary>
internal sealed class Globals(ScriptProgram program)
{
    private readonly Dictionary<string, Cell> _cells = [];

    // What modules and the language supplied. Hosts do not see these among a scope's variables.
    private HashSet<string>? _implicit;

    /// <summary>Keeps these names in step with a scope whose storage is the host's own.</summary>
    public IScopeMirror? Mirror { get; set; }

    public Cell CellFor(string name)
    {
        lock (_cells)
        {
            if (!_cells.TryGetValue(name, out Cell? cell))
                _cells[name] = cell = new Cell(name, DeclaredType.Untyped, Value.Missing);
            return cell;
        }
    }

    /// <summary>What a name holds now, or <see cref="Value.Missing"/>. Modules are not consulted.</summary>
    public Value Peek(string name)
    {
        lock (_cells)
            return _cells.TryGetValue(name, out Cell? cell) ? cell.Current : Value.Missing;
    }

    /// <summary>The same, leaving out what the program did not declare or get from its host.</summary>
    public Value PeekOwn(string name)
    {
        lock (_cells)
            return _implicit?.Contains(name) == true ? Value.Missing : Peek(name);
    }

    public List<string> OwnNames()
    {
        lock (_cells)
            return [.. _cells.Keys.Where(name => !PeekOwn(name).IsMarker)];
    }

    /// <summary>Gives a name the type, traits and value of a declaration.</summary>
    public Cell Declare(Cell declared) => Declare(declared.Name, declared.Type, declared.Traits, declared.Value);

    public Cell Declare(string name, DeclaredType type, VariableTraits traits, Value value)
    {
        lock (_cells)
        {
            Cell cell = CellFor(name);
            _implicit?.Remove(name);
            (cell.Type, cell.Traits, cell.Value, cell.IsFromHost) = (type, traits, value, false);
            cell.Holder = traits == VariableTraits.Sealed && value.Ref is SlotHolder holder ? holder : SlotHolder.None;
            return cell;
        }
    }

    /// <summary>The host may put anything anywhere. A declared variable keeps its type if the value fits it.</summary>
    public void SetFromHost(string name, Value value)
    {
        lock (_cells)
        {
            Cell cell = CellFor(name);
            _implicit?.Remove(name);
            if (cell.Value.Ref is Cell captured && value.Is(captured.Type.Stored()))
                cell = captured;
            if (!value.Is(cell.Type.Stored()) || cell.Value.Ref is SlotHolder or Reference)
                (cell.Type, cell.Traits) = (DeclaredType.Untyped, VariableTraits.None);
            cell.Value = value.Retained();
            (cell.IsFromHost, cell.Holder) = (true, SlotHolder.None);
        }
    }

    public void Forget(string name) => Declare(name, DeclaredType.Untyped, VariableTraits.None, Value.Missing);

    /// <summary>What a name means to a script, or <see cref="Value.Missing"/>.</summary>
    public Value Find(Frame frame, string name) => Peek(name) is { IsMarker: false } known ? known : Resolve(frame, name);

    /// <summary>Reads a global, or raises.</summary>
    public static Value Read(Frame frame, Cell cell)
    {
        Value value = cell.Get(frame);
        if (value.IsMarker)
            value = frame.Program.Globals.Resolve(frame, cell.Name);
        return value.IsMarker ? throw UnknownName.Error(frame, cell.Name) : value;
    }

    /// <summary>The place to write a global, or raises.</summary>
    public static Reference Locate(Frame frame, Cell cell)
    {
        if (!cell.Value.IsMarker)
            return cell;
        Value found = Read(frame, cell);
        return cell.Value.IsMarker ? Cell.Constant(cell.Name, found) : cell;
    }

    private Value Resolve(Frame frame, string name)
    {
        if (Mirror?.TryAdopt(name) == true)
            return Peek(name);

        // After a match these are read often, and nothing below can mean them.
        if (frame.Thread.LastMatch is not null && RegexOperator.TryGetCapture(frame, name, out string group))
            return group;
        if (name == "argv")
            return Supply(name, DeclaredType.Array, VariableTraits.None, ArrayValue.From(program.Engine.Arguments));
        if (program.Modules.Find(frame, name) is { } container)
            return Supply(name, DeclaredType.Void, VariableTraits.Sealed, Value.Of(container));

        // The runtime's globals can change, so they are looked up each time.
        LanguageContext language = program.Engine.Language;
        if (language.ScopeTryGetVariable(language.DomainManager.Globals, name, out object? shared))
            return Boundary.FromObject(shared);
        if (program.Modules.IsUsed("clr") && program.ClrNames.FindRoot(name) is { } root)
            return Supply(name, DeclaredType.Void, VariableTraits.Sealed, Value.Of(root));
        return RegexOperator.TryGetCapture(frame, name, out string capture) ? capture : Value.Missing;
    }

    private Value Supply(string name, DeclaredType type, VariableTraits traits, Value value)
    {
        lock (_cells)
        {
            Declare(name, type, traits, value.Retained());
            (_implicit ??= []).Add(name);
            return value;
        }
    }
}
