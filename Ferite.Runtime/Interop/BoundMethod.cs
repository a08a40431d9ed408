using System.Dynamic;
using System.Linq.Expressions;

namespace Ferite.Runtime.Interop;

/// <summary>A .NET object of the runtime's own that scripts call like a closure.</summary>
internal interface IInvocable
{
    Value Invoke(Frame frame, ReadOnlySpan<Value> arguments);
}

/// <summary>A method taken as a value, with its receiver. Python calls every method by way of one.</summary>
internal sealed class BoundMethod(ScriptProgram program, Value receiver, string name) : IInvocable, IDynamicMetaObjectProvider
{
    public ScriptProgram Program { get; } = program;

    public Value Receiver { get; } = receiver;

    public string Name { get; } = name;

    public Value Invoke(Frame frame, ReadOnlySpan<Value> arguments) => Dispatch.Call(frame, Receiver, Name, new Block(frame.Block), arguments);

    public DynamicMetaObject GetMetaObject(Expression parameter) => new ScriptMetaObject(parameter, this);

    public override string ToString() => $"<method '{Name}'>";
}
