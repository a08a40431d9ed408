using System.Linq.Expressions;
using Ferite.Languages.Scribble.Checking;
using Ferite.Languages.Scribble.Execution;

namespace Ferite.Languages.Scribble.Generation;

/// <summary>A call. The <see cref="Linker"/> decides how it is made.</summary>
internal sealed class CallNode(Function callee, Expression[] arguments, Site site) : Expression
{
    public Function Callee { get; } = callee;

    public Expression[] Arguments { get; } = arguments;

    public Site Site { get; } = site;

    public override ExpressionType NodeType => ExpressionType.Extension;

    public override Type Type => Callee.Result;
}

/// <summary>A place to look at the limits. The <see cref="Linker"/> removes it from code for runs without any.</summary>
internal sealed class StepNode : Expression
{
    public override ExpressionType NodeType => ExpressionType.Extension;

    public override Type Type => typeof(void);
}
