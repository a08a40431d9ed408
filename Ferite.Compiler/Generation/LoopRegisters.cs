using System.Linq.Expressions;

namespace Ferite.Compiler.Generation;

/// <summary>
/// Makes a loop read its own copies of the reals that it carries from one iteration to the next, and write both. No
/// floating-point register survives a call, and the JIT answers a call after the loop by reloading the variable inside it.
/// </summary>
internal sealed class LoopRegisters : ExpressionVisitor
{
    private readonly Dictionary<ParameterExpression, ParameterExpression> _copies = [];

    /// <summary>Adds the steps of a loop.</summary>
    public static void Emit(CodeBuilder code, List<Expression> loop, IEnumerable<Local> carried)
    {
        var rewriter = new LoopRegisters();
        foreach (Local local in carried)
            code.Assign(rewriter._copies[local.Code] = code.NewVariable(local.Code.Type, local.Code.Name), local.Code);
        foreach (Expression step in loop)
            code.Add(rewriter._copies.Count == 0 ? step : rewriter.Visit(step));
    }

    protected override Expression VisitParameter(ParameterExpression node) => _copies.GetValueOrDefault(node) ?? node;

    protected override Expression VisitBinary(BinaryExpression node) =>
        node is { NodeType: ExpressionType.Assign, Left: ParameterExpression variable } && _copies.ContainsKey(variable)
            ? Expression.Assign(variable, base.VisitBinary(node))
            : base.VisitBinary(node);
}
