namespace Ferite.Library.Streams;

/// <summary>The runtime's input, output or error stream, whichever the host has set at the time of use.</summary>
internal sealed class StandardChannel(Engine engine, int descriptor) : ByteChannel
{
    public const int Input = 0;
    public const int Output = 1;
    public const int Error = 2;

    public override long Descriptor => descriptor;

    public override bool HasInput => descriptor == Input && StandardInput.Of(engine).HasInput;

    /// <summary>Makes what has been printed visible, before waiting for an answer or sharing the output with a child.</summary>
    public static void FlushOutput(Engine engine)
    {
        TextWriter writer = engine.Language.DomainManager.SharedIO.OutputWriter;
        lock (writer)
            writer.Flush();
    }

    public override int Read(Span<byte> buffer, CancellationToken cancellation) =>
        descriptor == Input ? StandardInput.Of(engine).Read(engine, buffer, cancellation) : throw SystemError.Of(SystemError.BadDescriptor);

    public override void Write(ReadOnlySpan<byte> bytes, CancellationToken cancellation)
    {
        if (descriptor == Input)
            throw SystemError.Of(SystemError.BadDescriptor);
        if (descriptor == Output)
            engine.Output.Write(ByteText.Decode(bytes));
        else
            engine.Output.WriteError(ByteText.Decode(bytes));
    }

    public override void Dispose()
    {
    }
}
