using System.Linq.Expressions;
using Ferite.Languages.Execution;
using Ferite.Languages.Scribble.Execution;
using Ferite.Languages.Scribble.Syntax;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Checking;

/// <summary>A script and its imports, checked whole, with an expression tree for each function.</summary>
internal sealed class Compilation
{
    private const int MaxErrors = 20;

    private readonly List<(SourceText Source, TextSpan Span)> _sites = [];

    private Compilation(List<Package> packages)
    {
        Script = packages[0];
        Warnings = [.. packages.SelectMany(package => package.Syntax.Warnings)];
    }

    public Package Script { get; }

    public List<Diagnostic> Warnings { get; }

    /// <summary>The first parameter of every compiled function.</summary>
    public ParameterExpression Run { get; } = Expression.Parameter(typeof(ScriptRun), "run");

    public ScriptFunction? Main => Script.Functions.GetValueOrDefault("main")?.Find(function => function.Parameters.Length == 0) as ScriptFunction;

    public static Compilation Check(List<Package> packages)
    {
        var compilation = new Compilation(packages);
        StructTypes.Declare(packages);
        compilation.CheckBodies([.. packages.SelectMany(package => package.Syntax.Functions.Select(syntax => compilation.Declare(package, syntax)))]);
        return compilation;
    }

    public Site SiteOf(Package package, Token token)
    {
        _sites.Add((package.Source, token.Span));
        return (Site)(_sites.Count - 1);
    }

    public ScriptException Locate(FaultException fault) => new(_sites[(int)fault.Site].Source, _sites[(int)fault.Site].Span, fault.Message);

    private ScriptFunction Declare(Package package, FunctionSyntax syntax)
    {
        Type[] parameters = [.. syntax.Parameters.Select(parameter => package.Resolve(parameter.Type))];
        var function = new ScriptFunction(package, syntax, SiteOf(package, syntax.Name), parameters, syntax.Result is null ? typeof(void) : package.Resolve(syntax.Result));
        if (!package.Functions.TryGetValue(function.Name, out List<Function>? overloads))
            package.RequireUnused(syntax.Name);
        else if (overloads.Exists(other => other.Parameters.SequenceEqual(parameters)))
            throw package.Error(syntax.Name, $"{function} is already defined", DiagnosticCode.Duplicate);
        else if (overloads[0].Result != function.Result)
            throw package.Error(syntax.Name, $"functions of one name must return one type, and {overloads[0]} returns {Types.NameOf(overloads[0].Result)}");
        package.Add(function);
        return function;
    }

    /// <summary>Reports the first error of each function.</summary>
    private void CheckBodies(List<ScriptFunction> functions)
    {
        var errors = new List<Diagnostic>();
        foreach (ScriptFunction function in functions.TakeWhile(_ => errors.Count < MaxErrors))
        {
            try
            {
                function.Body = new StatementChecker(new FunctionScope(this, function)).Body();
            }
            catch (CompileException failure)
            {
                errors.AddRange(failure.Diagnostics);
            }
        }

        if (errors.Count > 0)
            throw new CompileException(errors);
    }
}
