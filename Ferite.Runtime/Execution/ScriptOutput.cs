using Microsoft.Scripting.Runtime;

namespace Ferite.Runtime.Execution;

/// <summary>Writes to the runtime's output and error streams, whichever the host has set at the time.</summary>
internal sealed class ScriptOutput(SharedIO io)
{
    public void Write(ReadOnlySpan<char> text, bool endLine = false) => Write(io.OutputWriter, text, endLine, isError: false);

    public void WriteError(ReadOnlySpan<char> text, bool endLine = false) => Write(io.ErrorWriter, text, endLine, isError: true);

    private void Write(TextWriter writer, ReadOnlySpan<char> text, bool endLine, bool isError)
    {
        lock (writer)
        {
            if (writer is StreamWriter { Encoding.CodePage: 65001 } && text.ContainsAnyInRange('\uDC80', '\uDCFF'))
            {
                // The writer would replace the escaped bytes.
                writer.Flush();
                (isError ? io.ErrorStream : io.OutputStream).Write(ByteText.Encode(text));
            }
            else
            {
                writer.Write(text);
            }

            if (endLine)
                writer.Write('\n');

            // The DLR wraps a host's stream in a writer that the host cannot flush.
            if (writer is StreamWriter)
                writer.Flush();
        }
    }
}
