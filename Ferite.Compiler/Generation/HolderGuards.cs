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

    /// <summary>
    /// A receiver that is the name of a class, namespace or function, checked by its shape alone; null for any other.
    /// It is not kept pending, since looking it up again is harmless.
    /// </summary>
    public Operand? TryDeclared(Node receiver, Kinds kind, long shape)
    {
        int? link = receiver switch { GlobalNode global => global.Link, CalleeNode callee => callee.Link, _ => null };
        if (link is null || unit.IsCareful || receiver.Seen != kind || kind is not (Kinds.Class or Kinds.Namespace or Kinds.Function))
            return null;
        Expression holder = Declared(unit.Function.Call(nameof(ScriptFunction.Global), Literal(link.Value)), shape, unit.Bailouts.Target());
        Type type = kind == Kinds.Class ? typeof(ScriptClass) : kind == Kinds.Namespace ? typeof(Namespace) : typeof(FunctionGroup);
        return new Operand(holder.KnownAs(type), kind) { Shape = shape };
    }

    public Expression Guard(Operand receiver, Kinds kind, long shape, LabelTarget otherwise)
    {
        CodeBuilder code = unit.Code;
        if (receiver.Shape == shape)
            return receiver.Code;
        if (kind == Kinds.Namespace)
        {
            code.JumpIf(Call(typeof(Fast), nameof(Fast.IsNamespaceShaped), receiver.AsReference, Literal(shape)).Not(), otherwise);
            return receiver.AsReference.KnownAs(typeof(Namespace));
        }

        code.JumpIf(receiver.Is(kind).Not(), otherwise);
        if ((kind & Receivers.Primitive) != 0)
            return Declared(unit.Function.Get(nameof(ScriptFunction.Program)).Call(nameof(ScriptProgram.MethodsCell), Literal(kind)), shape, otherwise);
        bool isObject = kind is Kinds.Instance or Kinds.Closure;
        Expression holder = code.Hold(isObject
            ? receiver.AsReference.KnownAs(typeof(ScriptObject)).Get(nameof(ScriptObject.Class))
            : receiver.AsReference.KnownAs(kind == Kinds.Class ? typeof(ScriptClass) : typeof(FunctionGroup)));
        if (code.Facts.Find<HasShape>(receiver)?.Shape == shape)
            return holder;
        code.JumpIf(Expression.NotEqual(holder.Get(isObject ? nameof(ScriptClass.InstanceShape) : nameof(SlotHolder.Shape)), Literal(shape)), otherwise);
        if (kind == Kinds.Instance && receiver.Identity is not null)
            code.Facts.Add(new HasShape(receiver.Identity, shape));
        return holder;
    }

    private Expression Declared(Expression cell, long shape, LabelTarget otherwise)
    {
        Expression holder = unit.Code.Hold(cell.Get(nameof(Cell.Holder)));
        unit.Code.JumpIf(Expression.NotEqual(holder.Get(nameof(SlotHolder.Shape)), Literal(shape)), otherwise);
        return holder;
    }
}
