using Ferite.Library.Streams;

namespace Ferite.Library.Consoles;

/// <summary>A program's three console streams, each made only when a script could tell that it exists.</summary>
internal sealed class ConsoleStreams
{
    private readonly object?[] _streams = new object?[3];
    private Cell? _streamNamespace;

    /// <summary>A script that has never named <c>Stream</c> cannot have modified the stream classes.</summary>
    public bool IsUntouched(ScriptProgram program, int descriptor) =>
        _streams[descriptor] is null && (_streamNamespace ??= program.Globals.CellFor("Stream")).Value.IsMarker;

    public Value Get(Frame frame, int descriptor)
    {
        if (_streams[descriptor] is { } known)
            return Value.Of(known);
        var stream = StdioStream.Standard(frame, descriptor);

        // As if it had been made before the script could change Stream.EndOfLine.
        stream.SetEndOfLine("\n");
        return Value.Of(Interlocked.CompareExchange(ref _streams[descriptor], stream.Self, null) ?? stream.Self);
    }

    public void Set(int descriptor, Value stream) => _streams[descriptor] = stream.Ref;

    public void Reset() => Array.Clear(_streams);
}
