using System.Dynamic;
using System.Linq.Expressions;

namespace Ferite.Runtime.Objects;

/// <summary>An object that has a ferite class: an instance or a closure.</summary>
internal abstract class ScriptObject(ScriptClass scriptClass) : IDynamicMetaObjectProvider
{
    public ScriptClass Class { get; } = scriptClass;

    public DynamicMetaObject GetMetaObject(Expression parameter) => new ScriptMetaObject(parameter, this);

    public override string ToString() => HostCall.Run(Class.Program, this, static (frame, self) => TextForm.Of(frame, Value.Of(self)));
}
