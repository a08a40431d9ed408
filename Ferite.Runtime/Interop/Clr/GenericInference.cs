using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Finds a generic method's type arguments from the values passed. One that only a closure could tell is <see cref="object"/>.</summary>
internal sealed class GenericInference
{
    // A .NET object fixes a type argument. A ferite number or array only suggests one, since it converts.
    private readonly Dictionary<Type, Type> _fixed = [];
    private readonly Dictionary<Type, Type> _suggested = [];
    private readonly HashSet<Type> _open = [];

    // A closure may return a real where the seed was an integer, as in Aggregate(0).
    private readonly HashSet<Type> _returned = [];

    public static MethodInfo? Close(MethodInfo definition, ReadOnlySpan<Value> arguments, bool isExpanded)
    {
        var inference = new GenericInference();
        ParameterInfo[] parameters = definition.GetParameters();
        for (int i = 0; i < arguments.Length && parameters.Length > 0; i++)
        {
            Type type = parameters[Math.Min(i, parameters.Length - 1)].ParameterType;
            inference.Learn(type.IsByRef || (isExpanded && i >= parameters.Length - 1) ? type.GetElementType()! : type, arguments[i]);
        }

        Type?[] chosen = Array.ConvertAll(definition.GetGenericArguments(), inference.Choose);
        try
        {
            return Array.Exists(chosen, type => type is null) ? null : definition.MakeGenericMethod(chosen!);
        }
        catch (ArgumentException)
        {
            // The types break one of the method's constraints.
            return null;
        }
    }

    private static void Note(Dictionary<Type, Type> found, Type parameter, Type actual) =>
        found[parameter] = found.TryGetValue(parameter, out Type? earlier) ? ArgumentShape.Common(earlier, actual) : actual;

    private Type? Choose(Type parameter) =>
        _fixed.GetValueOrDefault(parameter) ?? (_returned.Contains(parameter) ? null : _suggested.GetValueOrDefault(parameter)) ?? (_open.Contains(parameter) ? typeof(object) : null);

    private void Learn(Type parameter, Value argument)
    {
        if (!parameter.ContainsGenericParameters)
            return;
        LeaveOpen(parameter);
        if (argument.Is(Kinds.Closure | Kinds.Function) && parameter.IsSubclassOf(typeof(Delegate)) && parameter.GetMethod(nameof(Action.Invoke)) is { } invoke)
            _returned.Add(invoke.ReturnType);
        if (argument.Ref is ArrayValue array && !parameter.IsGenericParameter)
        {
            Type element = ArgumentShape.ElementType(array);
            Match(parameter, parameter.IsArray ? element.MakeArrayType() : typeof(List<>).MakeGenericType(element), _suggested);
            Match(parameter, typeof(Dictionary<,>).MakeGenericType(typeof(string), element), parameter.GenericTypeArguments.Length == 2 ? _suggested : []);
        }
        else if (!argument.IsNull && !argument.IsVoid)
        {
            Match(parameter, ArgumentShape.VisibleType(argument), argument.Is(Kinds.Foreign) ? _fixed : _suggested);
        }
    }

    private void LeaveOpen(Type type)
    {
        if (type.IsGenericParameter)
            _open.Add(type);
        foreach (Type inner in type.HasElementType ? [type.GetElementType()!] : type.GenericTypeArguments)
            LeaveOpen(inner);
    }

    private static void Match(Type parameter, Type actual, Dictionary<Type, Type> found)
    {
        if (parameter.IsGenericParameter)
        {
            Note(found, parameter, actual.IsInterface ? actual : ClrMembers.Surface(actual));
        }
        else if (parameter.IsArray && actual.IsArray)
        {
            Match(parameter.GetElementType()!, actual.GetElementType()!, found);
        }
        else if (parameter.IsGenericType && FindConstruction(actual, parameter.GetGenericTypeDefinition()) is { } construction)
        {
            foreach ((Type inner, Type given) in parameter.GenericTypeArguments.Zip(construction.GenericTypeArguments))
                Match(inner, given, found);
        }
    }

    public static Type? FindConstruction(Type actual, Type definition)
    {
        bool IsMade(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == definition;
        for (Type? level = actual; level is not null; level = level.BaseType)
        {
            if (IsMade(level))
                return level;
        }

        return Array.Find(actual.GetInterfaces(), IsMade);
    }
}
