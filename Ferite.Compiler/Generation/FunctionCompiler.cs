using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>Compiles a whole function to a delegate that takes its arguments directly.</summary>
internal sealed class FunctionCompiler
{
    private readonly FunctionBody _body;
    private readonly CodeBuilder _code = new();
    private readonly Unit _unit;
    private readonly ParameterExpression _caller = Expression.Parameter(typeof(Frame), "caller");
    private readonly ParameterExpression _function = Expression.Parameter(typeof(ScriptFunction), "function");
    private readonly ParameterExpression _self = Expression.Parameter(typeof(object), "self");
    private readonly ParameterExpression[] _arguments;
    private readonly LabelTarget _decline = Expression.Label("decline");
    private readonly List<Operand> _lent = [];

    private FunctionCompiler(FunctionBody body)
    {
        _body = body;
        _unit = new Unit(body, _code, _caller, _function, _self);
        _arguments = body.Arity < 0
            ? [Expression.Parameter(typeof(Value[]), "arguments")]
            : Array.ConvertAll(body.Signature.Parameters, parameter => Expression.Parameter(typeof(Value), parameter.Name));
    }

    /// <summary>Null if the function is too large to be worth compiling.</summary>
    public static Delegate? Compile(FunctionBody body)
    {
        try
        {
            return new FunctionCompiler(body).Build().Compile();
        }
        catch (Unit.TooLargeException)
        {
            return null;
        }
    }

    private LambdaExpression Build()
    {
        List<Expression> entry = _code.CaptureSteps(BindVariables);
        List<Expression> statements = _code.CaptureSteps(() => _unit.Statements.Emit(_body.Body));
        LabelTarget done = Expression.Label(typeof(Value), "done");
        List<Expression> exits = _code.CaptureSteps(() => EmitExits(done));
        if (_unit.UsesFrame)
            entry.Add(Expression.Assign(_unit.Frame, _caller.Call(nameof(Frame.Enter), _function)));
        Expression block = Expression.Block(_code.Variables, [.. entry, .. statements, .. exits]);
        return Expression.Lambda(FunctionCode.EntryType(_body.Arity), block, _body.Name, [_caller, _function, _self, .. _arguments]);
    }

    private void BindVariables()
    {
        int count = _body.Signature.Parameters.Length;
        Operand[] given = [.. Enumerable.Range(0, count).Select(i => Operand.Of(_body.Arity < 0 ? _arguments[0].At(i) : _arguments[i]))];
        Local[] parameters = [.. _body.Variables.Take(count).Select(variable => _unit.Locals.Create(variable))];
        for (int i = 0; i < count; i++)
            _code.JumpIf(Fits(parameters[i], given[i]).Not(), _decline);
        for (int i = 0; i < count; i++)
            BindParameter(parameters[i], given[i]);
        for (int i = 0; i < _body.Captures.Length; i++)
        {
            Local capture = _unit.Locals.Create(_body.Captures[i]);
            Bind(capture, Expression.Convert(_self.KnownAs(typeof(Closure)).Get(nameof(Closure.Captures)).At(i), capture.Code.Type));
        }

        if (_body.Recipient is not null)
            BindHidden(_body.Recipient, new Operand(_caller.Get(nameof(Frame.Block)), Kinds.Object).AsValue, Kinds.Object);
        if (_body.Arguments is not null)
            BindHidden(_body.Arguments, Call(typeof(Fast), nameof(Fast.CollectArguments), _caller, _arguments[0]), Kinds.Array);
    }

    private Expression Fits(Local parameter, Operand argument)
    {
        if (parameter.Storage != Storage.Reference)
            return argument.Is(parameter.Storage == Storage.Direct ? parameter.Kinds : parameter.Variable.Type.Accepted());
        Expression isReference = Expression.TypeIs(argument.AsReference, typeof(Reference));

        // Overload resolution has checked a function's arguments. Nothing has checked a closure's.
        return !_body.IsClosure ? isReference
            : isReference.And(Operand.Of(Call(typeof(Reference), nameof(Reference.Dereference), _caller, argument.Code)).Is(parameter.Variable.Type.Accepted()));
    }

    private void BindParameter(Local parameter, Operand argument)
    {
        if (parameter.Storage == Storage.Reference)
        {
            Bind(parameter, argument.AsReference.KnownAs(typeof(Reference)));
        }
        else if (parameter.Storage == Storage.Cell)
        {
            Bind(parameter, Embed(parameter.Variable).Call(nameof(Variable.NewCell), argument.Code.Call(nameof(Value.Retained))));
        }
        else
        {
            Bind(parameter, argument.In(parameter.Code.Type, parameter.Kinds));
            if (!parameter.Content.May(Kinds.Array))
                return;
            var lent = new Operand(_code.NewVariable(parameter.Code.Type), parameter.Kinds);
            _code.Assign(lent.Code, parameter.Code);
            _unit.Locals.ForArray(lent, nameof(ArrayValue.BeginLoan));
            _lent.Add(lent);
        }
    }

    private void BindHidden(Variable variable, Expression value, Kinds kinds)
    {
        // These hold whatever the caller gave, so they are not narrowed to what has been seen.
        Local local = _unit.Locals.Create(variable, known: kinds);
        var content = new Operand(value, kinds);
        _unit.Locals.Retain(content = _code.Hold(content));
        Bind(local, local.Storage == Storage.Direct ? content.In(local.Code.Type, kinds) : Embed(variable).Call(nameof(Variable.NewCell), content.AsValue));
    }

    private void Bind(Local local, Expression content)
    {
        _code.Assign(local.Code, content);
        _unit.Bailouts.AddVariable(local.Variable, local.Content);
    }

    private void EmitExits(LabelTarget done)
    {
        LabelTarget leave = Expression.Label("leave");
        _code.Assign(_unit.Result, Operand.Void.Code);
        _code.Mark(_unit.ReturnExit);
        if (_unit.UsesFrame)
            _code.Assign(_unit.Frame.Get(nameof(Frame.Position)), Literal(0));
        _code.Mark(leave);
        foreach (Operand lent in _lent)
            _unit.Locals.ForArray(lent, nameof(ArrayValue.EndLoan));
        _code.Add(Expression.Return(done, _unit.Result));

        _code.Mark(_unit.RaiseExit);
        _code.Assign(_unit.Result, Get(typeof(Value), nameof(Value.Raised)));
        _code.Jump(leave);

        foreach (Expression stub in _unit.Bailouts.Stubs)
            _code.Add(stub);
        _code.Mark(_unit.Bailouts.Exit);
        _code.Assign(_unit.Result, Embed(_body).Call(nameof(FunctionBody.Resume), _caller, _function, _self, _unit.Bailouts.StatementId));
        _code.Jump(leave);

        _code.Mark(_decline);
        Expression all = _body.Arity < 0 ? _arguments[0] : Expression.NewArrayInit(typeof(Value), _arguments);
        _code.Add(Expression.Label(done, Embed(_body).Call(nameof(FunctionBody.Decline), _caller, _function, _self, all)));
    }
}
