using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Objects;

/// <summary>The ancestor of every class.</summary>
[FeriteClass("Obj")]
internal static class ObjClass
{
    private static readonly ConditionalWeakTable<ScriptObject, string> Hashes = [];

    /// <summary>Does nothing, so that any class can be made with no arguments.</summary>
    [FeriteFunction]
    public static void Constructor([Self] ScriptObject self)
    {
    }

    /// <summary>The class that the object was made from.</summary>
    [FeriteFunction]
    public static ScriptClass GetClass([Self] ScriptObject self) => self.Class;

    /// <summary>The key under which arrays store this object. Override it to make equal objects share a key.</summary>
    [FeriteFunction]
    public static string Hash([Self] ScriptObject self) =>
        Hashes.GetValue(self, static target => $"object/{target.Class.Name}/0x{Random.Shared.NextInt64():x}");

    /// <summary>A new object whose attributes hold the same values. No constructor runs.</summary>
    [FeriteFunction]
    public static ScriptObject Copy(Frame frame, [Self] ScriptObject self)
    {
        if (self is not Instance original)
            return self;
        Instance copy = original.Class.Allocate(frame, original.Native?.CopyPeer());
        for (int slot = 0; slot < original.Fields.Length; slot++)
            copy.Fields[slot] = original.Fields[slot].Retained();
        return copy;
    }

    /// <summary>Whether the object has a method of this name.</summary>
    [FeriteFunction]
    public static bool RespondsToMethod([Self] ScriptObject self, string name) =>
        (self is Closure && name == "invoke") || MemberSearch.HasFunction(self.Class, isStatic: false, name);

    /// <summary>Calls a method by name, passing on the remaining arguments and any <c>using</c> block.</summary>
    [FeriteFunction]
    public static Value CallFunction(Frame frame, Block block, [Self] ScriptObject self, string name, params Value[] arguments) =>
        Dispatch.Call(frame, Value.Of(self), name, block, arguments);

    /// <summary>Assigns to an attribute by name.</summary>
    [FeriteFunction]
    public static bool SetVariable(Frame frame, [Self] ScriptObject self, string name, Value value)
    {
        Dispatch.Locate(frame, Value.Of(self), name).Set(frame, value);
        return true;
    }

    /// <summary>Whether this class is <paramref name="ancestor"/> or descends from it.</summary>
    [FeriteFunction]
    public static bool IsSubclassOfClass([Self] ScriptClass self, Value ancestor) => ancestor.Ref is ScriptClass other && self.IsSubclassOf(other);

    /// <summary>Whether this class or an ancestor declares that it implements a protocol.</summary>
    [FeriteFunction]
    public static bool ConformsToProtocol([Self] ScriptClass self, Value protocol) => protocol.Ref is ScriptClass other && self.ConformsTo(other);

    /// <summary>The calls in progress, innermost first, each with its function, container, file and line.</summary>
    [FeriteFunction]
    public static ArrayValue Backtrace(Frame frame) => ScriptTrace.Of(frame, int.MaxValue).ToArray();
}

/// <summary>The class of closures.</summary>
[FeriteClass("Closure")]
internal static class ClosureClass;

/// <summary>A class with nothing in it, until the reflection module gives the name a fuller meaning.</summary>
[FeriteClass("Object")]
internal static class PlainObjectClass;
