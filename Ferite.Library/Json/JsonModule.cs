namespace Ferite.Library.Json;

/// <summary>Reads and writes JSON. An array with keys is a JSON object. The namespace is both <c>JSON</c> and <c>Json</c>.</summary>
/// <example>
/// array order = JSON.parse('{"id": 7, "items": ["tea"]}');
/// Console.println(JSON.stringify(order, 2));
/// </example>
internal static class JsonModule
{
    private const int UsualIndent = 2;
    private const int MaxIndent = 16;

    public static ModuleDefinition Definition =>
        new("json", [], new Export("JSON", typeof(JsonModule)) { IsPure = true }, new Export("Json", typeof(JsonModule)) { IsPure = true }) { YieldsToScripts = true };

    /// <summary>
    /// The value of a JSON text. Objects become arrays with keys, in the order written; of two equal keys the last
    /// wins. A number without a fraction or exponent is an integer if it fits in 64 bits, and any other is a real.
    /// Raises on text that is not JSON, giving the line and column.
    /// </summary>
    [FeriteFunction]
    public static Value Parse(string text) => JsonParser.Parse(text);

    /// <summary>
    /// A value as JSON, on one line, or indented by <paramref name="indent"/> spaces a level (<c>true</c> means 2).
    /// In an array that has any key, an element without one goes under its position. An object is written as what its
    /// <c>toJSON()</c> returns, or else as its public attributes; void is null. Raises on a cycle, a closure, a class,
    /// an infinite number, NaN, or a string of bytes that are not text.
    /// </summary>
    [FeriteFunction]
    public static string Stringify(Frame frame, Value value, [Declared(DeclaredType.Number)] Value indent)
    {
        long spaces = indent.IsBoolean && indent.IsTrue ? UsualIndent : indent.AsLong;
        return spaces is >= 0 and <= MaxIndent
            ? JsonPrinter.Print(frame, value, (int)spaces)
            : throw Errors.Fail($"the indent must be from 0 to {MaxIndent} spaces, not {spaces}");
    }

    /// <summary>A value as JSON on one line.</summary>
    [FeriteFunction]
    public static string Stringify(Frame frame, Value value) => JsonPrinter.Print(frame, value, 0);
}
