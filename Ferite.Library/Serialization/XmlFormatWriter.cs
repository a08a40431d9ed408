using System.Text;
using Ferite.Library.Texts;
using Ferite.Library.Xml;

namespace Ferite.Library.Serialization;

/// <summary>Writes the XML format, which docs/serialization.md describes.</summary>
internal static class XmlFormatWriter
{
    // Without a cap, a long chain of objects would take space in proportion to its length squared.
    private const int MaxIndent = 100;

    public static string Write(List<Record> records)
    {
        var text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        var open = new Stack<string>();
        foreach (Record record in records)
        {
            ScriptThread.Reserve(text);
            string line = record.Kind == RecordKind.End ? open.Pop() : Line(record, NameOf(record.Name));
            text.Append('\t', Math.Min(open.Count, MaxIndent)).Append(line).Append('\n');
            if (record.Kind is RecordKind.Array or RecordKind.Object)
                open.Push(record.Kind == RecordKind.Array ? "</array>" : "</object>");
        }

        TextBuilding.Reserve(text.Length);
        return text.ToString();
    }

    private static string Line(Record record, string name) => record.Kind switch
    {
        RecordKind.Array => $"<array{name} type=\"array\">",
        RecordKind.Object => $"<object{name} type=\"object\" class=\"{record.Value.AsString}\" referenceid=\"{record.Id}\">",
        RecordKind.Reference => $"<object{name} type=\"reference\" id=\"{record.Id}\" />",
        RecordKind.Class => $"<class{name} location=\"{record.Value.AsString}\" />",
        RecordKind.Namespace => $"<namespace{name} location=\"{record.Value.AsString}\" />",
        _ => record.Value.Kind switch
        {
            Kinds.Void => $"<void{name} />",
            Kinds.Null => $"<object{name} type=\"object\" value=\"null\" />",
            Kinds.Boolean => $"<boolean{name}>{(record.Value.IsTrue ? "true" : "false")}</boolean>",
            Kinds.String when Markup.IsText(record.Value.AsString) => $"<string{name}>{Markup.CData(record.Value.AsString)}</string>",
            Kinds.String => $"<string{name} encoding=\"base64\">{Base64(record.Value.AsString)}</string>",
            _ => $"<number{name} type=\"long\">{StoredNumbers.Format(record.Value)}</number>",
        },
    };

    private static string NameOf(string? name) =>
        name is null ? "" : name.Length > 0 && Markup.IsText(name) ? $" name=\"{Markup.Escape(name, inAttribute: true)}\"" : $" name64=\"{Base64(name)}\"";

    private static string Base64(string text) => Convert.ToBase64String(ByteText.Encode(text));
}
