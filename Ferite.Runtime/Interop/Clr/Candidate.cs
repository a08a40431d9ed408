using System.Linq.Expressions;
using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>One way to pass a number of arguments to a .NET method. It is called by reflection until it is hot.</summary>
internal sealed class Candidate
{
    private const int CallsBeforeThunk = 500;

    private readonly ParameterInfo[] _parameters;
    private readonly int _fixedCount;
    private readonly bool _isExpanded;
    private Func<ScriptProgram, object?, Value[], Value>? _thunk;
    private int _calls;

    private Candidate(MethodBase method, int argumentCount, bool isExpanded)
    {
        Method = method;
        _parameters = method.GetParameters();
        _isExpanded = isExpanded;
        _fixedCount = _parameters.Length - (isExpanded ? 1 : 0);
        Converters = new Converter[argumentCount];
        for (int i = 0; i < argumentCount; i++)
        {
            ParameterInfo parameter = _parameters[Math.Min(i, _parameters.Length - 1)];
            Type type = parameter.ParameterType;
            Converters[i] = PacedSequenceConverter.ForParameter(method, type.IsByRef || i >= _fixedCount ? type.GetElementType()! : type);
            if (type.IsByRef && !parameter.IsIn && i < 63)
                ReferenceMask |= 1UL << i;
        }
    }

    public MethodBase Method { get; }

    public Converter[] Converters { get; }

    /// <summary>A bit for each ref or out argument.</summary>
    public ulong ReferenceMask { get; }

    public int Cost { get; private set; }

    /// <summary>Null if arguments of these kinds can never go to the method in this form.</summary>
    public static Candidate? TryCreate(MethodBase method, ReadOnlySpan<Value> arguments, bool isExpanded)
    {
        ParameterInfo[] parameters = method.GetParameters();
        int fixedCount = parameters.Length - (isExpanded ? 1 : 0);
        if (isExpanded ? parameters is not [.., { ParameterType.IsArray: true } last] || !last.IsDefined(typeof(ParamArrayAttribute)) : arguments.Length > fixedCount)
            return null;
        if (parameters[..fixedCount].Skip(arguments.Length).Any(parameter => !parameter.IsOptional) || !IsCallable(method))
            return null;
        bool isGeneric = method.IsGenericMethodDefinition;
        if ((isGeneric ? GenericInference.Close((MethodInfo)method, arguments, isExpanded) : method) is not { } closed)
            return null;
        var candidate = new Candidate(closed, arguments.Length, isExpanded);
        for (int i = 0; i < arguments.Length; i++)
        {
            int cost = candidate.IsOut(i) ? 0 : candidate.Converters[i].Cost(arguments[i]);
            if (cost < 0)
                return null;
            candidate.Cost += 8 * cost;
        }

        // Among equals, the plainest wins.
        candidate.Cost += (isExpanded ? 4 : 0) + (arguments.Length < fixedCount ? 2 : 0) + (isGeneric ? 1 : 0) + (candidate.ReferenceMask != 0 ? 1 : 0);
        return candidate;
    }

    public bool Fits(Frame frame, ReadOnlySpan<Value> arguments)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            if (!IsOut(i) && !Converters[i].Fits(Reference.Dereference(frame, arguments[i])))
                return false;
        }

        return true;
    }

    /// <summary>Says why the first argument that does not fit does not.</summary>
    public string Refusal(Value[] arguments) =>
        arguments.Index().Where(each => !IsOut(each.Index) && !Converters[each.Index].Fits(each.Item)).Select(each => Converters[each.Index].Refusal(each.Item)).First();

    public bool IsMoreSpecificThan(Candidate other) =>
        Converters.Zip(other.Converters).All(pair => pair.First.Type.IsAssignableTo(pair.Second.Type))
        && (Converters.Zip(other.Converters).Any(pair => pair.First.Type != pair.Second.Type) || Method.DeclaringType!.IsSubclassOf(other.Method.DeclaringType!));

    public Value Invoke(Frame frame, object? target, ReadOnlySpan<Value> arguments)
    {
        if (_thunk is null && ReferenceMask == 0 && ++_calls >= CallsBeforeThunk && Method is not MethodInfo { ReturnType.IsByRef: true })
            _thunk = CompileThunk();
        return _thunk is not null ? _thunk(frame.Program, target, frame.Stage(arguments)) : InvokeByReflection(frame, target, arguments.ToArray());
    }

    /// <summary>A direct call, given the converted arguments.</summary>
    public Expression EmitCall(Expression target, Expression[] given)
    {
        Expression[] passed = [.. _parameters.Select((parameter, i) =>
            i >= _fixedCount ? Expression.NewArrayInit(parameter.ParameterType.GetElementType()!, given.Skip(i))
            : i < given.Length ? given[i]
            : DefaultOf(parameter) is { } value ? Expression.Convert(Expression.Constant(value, typeof(object)), PlainType(parameter))
            : (Expression)Expression.Default(PlainType(parameter)))];
        Type owner = Method.DeclaringType!;
        Expression? instance = Method.IsStatic || Method is ConstructorInfo ? null : owner.IsValueType ? Expression.Unbox(target, owner) : Expression.Convert(target, owner);
        return Converter.EmitFrom(Method is ConstructorInfo constructor ? Expression.New(constructor, passed) : Expression.Call(instance, (MethodInfo)Method, passed));
    }

    private static bool IsCallable(MethodBase method) =>
        Array.TrueForAll(method.GetParameters(), parameter => Converter.IsSupported(parameter.ParameterType))
        && (method is not MethodInfo { ReturnType: var result } || Converter.IsSupported(result));

    private static Type PlainType(ParameterInfo parameter) => parameter.ParameterType.IsByRef ? parameter.ParameterType.GetElementType()! : parameter.ParameterType;

    private static object? DefaultOf(ParameterInfo parameter)
    {
        Type type = Nullable.GetUnderlyingType(PlainType(parameter)) ?? PlainType(parameter);
        object? value = parameter.HasDefaultValue ? parameter.DefaultValue : null;
        return value is not null && type.IsEnum ? Enum.ToObject(type, value) : value;
    }

    private bool IsOut(int position) => position < _fixedCount && _parameters[position].IsOut && _parameters[position].ParameterType.IsByRef;

    private Value InvokeByReflection(Frame frame, object? target, Value[] arguments)
    {
        object? Converted(int i) => IsOut(i) ? null : Converters[i].Convert(frame.Program, Reference.Dereference(frame, arguments[i]));
        object?[] passed = new object?[_parameters.Length];
        for (int i = 0; i < _fixedCount; i++)
            passed[i] = i < arguments.Length ? Converted(i) : DefaultOf(_parameters[i]);
        if (_isExpanded)
        {
            var rest = Array.CreateInstance(_parameters[^1].ParameterType.GetElementType()!, Math.Max(0, arguments.Length - _fixedCount));
            for (int i = 0; i < rest.Length; i++)
                rest.SetValue(Converted(_fixedCount + i), i);
            passed[^1] = rest;
        }

        object? result = Method is ConstructorInfo constructor
            ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, passed, null)
            : Method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, passed, null);
        for (int i = 0; i < arguments.Length && i < 63; i++)
        {
            if ((ReferenceMask & (1UL << i)) != 0 && arguments[i].Ref is Reference variable)
                WriteBack(frame, variable, Boundary.FromObject(passed[i]));
        }

        return Method is MethodInfo { ReturnType: var type } && type == typeof(void) ? Value.Void : Boundary.FromObject(result);
    }

    /// <summary>A failed TryGetValue gives null, which a string or array variable cannot hold: it gets its type's default.</summary>
    private static void WriteBack(Frame frame, Reference variable, Value value)
    {
        Value current = variable.Get(frame);
        variable.Set(frame, !value.IsNull ? value : current.IsString ? "" : current.Ref is ArrayValue ? ArrayValue.Empty : current.IsVoid ? current : value);
    }

    private Func<ScriptProgram, object?, Value[], Value> CompileThunk()
    {
        ParameterExpression program = Expression.Parameter(typeof(ScriptProgram));
        ParameterExpression target = Expression.Parameter(typeof(object));
        ParameterExpression staged = Expression.Parameter(typeof(Value[]));
        ParameterExpression[] values = Array.ConvertAll(Converters, _ => Expression.Variable(typeof(Value)));
        Expression call = EmitCall(target, [.. Converters.Select((converter, i) => converter.Emit(program, values[i]))]);
        Expression body = Expression.Block(
            values, [.. values.Select((value, i) => Expression.Assign(value, Expression.ArrayIndex(staged, Expression.Constant(i)))), ValueExpressions.ToValue(call)]);
        return Expression.Lambda<Func<ScriptProgram, object?, Value[], Value>>(body, Method.Name, [program, target, staged]).Compile();
    }
}
