using System.Collections.ObjectModel;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Binders;

/// <summary>
/// The binder of one place in a script. Its rules are ready-made delegates, since compiling a rule costs a
/// millisecond. They refer to no program, and they double as the profile that the compiler specialises on.
/// </summary>
internal abstract class RuleBinder<TRule>(string name) : CallSiteBinder
    where TRule : class
{
    private const int MaxRules = 32;

    public string Name { get; } = name;

    /// <summary>The rules made so far, oldest first.</summary>
    public TRule[] Rules { get; private set; } = [];

    /// <summary>If so, the site gets one delegate that searches the rules, which is far quicker than a miss in the DLR's cache.</summary>
    protected bool IsPolymorphic => Rules.Length > 1;

    public sealed override Expression Bind(object[] args, ReadOnlyCollection<ParameterExpression> parameters, LabelTarget returnLabel) =>
        throw new InvalidOperationException("BindDelegate supplies every rule.");

    protected TRule Remember(TRule rule)
    {
        TRule[] rules = Rules;
        Rules = [.. rules.AsSpan(rules.Length < MaxRules ? 0 : 1), rule];
        return rule;
    }
}
