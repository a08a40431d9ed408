using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>A variable in compiled code: a CLR local that holds the value unboxed, or its cell or reference.</summary>
internal sealed class Local(Variable variable, Storage storage, Kinds kinds, ParameterExpression code)
{
    public Variable Variable { get; } = variable;

    /// <summary>As it was when compilation began; another thread may move the variable meanwhile.</summary>
    public Storage Storage { get; } = storage;

    public Kinds Kinds { get; } = kinds;

    public ParameterExpression Code { get; } = code;

    /// <summary>Replaced at each assignment.</summary>
    public object Identity { get; set; } = new();

    public Operand Content => new(Code, Storage == Storage.Direct ? Kinds : Kinds.Marker) { Identity = Identity };

    /// <summary>Whether the variable is declared outside the region being compiled.</summary>
    public bool IsOuter { get; init; }

    public bool IsAssigned { get; set; }

    public bool IsReal => Code.Type == typeof(double) || Code.Type == typeof(Numeric);
}

/// <summary>The variables of one unit.</summary>
internal sealed class Locals(Unit unit)
{
    private readonly Dictionary<Variable, Local> _locals = [];

    public IEnumerable<Local> All => _locals.Values;

    /// <summary>In a region, what to do after a variable changes.</summary>
    public Action<Local>? OnAssigned { get; set; }

    public Local this[Variable variable] => _locals.GetValueOrDefault(variable) ?? Create(variable, isOuter: true);

    public Local Create(Variable variable, bool isOuter = false, Kinds? known = null)
    {
        Storage storage = variable.Storage;
        Kinds seen = variable.Seen;
        Kinds kinds = known ?? (Operand.IsCheapToTest(seen) ? seen : variable.Type.Accepted());
        Type type = storage == Storage.Cell ? typeof(Cell)
            : storage == Storage.Reference ? typeof(Reference)
            : kinds == Kinds.Number ? typeof(Numeric)
            : Operand.TypeFor(kinds);
        return _locals[variable] = new Local(variable, storage, kinds, unit.Code.NewVariable(type, variable.Name)) { IsOuter = isOuter };
    }

    /// <summary>Brings a variable into scope with a value that fits its type.</summary>
    public void Declare(Variable variable, Operand value, bool retains = true)
    {
        Local local = Create(variable);
        if (local.Storage == Storage.Direct)
        {
            Store(local, value, retains);
        }
        else
        {
            Retain(value);
            unit.Code.Assign(local.Code, Embed(variable).Call(nameof(Variable.NewCell), value.AsValue));
            OnAssigned?.Invoke(local);
        }

        unit.Bailouts.AddVariable(variable, local.Content);
    }

    /// <summary>Stores a value that has passed the language's checks. Gives up if the variable has never held its kind.</summary>
    public void Store(Local local, Operand value, bool retains = true)
    {
        unit.NoteAssumption((long)local.Kinds);
        value = unit.Narrow(value, local.Kinds);
        if (retains)
            Retain(value);
        Replace(local, value.In(local.Code.Type, local.Kinds));
    }

    public void Replace(Local local, Expression content)
    {
        unit.Code.Assign(local.Code, content);
        local.IsAssigned = true;
        local.Identity = new object();
        OnAssigned?.Invoke(local);
    }

    public void Retain(Operand value) => ForArray(value, nameof(ArrayValue.Retain));

    /// <summary>Calls a method of the operand if it is an array.</summary>
    public void ForArray(Operand value, string method)
    {
        if (!value.May(Kinds.Array))
            return;
        Expression call = value.In(Kinds.Array).Call(method);
        unit.Code.Add(value.Kinds == Kinds.Array ? call : Expression.IfThen(value.Is(Kinds.Array), call));
    }

    /// <summary>What an assignment makes of a value, given what the variable can hold now.</summary>
    public Operand Coerce(Variable variable, Operand current, Operand value, int offset)
    {
        Kinds allowed = variable.Type.Stored();
        for (int bit = 1; variable.Type == DeclaredType.Void && bit < (int)Kinds.Marker; bit <<= 1)
            allowed &= current.May((Kinds)bit) ? TypeRules.Replacing((Kinds)bit) : Kinds.Any;
        if (value.IsOnly(allowed))
            return value;
        if (variable.Type.IsNumber() && value.Kinds == Kinds.Boolean)
            return unit.Code.Hold(Operand.Of(value.AsLong));
        unit.At(offset);
        Expression assigned = Call(typeof(TypeRules), nameof(TypeRules.Assign), Literal(variable.Type), current.AsValue, value.AsValue, Literal(variable.Name));
        return unit.Code.Hold(new Operand(assigned, variable.Type.Stored()));
    }
}
