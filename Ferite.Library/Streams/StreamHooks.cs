using Ferite.Runtime.Objects;

namespace Ferite.Library.Streams;

/// <summary>Which of a stream's methods its class has replaced, and so must be called as a script would call them.</summary>
internal sealed class StreamHooks(ScriptClass streamClass)
{
    public long Shape { get; } = streamClass.InstanceShape;

    public bool RawRead { get; } = IsReplaced(streamClass, "__read__");

    public bool RawWrite { get; } = IsReplaced(streamClass, "__write__");

    public bool RawClose { get; } = IsReplaced(streamClass, "__close__");

    public bool Read { get; } = IsReplaced(streamClass, "read");

    public bool Readln { get; } = IsReplaced(streamClass, "readln");

    public bool Write { get; } = IsReplaced(streamClass, "write");

    public bool Writeln { get; } = IsReplaced(streamClass, "writeln");

    public bool Flush { get; } = IsReplaced(streamClass, "flush");

    private static bool IsReplaced(ScriptClass streamClass, string name)
    {
        for (ScriptClass? level = streamClass; level is not null; level = level.Parent)
        {
            foreach (Function function in level.Members.FindFunctions(name))
            {
                if (function is not NativeFunction native || native.Method.DeclaringType != typeof(StreamObject))
                    return true;
            }
        }

        return false;
    }
}
