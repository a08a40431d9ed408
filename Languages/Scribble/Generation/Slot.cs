using System.Linq.Expressions;
using Ferite.Languages.Execution;
using Ferite.Languages.Scribble.Checking;

namespace Ferite.Languages.Scribble.Generation;

/// <summary>Where callers find a function's delegate, which may be compiled after them.</summary>
internal abstract class Slot
{
    // Func and Action end at sixteen parameters, one of which is the run.
    private const int MaxDirectParameters = 15;

    public abstract Expression Code { get; }

    public static bool TakesArray(Function function) => function.Parameters.Length > MaxDirectParameters;

    public static Slot For(Function function)
    {
        Type[] parameters = TakesArray(function) ? [typeof(object[])] : function.Parameters;
        return (Slot)Activator.CreateInstance(typeof(Typed<>).MakeGenericType(Expression.GetDelegateType([typeof(ScriptRun), .. parameters, function.Result])))!;
    }

    public abstract void Fill(Delegate code);

    private sealed class Typed<TDelegate> : Slot
        where TDelegate : Delegate
    {
        public TDelegate? Compiled;

        public override Expression Code => Expression.Field(Expression.Constant(this), nameof(Compiled));

        public override void Fill(Delegate code) => Compiled = (TDelegate)code;
    }
}
