using System.Xml;
using Ferite.Library.Arrays;
using Ferite.Library.Streams;

namespace Ferite.Library.Xml;

/// <summary>
/// Stands between a document and System.Xml, so that limits are looked at however much one <c>Read</c> consumes.
/// It also bounds each declaration of a DTD, because content models are compiled recursively, in cubic time.
/// </summary>
internal sealed class InputGuard
{
    private const string DoctypeStart = "<!D";
    private const int MaxWeight = 1000;
    private const int NestingWeight = 2;

    // Small enough that what is read beyond the DTD cannot reach the maximum.
    private const int PrologReadSize = 128;

    private int _matched;
    private int _weight;
    private bool _isPastProlog;

    /// <summary>Entities expand without any input being read, but the name of each is looked up.</summary>
    public static XmlNameTable NewNames() => new PacedNames();

    public TextReader Watch(TextReader characters) => new WatchedText(this, characters);

    public Stream Watch(Stream bytes) => new WatchedBytes(this, bytes);

    /// <summary>Moves to the next node.</summary>
    public bool Advance(XmlReader reader)
    {
        ScriptThread.PollCurrent();
        bool hasNode = reader.Read();
        _isPastProlog |= reader.NodeType is XmlNodeType.DocumentType or XmlNodeType.Element;
        return hasNode;
    }

    private int Allow(int count)
    {
        ScriptThread.PollCurrent();
        return _isPastProlog ? count : Math.Min(count, PrologReadSize);
    }

    /// <summary>Takes a character, or a byte of any encoding: the zeros of wide ones are passed over.</summary>
    private void Note(int unit)
    {
        if (_matched < DoctypeStart.Length)
        {
            _matched = unit == 0 ? _matched : unit == DoctypeStart[_matched] ? _matched + 1 : unit == DoctypeStart[0] ? 1 : 0;
            return;
        }

        // A character reference in a parameter entity may stand for a parenthesis.
        _weight = unit == '>' ? 0 : _weight + (unit is '(' or '&' ? NestingWeight : unit is ',' or '|' ? 1 : 0);
        if (_weight > MaxWeight)
            throw new XmlException("A declaration in the DTD is too complex.");
    }

    private sealed class WatchedText(InputGuard guard, TextReader inner) : TextReader
    {
        public override int Read(char[] buffer, int index, int count)
        {
            count = inner.Read(buffer, index, guard.Allow(count));
            for (int i = 0; i < count && !guard._isPastProlog; i++)
                guard.Note(buffer[index + i]);
            return count;
        }
    }

    private sealed class WatchedBytes(InputGuard guard, Stream inner) : ReadOnlyStream
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            count = inner.Read(buffer, offset, guard.Allow(count));
            for (int i = 0; i < count && !guard._isPastProlog; i++)
                guard.Note(buffer[offset + i]);
            return count;
        }
    }

    private sealed class PacedNames : NameTable
    {
        private int _count;

        public override string Add(char[] key, int start, int len)
        {
            Pacing.Step(_count++);
            return base.Add(key, start, len);
        }
    }
}
