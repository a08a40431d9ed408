using System.Collections;

namespace Ferite.Runtime.Interop.Conversion;

/// <summary>Copies a ferite array into a .NET array, list, set or dictionary, converting each element.</summary>
internal sealed class CollectionConverter(Type built, Converter element, Converter? key, int rank)
{
    public static CollectionConverter? TryCreate(Type type)
    {
        if (type.IsSZArray)
            return new CollectionConverter(type, Converter.For(type.GetElementType()!), null, 5);
        if (type == typeof(IDictionary))
            return new CollectionConverter(typeof(Dictionary<string, object>), Converter.For(typeof(object)), Converter.For(typeof(string)), 10);
        Type[] arguments = type.GenericTypeArguments;
        if (arguments.Length is not (1 or 2) || !Array.TrueForAll(arguments, Converter.IsSupported))
            return null;
        Type[] definitions = arguments.Length == 1 ? [typeof(List<>), typeof(HashSet<>)] : [typeof(Dictionary<,>)];
        Type? built = definitions.Select(definition => definition.MakeGenericType(arguments)).FirstOrDefault(type.IsAssignableFrom);
        return built is null ? null : new CollectionConverter(built, Converter.For(arguments[^1]), arguments.Length == 2 ? Converter.For(arguments[0]) : null, built == type ? 10 : 15);
    }

    public int Cost(ArrayValue array)
    {
        StackGuard.Check();
        int worst = 0;
        for (int i = 0; i < array.Count; i++)
        {
            int cost = element.Cost(array[i]);
            if (cost < 0 || (key is not null && (array.KeyAt(i) is not { } name || key.Cost(name) < 0)))
                return Converter.Impossible;
            worst = Math.Max(worst, cost);
        }

        // A collection is cheaper than passing the array whole as an object, unless its elements would be better off as objects.
        // A keyed array prefers a dictionary.
        return rank + (worst > Converter.ToObjectCost ? Converter.ToObjectCost : 0) + (Math.Min(worst, 120) + 3) / 4 + (key is null && array.HasKeys ? 12 : 0);
    }

    public bool Fits(ArrayValue array)
    {
        for (int i = 0; i < array.Count; i++)
        {
            if (!element.Accepts(array[i]) || (key is not null && !key.Accepts(array.KeyAt(i))))
                return false;
        }

        return true;
    }

    public object Convert(ScriptProgram program, ArrayValue array)
    {
        if (key is not null)
        {
            var dictionary = (IDictionary)Activator.CreateInstance(built)!;
            for (int i = 0; i < array.Count; i++)
                dictionary[key.Convert(program, array.KeyAt(i))!] = element.Convert(program, array[i]);
            return dictionary;
        }

        var items = Array.CreateInstance(element.Type, array.Count);
        for (int i = 0; i < array.Count; i++)
            items.SetValue(element.Convert(program, array[i]), i);
        return built.IsArray ? items : Activator.CreateInstance(built, [items])!;
    }
}
