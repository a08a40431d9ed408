using System.Linq.Expressions;
using Ferite.Languages.Scribble.Execution;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Checking;

/// <summary>The function being checked. A variable lasts from its declaration to the function's end, whatever the blocks.</summary>
internal sealed class FunctionScope(Compilation compilation, ScriptFunction function)
{
    private const int MaxVariables = 20_000;
    private const int MaxSize = 200_000;

    private readonly Dictionary<string, ParameterExpression> _variables = [];
    private readonly Nesting _nesting = new(function.Package.Source);

    public Compilation Compilation { get; } = compilation;

    public ScriptFunction Function { get; } = function;

    public Package Package => Function.Package;

    public IEnumerable<ParameterExpression> Locals => _variables.Values.Except(Function.Variables);

    /// <summary>Counts a term or statement, and the level of nesting that it adds.</summary>
    public Nesting.Level Enter(Token token) => ++Function.Size > MaxSize || _variables.Count > MaxVariables
        ? throw Package.Error(Function.Syntax.Name, "this function is too large; split it", DiagnosticCode.TooLarge)
        : _nesting.Enter(token.Span);

    public ParameterExpression Declare(Token name, ParameterExpression variable)
    {
        Package.RequireUnused(name);
        return _variables.TryAdd(name.Text, variable)
            ? variable
            : throw Package.Error(name, $"'{name.Text}' is already defined in this function; blocks have no variables of their own", DiagnosticCode.Duplicate);
    }

    public ParameterExpression Find(Token name) => _variables.GetValueOrDefault(name.Text) ?? throw Package.Unknown("variable", name, Package, _variables.Keys);

    public Site SiteOf(Token token) => Compilation.SiteOf(Package, token);
}
