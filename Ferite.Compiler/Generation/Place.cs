using System.Linq.Expressions;

namespace Ferite.Compiler.Generation;

/// <summary>A place whose owner and subscript have been evaluated. For anything that is not a place, only its value.</summary>
internal sealed record Place(Node Node, Place? Parent = null, Operand? Owner = null, Operand? Subscript = null, Operand? Value = null)
{
    /// <summary>Whether this is a position or key of something known to be an array.</summary>
    public bool IsElement => Owner?.Kinds == Kinds.Array && (Subscript is null || Subscript.IsOnly(Kinds.Numeric) || Subscript.Kinds == Kinds.String);

    public Place Root => Parent is not null && Owner!.May(Kinds.Array | Kinds.Foreign) ? Parent.Root : this;
}

/// <summary>A <see cref="Runtime.Values.Value"/> on the heap that generated code reads and writes directly.</summary>
/// <param name="Code">The field or array element.</param>
/// <param name="Type">Its declared type, if that is known now.</param>
/// <param name="Cell">The cell it is in, if any.</param>
/// <param name="Name">What an error calls it.</param>
internal sealed record Location(Expression Code, DeclaredType? Type, Expression? Cell = null, string? Name = null);
