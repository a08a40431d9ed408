using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Ferite.Cli;

/// <summary>Writes UTF-8 in every locale, and writes the lone surrogates U+DC80..U+DCFF as the bytes they stand for.</summary>
internal sealed class Utf8Writer(Stream stream) : TextWriter
{
    private const int ChunkSize = 1024;

    // A script that prints a string one index at a time writes the halves of a surrogate pair separately.
    private char _pendingHigh;

    public override Encoding Encoding => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        if (_pendingHigh != 0)
        {
            buffer = string.Concat([_pendingHigh], buffer);
            _pendingHigh = '\0';
        }

        Span<byte> bytes = stackalloc byte[Math.Min(3 * Math.Min(buffer.Length, ChunkSize), ChunkSize)];
        while (!buffer.IsEmpty)
        {
            OperationStatus status = Utf8.FromUtf16(buffer, bytes, out int read, out int written, replaceInvalidSequences: false, isFinalBlock: false);
            stream.Write(bytes[..written]);
            if (status == OperationStatus.NeedMoreData)
                _pendingHigh = buffer[read++];
            else if (status == OperationStatus.InvalidData)
                stream.Write(buffer[read++] is >= '\uDC80' and <= '\uDCFF' and char escape ? [(byte)escape] : "\uFFFD"u8);
            buffer = buffer[read..];
        }
    }

    public override void Flush() => stream.Flush();
}
