using System.Linq.Expressions;
using System.Reflection;

namespace Ferite.Runtime.Modules;

/// <summary>
/// A function of the standard library: a typed C# method. Compiled scripts call the method directly. Other callers
/// go through reflection until the function is hot, and then through a compiled thunk.
/// </summary>
internal sealed class NativeFunction : Function
{
    private const int CallsBeforeThunk = 2000;

    private readonly MethodInfo _method;
    private readonly NativeParameter[] _parameters;
    private Func<Frame, object?, Value[], Value>?[] _thunksByCount = [];
    private int _calls;

    public NativeFunction(MethodInfo method, string name)
    {
        _method = method;
        Name = name;
        _parameters = Array.ConvertAll(method.GetParameters(), info => new NativeParameter(info));
        IsInstanceMethod = !method.IsStatic;
        var described = new List<Parameter>();
        int optional = 0;
        bool isVariadic = false;
        foreach (NativeParameter parameter in _parameters)
        {
            isVariadic |= parameter.Role == NativeRole.Rest;
            IsInstanceMethod |= parameter.Role == NativeRole.Self && !parameter.Type.IsAssignableTo(typeof(Container));
            UsesFrame |= parameter.Role is NativeRole.Frame or NativeRole.Block;
            if (parameter.Role == NativeRole.Changed)
                ChangedArgument = described.Count;
            if (parameter.Role is NativeRole.Argument or NativeRole.Changed)
            {
                described.Add(parameter.Describe());
                optional += parameter.IsOptional ? 1 : 0;
            }
        }

        Signature = new Signature([.. described], isVariadic, optional);
    }

    public string Name { get; }

    public MethodInfo Method => _method;

    public override Signature Signature { get; }

    public bool IsInstanceMethod { get; }

    /// <summary>Whether the method can run script code.</summary>
    public bool UsesFrame { get; }

    /// <summary>The position of the array that the function changes, or -1.</summary>
    public int ChangedArgument { get; } = -1;

    public override Value Invoke(Frame caller, object? self, ReadOnlySpan<Value> arguments)
    {
        if (ChangedArgument < 0)
            return Call(caller, self, arguments);
        Value changed = arguments[ChangedArgument];
        Reference place = changed.Ref as Reference ?? new TemporaryReference(changed);
        Value[] resolved = arguments.ToArray();
        if (place.Gate is not { } gate)
            return CallChanging(caller, self, place, resolved);
        using (new GateLock(caller, gate))
            return CallChanging(caller, self, place, resolved);
    }

    /// <summary>A direct call. Each argument is a value or its unboxed form, and a changed array is exclusive.</summary>
    public Expression EmitCall(Expression frame, Expression self, IReadOnlyList<Expression> arguments)
    {
        var converted = new Expression[_parameters.Length];
        int next = 0;
        for (int i = 0; i < converted.Length; i++)
        {
            NativeParameter parameter = _parameters[i];
            converted[i] = parameter.Role switch
            {
                NativeRole.Frame => frame,
                NativeRole.Block => Expression.New(typeof(Block).GetConstructors()[0], Expression.Property(frame, nameof(Frame.Block))),
                NativeRole.Self => Expression.Convert(self, parameter.Type),
                NativeRole.Rest => Expression.NewArrayInit(typeof(Value), arguments.Skip(next).Select(ValueExpressions.ToValue)),
                _ => next < arguments.Count ? parameter.Convert(arguments[next++]) : Expression.Constant(parameter.Default, parameter.Type),
            };
        }

        Expression? peer = _method.IsStatic
            ? null
            : Expression.Convert(Expression.Property(Expression.Convert(self, typeof(Instance)), nameof(Instance.Native)), _method.DeclaringType!);
        return NativeResult.Emit(frame, Expression.Call(peer, _method, converted));
    }

    private Value CallChanging(Frame frame, object? self, Reference place, Value[] arguments)
    {
        // With the other arguments on loan, an array pushed into itself is copied first.
        arguments[ChangedArgument] = default;
        foreach (Value argument in arguments)
            (argument.Ref as ArrayValue)?.BeginLoan();
        ArrayValue array = place.Writable(frame);
        foreach (Value argument in arguments)
            (argument.Ref as ArrayValue)?.EndLoan();
        arguments[ChangedArgument] = array;
        return Call(frame, self, arguments);
    }

    private Value Call(Frame frame, object? self, ReadOnlySpan<Value> arguments)
    {
        if (_calls < CallsBeforeThunk || arguments.Length > FunctionCode.MaxDirectArity)
        {
            _calls += _calls < CallsBeforeThunk ? 1 : 0;
            return CallByReflection(frame, self, arguments);
        }

        if (_thunksByCount.Length == 0)
            _thunksByCount = new Func<Frame, object?, Value[], Value>?[FunctionCode.MaxDirectArity + 1];
        Func<Frame, object?, Value[], Value> thunk = _thunksByCount[arguments.Length] ??= CompileThunk(arguments.Length);
        return thunk(frame, self, frame.Stage(arguments));
    }

    private Value CallByReflection(Frame frame, object? self, ReadOnlySpan<Value> arguments)
    {
        object?[] converted = new object?[_parameters.Length];
        int next = 0;
        for (int i = 0; i < converted.Length; i++)
        {
            NativeParameter parameter = _parameters[i];
            converted[i] = parameter.Role switch
            {
                NativeRole.Frame => frame,
                NativeRole.Block => new Block(frame.Block),
                NativeRole.Self => self,
                NativeRole.Rest => arguments[next..].ToArray(),
                _ => next < arguments.Length ? parameter.Convert(arguments[next++]) : parameter.Default,
            };
        }

        object? result = _method.Invoke(_method.IsStatic ? null : ((Instance)self!).Native, BindingFlags.DoNotWrapExceptions, null, converted, null);
        return _method.ReturnType == typeof(void) ? Value.Void : NativeResult.ToValue(frame, result);
    }

    private Func<Frame, object?, Value[], Value> CompileThunk(int count)
    {
        ParameterExpression frame = Expression.Parameter(typeof(Frame));
        ParameterExpression self = Expression.Parameter(typeof(object));
        ParameterExpression arguments = Expression.Parameter(typeof(Value[]));
        Expression call = EmitCall(frame, self, [.. Enumerable.Range(0, count).Select(i => Expression.ArrayIndex(arguments, Expression.Constant(i)))]);
        return Expression.Lambda<Func<Frame, object?, Value[], Value>>(ValueExpressions.ToValue(call), Name, [frame, self, arguments]).Compile();
    }
}
