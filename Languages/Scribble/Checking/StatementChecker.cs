using System.Linq.Expressions;
using Ferite.Languages.Scribble.Generation;
using Ferite.Languages.Scribble.Syntax;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Checking;

/// <summary>Checks a function's statements and builds their expression tree.</summary>
internal sealed class StatementChecker(FunctionScope scope)
{
    private readonly TermChecker _terms = new(scope);
    private readonly LabelTarget _return = Expression.Label(scope.Function.Result);
    private bool _hasReturn;

    private ScriptFunction Function => scope.Function;

    public Expression Body()
    {
        foreach ((TypedName parameter, ParameterExpression variable) in Function.Syntax.Parameters.Zip(Function.Variables))
            scope.Declare(parameter.Name, variable);
        Expression statements = Check(Function.Syntax.Body);

        // A declaration in a branch that was not taken still leaves its variable at zero.
        IEnumerable<Expression> clearing = scope.Locals.Select(local => Expression.Assign(local, Expression.Default(local.Type)));
        return Expression.Block(scope.Locals, [.. clearing, statements, Expression.Label(_return, End())]);
    }

    /// <summary>The manual does not ask for a return on every path, so that is an error only where no path has one.</summary>
    private Expression End()
    {
        if (Function.Result == typeof(void) || !CanFinish(Function.Syntax.Body))
            return Expression.Default(Function.Result);
        string result = Types.NameOf(Function.Result);
        if (!_hasReturn)
            throw scope.Package.Error(Function.Syntax.Name, $"{Function.Name} must return {result}, but has no return statement");
        scope.Compilation.Warnings.Add(new Diagnostic(scope.Package.Source, Function.Syntax.End.Span, DiagnosticCode.Misplaced, $"{Function.Name} may end without returning {result}", IsWarning: true));
        return Guarded.Fail(scope.SiteOf(Function.Syntax.End), $"{Function.Name} ended without returning {result}", Function.Result);
    }

    private static bool CanFinish(Statement? statement) => statement switch
    {
        Return or Loop { Condition: Literal { Value: true } } => false,
        Block block => block.Statements.TrueForAll(CanFinish),
        Conditional conditional => CanFinish(conditional.Then) || CanFinish(conditional.Else),
        _ => true,
    };

    private Expression Check(Statement? statement)
    {
        if (statement is null or Term)
            return statement is Term term ? _terms.Check(term) : Expression.Empty();
        if (statement is Block block)
            return Expression.Block(typeof(void), block.Statements.Select(Check));
        using Nesting.Level level = scope.Enter(statement.Token);
        return statement switch
        {
            Conditional conditional => Expression.IfThenElse(Condition(conditional.Condition), Check(conditional.Then), Check(conditional.Else)),
            Loop loop => CheckLoop(loop),
            _ => CheckReturn((Return)statement),
        };
    }

    private Expression Condition(Term condition) => _terms.Check(condition, typeof(bool), "a condition");

    private Expression CheckLoop(Loop loop)
    {
        (Expression start, Expression condition, Expression step) = (Check(loop.Start), Condition(loop.Condition), Check(loop.Step));
        LabelTarget done = Expression.Label();
        return Expression.Block(start, Expression.Loop(Expression.IfThenElse(condition, Expression.Block(Check(loop.Body), step, new StepNode()), Expression.Break(done)), done));
    }

    private Expression CheckReturn(Return statement)
    {
        _hasReturn = true;
        return (statement.Value, Function.Result == typeof(void)) switch
        {
            (null, true) => Expression.Return(_return),
            (null, false) => throw scope.Package.Error(statement.Token, $"{Function.Name} must return {Types.NameOf(Function.Result)}"),
            (_, true) => throw scope.Package.Error(statement.Token, $"{Function.Name} has no result type, so it cannot return a value"),
            ({ } value, false) => Expression.Return(_return, _terms.Check(value, Function.Result, $"the result of {Function.Name}")),
        };
    }
}
