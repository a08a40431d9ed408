using Ferite.Runtime.Interop;

namespace Ferite.Compiler.Interpretation;

/// <summary>One interpreted call: its variables, and where it is taking over from compiled code.</summary>
internal sealed class Activation
{
    private const int NotSeeking = -1;

    // What a failed assumption costs, in nodes.
    private const int HandoverHeat = 40;

    private int _seek = NotSeeking;

    public Activation(FunctionBody code, Frame caller, ScriptFunction function, object? self)
    {
        Replay = Handover.Take(caller.Thread);
        Code = code;
        Function = function;
        Self = self;
        Frame = caller.Enter(function);
        Slots = code.Variables.Length == 0 ? [] : new Value[code.Variables.Length];
    }

    public FunctionBody Code { get; }

    public Frame Frame { get; }

    public ScriptFunction Function { get; }

    /// <summary>The object or class called on; in a closure, the closure.</summary>
    public object? Self { get; }

    public Value[] Slots { get; }

    public Value Result { get; set; } = Value.Void;

    /// <summary>How many nodes have been evaluated.</summary>
    public long Heat { get; private set; }

    /// <summary>Values that compiled code has already computed for the statement being taken over.</summary>
    public Handover? Replay { get; set; }

    public bool IsSeeking => _seek != NotSeeking;

    public object? MethodSelf => Code.IsClosure ? ((Closure)Self!).Self : Self;

    /// <summary>False for the statements that are skipped on the way to where compiled code stopped.</summary>
    public bool Reaches(Statement statement) => _seek == NotSeeking || statement.Contains(_seek);

    public void Arrive(Statement statement)
    {
        statement.HasRun = true;
        if (_seek == statement.Id)
            _seek = NotSeeking;
    }

    public void AddHeat(int heat)
    {
        Heat += heat;
        Code.Gauge.Heat += heat;
    }

    public void At(Node node) => Frame.Position = node.Offset + 1;

    public void TakeOver(int statement)
    {
        Replay = Handover.Take(Frame.Thread) ?? Replay;
        for (Handover? saved = Replay; saved is not null; saved = saved.Next)
        {
            if (saved.Key is Variable variable)
                Slots[variable.Slot] = saved.Value;
        }

        Statement stopped = Code.StoppedAt(statement);
        _seek = stopped.Id;

        // Compiled code leaves at a compound statement that has run only to have the limits looked at.
        if (stopped is SimpleStatement || !stopped.HasRun)
            AddHeat(HandoverHeat);
    }

    /// <summary>Counts a call or an iteration against the limits.</summary>
    public void Poll(Statement statement)
    {
        if (Frame.Thread.Budget is null)
            return;
        Frame.Position = statement.Offset + 1;
        Frame.Poll();
    }

    /// <summary>Gives the call's result. A raise leaves the frame marked, for the stack trace.</summary>
    public Value Finish(Completion completion)
    {
        if (completion == Completion.Raise)
            return Value.Raised;
        Frame.Position = 0;
        return Result;
    }

    public void Bind(Frame caller, ReadOnlySpan<Value> arguments)
    {
        object? recipient = caller.Block;

        // Reading a reference or a collection can run script code, which reuses the place where the arguments are.
        if (Code.Signature.ReferenceMask != 0 || (Code.IsClosure && ArrayAdaptingRule.HasCollection(arguments)))
            arguments = ArrayAdaptingRule.Adapt(Code.Signature, arguments);
        for (int i = 0; i < Code.Signature.Parameters.Length; i++)
        {
            if (!Reference.Dereference(caller, arguments[i]).Is(Code.Signature.Accepted(i)))
                throw Errors.ArgumentsDoNotFit(caller, Code.Name, Code.Signature, arguments);
            BindParameter(Code.Variables[i], arguments[i]);
        }

        for (int i = 0; i < Code.Captures.Length; i++)
            Slots[Code.Captures[i].Slot] = Value.Of(((Closure)Self!).Captures[i]);
        if (Code.Recipient is not null)
            Declare(Code.Recipient, Value.Of(recipient));
        if (Code.Arguments is not null)
            Declare(Code.Arguments, CollectArguments(caller, arguments));
    }

    /// <summary>The arrays that were passed by value, or null if there are none.</summary>
    public ArrayValue?[]? LentArrays()
    {
        ArrayValue?[]? lent = null;
        for (int i = 0; i < Code.Signature.Parameters.Length; i++)
        {
            if (Slots[i].Ref is ArrayValue array)
                (lent ??= new ArrayValue?[Code.Signature.Parameters.Length])[i] = array;
        }

        return lent;
    }

    public static ArrayValue CollectArguments(Frame frame, ReadOnlySpan<Value> arguments)
    {
        var all = new ArrayValue(arguments.Length);
        foreach (Value argument in arguments)
            all.Add(Reference.Dereference(frame, argument));
        return all;
    }

    public void Declare(Variable variable, Value value)
    {
        variable.Seen |= value.Kind;
        Slots[variable.Slot] = variable.Storage == Storage.Direct ? value.Retained() : Value.Of(variable.NewCell(value.Retained()));
    }

    public Value Read(Variable variable)
    {
        Value value = Slots[variable.Slot];
        return variable.Storage != Storage.Direct && value.Ref is Reference reference ? reference.Get(Frame) : value;
    }

    /// <summary>Assigns to a variable whose slot holds the value itself. The value is already retained.</summary>
    public Value WriteDirect(Variable variable, Value value)
    {
        value = TypeRules.Assign(variable.Type, Slots[variable.Slot], value, variable.Name);
        variable.Seen |= value.Kind;
        return Slots[variable.Slot] = value;
    }

    public Reference Locate(Variable variable) => Slots[variable.Slot].Ref as Reference ?? new SlotReference(this, variable);

    /// <summary>A reference that may outlive this call. The variable moves to a cell if it is not in one.</summary>
    public Reference Share(Variable variable)
    {
        Value value = Slots[variable.Slot];
        if (value.Ref is Reference shared)
            return shared;
        variable.MoveToCell();
        Cell cell = variable.NewCell(variable.IsParameter ? value.Retained() : value);
        Slots[variable.Slot] = Value.Of(cell);
        return cell;
    }

    private void BindParameter(Variable parameter, Value argument)
    {
        if (parameter.Storage == Storage.Reference)
        {
            Slots[parameter.Slot] = argument.Ref is Reference ? argument : Value.Of(parameter.NewCell(argument.Retained()));
        }
        else if (parameter.Storage == Storage.Cell)
        {
            Declare(parameter, argument);
        }
        else
        {
            // An array is lent for the call, not retained.
            parameter.Seen |= argument.Kind;
            Slots[parameter.Slot] = argument;
        }
    }
}
