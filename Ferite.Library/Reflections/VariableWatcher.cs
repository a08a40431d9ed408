using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>
/// Watches a variable. Extend it, override any of <c>get</c>, <c>set</c> and <c>cleanup</c>, and pass the variable to
/// <c>new</c>. A subclass with its own constructor takes the variable by reference and passes it to <c>super</c>. While
/// <c>get</c> or <c>set</c> runs, it can use the variable without being called again.
/// </summary>
[FeriteClass("Variable")]
internal sealed class VariableWatcher : NativeObject
{
    private bool _isWatching;

    /// <summary>Starts watching a local, global or static variable. Raises for anything else, and unless it is called for a subclass.</summary>
    [FeriteFunction]
    public void Constructor(Frame frame, Reference variable)
    {
        if (Self.Class.Native is not null)
            throw Errors.Fail("cannot make an object of abstract class Variable");
        WatchedVariable.Install(variable as Cell ?? throw Errors.Fail("only a local, global or static variable can be watched"), Self);
        if (!_isWatching && !Self.Class.HasDestructor)
            frame.Program.Engine.Destructors.Track(frame, Self);
        _isWatching = true;
    }

    /// <summary>Called before each read. A result other than void is stored in the variable, and so is what the reader gets.</summary>
    [FeriteFunction]
    public static void Get([Self] ScriptObject self)
    {
    }

    /// <summary>Called after each assignment, with the new value. A result other than void is stored instead.</summary>
    [FeriteFunction]
    public static void Set([Self] ScriptObject self, Value value)
    {
    }

    /// <summary>Called once the variable and this object are both out of use, at the time a destructor would be.</summary>
    [FeriteFunction]
    public static void Cleanup([Self] ScriptObject self)
    {
    }

    /// <summary>Calls <c>cleanup</c>.</summary>
    [FeriteFunction]
    public void Destructor(Frame frame)
    {
        if (_isWatching)
            Dispatch.TryCall(frame, Self, "cleanup", [], out _);
    }

    /// <summary>Raises, so that this object is never serialized.</summary>
    [FeriteFunction]
    public void SerializeSleep() => throw ReflectionModule.NotSerializable(Self.Class.Name);
}
