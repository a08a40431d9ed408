using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Ferite.Library.Serialization;
using Ferite.Library.Texts;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Json;

internal sealed class JsonPrinter(Frame frame, Utf8JsonWriter writer)
{
    private const double LargestWrittenInFull = 1e18;

    private readonly HashSet<Instance> _open = [];
    private readonly Dictionary<ScriptClass, StoredAttribute[]> _attributes = [];

    public static string Print(Frame frame, Value value, int indent)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions
        {
            Indented = indent > 0,
            IndentSize = indent,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            MaxDepth = JsonParser.MaxDepth,
        };
        using (var writer = new Utf8JsonWriter(buffer, options))
            new JsonPrinter(frame, writer).Write(value);
        TextBuilding.Reserve(buffer.WrittenCount);
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    /// <summary>The writer would quietly replace a lone surrogate.</summary>
    private static ReadOnlySpan<char> Checked(ReadOnlySpan<char> text)
    {
        ScriptThread.Reserve(3L * text.Length);
        for (ReadOnlySpan<char> rest = text; rest.IndexOfAnyInRange('\uD800', '\uDFFF') is >= 0 and int index; rest = rest[(index + 2)..])
        {
            if (Rune.DecodeFromUtf16(rest[index..], out _, out _) != OperationStatus.Done)
                throw Errors.Fail("JSON cannot hold a string of bytes that are not text; encode it first, as with String.base64encode");
        }

        return text;
    }

    private static bool IsKeyed(ArrayValue array)
    {
        for (int i = 0; array.HasKeys && i < array.Count; i++)
        {
            if (array.KeyAt(i) is not null)
                return true;
        }

        return array.HasKeys && array.Count == 0;
    }

    private void Write(Value value)
    {
        frame.Poll();
        switch (value.Kind)
        {
            case Kinds.Void or Kinds.Null:
                writer.WriteNullValue();
                break;
            case Kinds.Boolean:
                writer.WriteBooleanValue(value.IsTrue);
                break;
            case Kinds.Integer:
                writer.WriteNumberValue(value.Bits);
                break;
            case Kinds.Real:
                WriteReal(value.RealBits);
                break;
            case Kinds.String:
                writer.WriteStringValue(Checked(value.AsSpan));
                break;
            case Kinds.Array:
                WriteArray((ArrayValue)value.Ref!);
                break;
            case Kinds.Instance:
                WriteObject((Instance)value.Ref!);
                break;
            default:
                throw Errors.Fail($"JSON cannot hold {Errors.Describe(value)}");
        }
    }

    private void WriteReal(double real)
    {
        if (!double.IsFinite(real))
            throw Errors.Fail($"JSON cannot hold the number {TextForm.Fixed(real, 0)}");

        // A decimal keeps its ".0", so a whole real reads back as a real.
        if (real == 0 && double.IsNegative(real))
            writer.WriteRawValue("-0.0"u8);
        else if (double.IsInteger(real) && Math.Abs(real) < LargestWrittenInFull)
            writer.WriteNumberValue((long)real * 1.0m);
        else
            writer.WriteNumberValue(real);
    }

    private void WriteArray(ArrayValue array)
    {
        Descend();
        using ArrayLoan loan = array.Lend();
        if (!IsKeyed(array))
        {
            writer.WriteStartArray();
            for (int i = 0; i < array.Count; i++)
                Write(array[i]);
            writer.WriteEndArray();
            return;
        }

        writer.WriteStartObject();
        for (int i = 0; i < array.Count; i++)
        {
            string? key = array.KeyAt(i);
            if (key is null && array.IndexOf(key = i.ToString(CultureInfo.InvariantCulture)) >= 0)
                throw Errors.Fail($"JSON cannot hold an array that has both the key '{key}' and an element without a key at that position");
            writer.WritePropertyName(Checked(key));
            Write(array[i]);
        }

        writer.WriteEndObject();
    }

    private void WriteObject(Instance instance)
    {
        Descend();
        if (!_open.Add(instance))
            throw Errors.Fail($"JSON cannot hold a cycle: {Errors.Describe(Value.Of(instance))} contains itself");
        if (Dispatch.TryCall(frame, instance, "toJSON", [], out Value substitute))
        {
            Write(substitute);
        }
        else
        {
            writer.WriteStartObject();
            foreach (StoredAttribute attribute in PublicAttributes(instance.Class))
            {
                writer.WritePropertyName(attribute.Name);
                Write(attribute.Read(frame, instance));
            }

            writer.WriteEndObject();
        }

        _open.Remove(instance);
    }

    private StoredAttribute[] PublicAttributes(ScriptClass scriptClass) =>
        _attributes.TryGetValue(scriptClass, out StoredAttribute[]? known)
            ? known
            : _attributes[scriptClass] = [.. StoredAttribute.Of(scriptClass).Where(attribute => attribute.Member.Access == Access.Public).DistinctBy(attribute => attribute.Name)];

    private void Descend()
    {
        StackGuard.Check();
        if (writer.CurrentDepth >= JsonParser.MaxDepth)
            throw Errors.Fail($"the value is nested more than {JsonParser.MaxDepth} levels deep, which is too deep for JSON");
    }
}
