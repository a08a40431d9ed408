namespace Ferite.Runtime.Objects;

/// <summary>One overload of a function or method, written in ferite or in C#.</summary>
internal abstract class Function
{
    public abstract Signature Signature { get; }

    public virtual Access Access => Access.Public;

    /// <summary>
    /// Calls the function with arguments that fit it, and with the caller's <see cref="Frame.Block"/> as its recipient.
    /// <paramref name="self"/> is the object or class called on. The result may be <see cref="Value.Raised"/>.
    /// </summary>
    public abstract Value Invoke(Frame caller, object? self, ReadOnlySpan<Value> arguments);
}
