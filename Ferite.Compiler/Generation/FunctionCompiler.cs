using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>Compiles a whole function to a delegate that takes its arguments directly.</summary>
internal static class FunctionCompiler
{
    /// <summary>Null if the function is too large to be worth compiling.</summary>
    public static Delegate? Compile(FunctionBody body)
    {
        try
        {
            while (true)
            {
                if (Build(body) is { } lambda)
                    return lambda.Compile();
            }
        }
        catch (Unit.TooLargeException)
        {
            return null;
        }
    }

    private static LambdaExpression? Build(FunctionBody body)
    {
        ParameterExpression caller = Expression.Parameter(typeof(Frame), "caller");
        ParameterExpression function = Expression.Parameter(typeof(ScriptFunction), "function");
        ParameterExpression self = Expression.Parameter(typeof(object), "self");
        ParameterExpression[] arguments = body.Arity < 0
            ? [Expression.Parameter(typeof(Value[]), "arguments")]
            : Array.ConvertAll(body.Signature.Parameters, parameter => Expression.Parameter(typeof(Value), parameter.Name));
        Operand[] given = [.. body.Signature.Parameters.Select((_, i) => Operand.Of(body.Arity < 0 ? arguments[0].At(i) : arguments[i]))];

        var code = new CodeBuilder();
        var unit = new Unit(body, code, caller, function, self, Kinds.Any);
        var generator = new BodyGenerator(unit, () => caller);
        LabelTarget decline = Expression.Label("decline");
        LabelTarget done = Expression.Label(typeof(Value), "done");
        List<Expression> steps = code.CaptureSteps(() =>
        {
            code.AsIfInLoop(() =>
            {
                generator.Bind(given, body.Arity < 0 ? arguments[0] : null, decline);
                generator.EmitStatements();
            });
            code.Add(Expression.Return(done, unit.Result));

            code.Mark(unit.RaiseExit);
            generator.EndLoans();
            code.Add(Expression.Return(done, Get(typeof(Value), nameof(Value.Raised))));

            unit.Bailouts.Stubs.ForEach(code.Add);
            code.Mark(unit.Bailouts.Exit);
            code.Add(Expression.Return(done, Embed(body).Call(nameof(FunctionBody.Resume), caller, function, self, unit.Bailouts.StatementId)));

            code.Mark(decline);
            Expression all = body.Arity < 0 ? arguments[0] : Expression.NewArrayInit(typeof(Value), arguments);
            code.Add(Expression.Label(done, Embed(body).Call(nameof(FunctionBody.Decline), caller, function, self, all)));
        });
        return unit.MustRetry ? null : Expression.Lambda(FunctionCode.EntryType(body.Arity), Expression.Block(code.Variables, steps), body.Name, [caller, function, self, .. arguments]);
    }
}
