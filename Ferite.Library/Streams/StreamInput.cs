using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Ferite.Library.Texts;

namespace Ferite.Library.Streams;

/// <summary>The read-ahead of a stream, cut into lines, characters or counts. Callers lock it.</summary>
/// <param name="fill">Adds more bytes to the queue, given how many are wanted. It gives false at the end.</param>
internal sealed class StreamInput(Func<Frame, ByteQueue, long, bool> fill)
{
    private readonly ByteQueue _queue = new();

    public int Count => _queue.Count;

    /// <summary>Whether the last attempt to get more bytes found none.</summary>
    public bool HasEnded { get; private set; }

    /// <summary>Whether a byte order mark here would be the start of a file.</summary>
    public bool IsAtStartOfText { get; set; }

    private static ReadOnlySpan<byte> ByteOrderMark => [0xEF, 0xBB, 0xBF];

    public bool HasMore(Frame frame) => Count > 0 || Fill(frame, 1);

    public string Read(Frame frame, long count)
    {
        while (Count < count && Fill(frame, count - Count))
            frame.Poll();
        IsAtStartOfText &= count <= 0;
        return _queue.Take((int)Math.Clamp(count, 0, Count));
    }

    public string ReadLine(Frame frame, ReadOnlySpan<byte> ending)
    {
        for (int searched = 0; ; frame.Poll())
        {
            int found = ending.IsEmpty ? -1 : PacedSearch.IndexOf(_queue.Bytes[searched..], ending);
            if (found >= 0)
                return TakeText(searched + found + ending.Length);
            searched = Math.Max(0, Count - ending.Length);
            if (!Fill(frame, 1))
                return TakeText(Count);
            searched = Math.Min(searched, Count);
        }
    }

    /// <summary>Given a byte that was just read, takes the rest of its character if it starts one.</summary>
    public string Complete(Frame frame, byte first)
    {
        Unread([first]);
        int length;
        while (Rune.DecodeFromUtf8(_queue.Bytes, out _, out length) == OperationStatus.NeedMoreData && Fill(frame, 1))
            frame.Poll();
        return _queue.Take(Utf8.IsValid(_queue.Bytes[..length]) ? length : Math.Min(1, Count));
    }

    public void Unread(ReadOnlySpan<byte> bytes) => _queue.AddFirst(bytes);

    public void Clear()
    {
        _queue.Clear();
        HasEnded = false;
    }

    private bool Fill(Frame frame, long wanted) => !(HasEnded = !fill(frame, _queue, wanted));

    /// <summary>Binary data may happen to start like a byte order mark, so the mark is dropped only from real text.</summary>
    private string TakeText(int length)
    {
        ReadOnlySpan<byte> bytes = _queue.Bytes[..length];
        if (IsAtStartOfText && bytes.StartsWith(ByteOrderMark) && Utf8.IsValid(bytes) && !bytes.Contains((byte)0))
        {
            _queue.Skip(ByteOrderMark.Length);
            length -= ByteOrderMark.Length;
        }

        IsAtStartOfText = false;
        return _queue.Take(length);
    }
}
