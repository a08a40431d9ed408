using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Some .NET methods of one name, for callers that have no call site of their own to remember a choice in.</summary>
internal sealed class OverloadSet(string name, MethodBase[] methods)
{
    private const int MaxChoices = 8;

    private OverloadChoice[] _choices = [];

    public MethodBase[] Methods { get; } = methods;

    public OverloadChoice Choose(Frame frame, ReadOnlySpan<Value> arguments)
    {
        OverloadChoice[] known = _choices;
        foreach (OverloadChoice choice in known)
        {
            if (choice.Matches(frame, arguments))
                return choice;
        }

        var made = new OverloadChoice(name, Methods, Array.ConvertAll(arguments.ToArray(), argument => Reference.Dereference(frame, argument)));
        _choices = [made, .. known.Take(MaxChoices - 1)];
        return made;
    }

    public Value Invoke(Frame frame, object? target, params ReadOnlySpan<Value> arguments) => Choose(frame, arguments).Invoke(frame, target, arguments);
}
