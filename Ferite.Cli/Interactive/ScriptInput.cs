using System.Text;

namespace Ferite.Cli.Interactive;

/// <summary>Standard input for one entry. It ends when the entry is stopped, so that no read is left to take the next entry's keys.</summary>
internal sealed class ScriptInput(IEntryReader reader, CancellationToken cancellation) : Stream
{
    private ReadOnlyMemory<byte> _line;

    public static Encoding Encoding { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_line.IsEmpty && reader.ReadLine(cancellation) is { } line)
            _line = Encoding.GetBytes(line + "\n");
        cancellation.ThrowIfCancellationRequested();
        count = Math.Min(count, _line.Length);
        _line[..count].CopyTo(buffer.AsMemory(offset));
        _line = _line[count..];
        return count;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
