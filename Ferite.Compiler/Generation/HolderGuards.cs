using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>The guard of a rule, inlined: checks a receiver's shape, and gives the class or namespace that has its members.</summary>
internal sealed class HolderGuards(Unit unit)
{
    public static Expression Ancestor(Expression holder, int depth)
    {
        for (; depth > 0; depth--)
            holder = holder.Get(nameof(ScriptClass.Parent));
        return holder;
    }

    public Expression Guard(Operand receiver, Kinds kind, long shape, LabelTarget otherwise)
    {
        CodeBuilder code = unit.Code;
        if (kind != Kinds.Namespace)
            code.JumpIf(receiver.Is(kind).Not(), otherwise);
        if (kind == Kinds.Namespace || (kind & Receivers.Primitive) != 0)
        {
            Expression space = code.Hold(kind == Kinds.Namespace
                ? receiver.AsReference
                : unit.Function.Get(nameof(ScriptFunction.Program)).Call(nameof(ScriptProgram.MethodsCell), Literal(kind)).Get(nameof(Cell.Value)).Get(nameof(Value.Ref)));
            code.JumpIf(Call(typeof(Fast), nameof(Fast.IsNamespaceShaped), space, Literal(shape)).Not(), otherwise);
            return space.KnownAs(typeof(Namespace));
        }

        bool isObject = kind is Kinds.Instance or Kinds.Closure;
        Expression holder = code.Hold(isObject
            ? receiver.AsReference.KnownAs(typeof(ScriptObject)).Get(nameof(ScriptObject.Class))
            : receiver.AsReference.KnownAs(kind == Kinds.Class ? typeof(ScriptClass) : typeof(FunctionGroup)));
        code.JumpIf(Expression.NotEqual(holder.Get(isObject ? nameof(ScriptClass.InstanceShape) : nameof(SlotHolder.Shape)), Literal(shape)), otherwise);
        return holder;
    }
}
