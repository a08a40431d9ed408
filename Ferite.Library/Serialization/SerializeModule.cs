namespace Ferite.Library.Serialization;

/// <summary>
/// Turns a value, with every object it refers to, into text that can be stored or sent. Shared objects and cycles
/// survive. Reading makes objects of whichever of the program's classes the data names and runs their hooks, so
/// prefer the json module for data from strangers.
/// </summary>
/// <example>
/// string saved = Serialize.toNative(['score' => 12, 'name' => "Al"]);
/// array loaded = Serialize.fromNative(saved);
/// </example>
internal static class SerializeModule
{
    public static ModuleDefinition Definition => new("serialize", [], new Export("Serialize", typeof(SerializeModule)) { IsPure = true });

    /// <summary>
    /// A value in the compact native format. Objects are stored with all their attributes, private ones too, after a
    /// call of their <c>serializeSleep()</c> if they have one. Raises on a closure or a .NET object.
    /// </summary>
    [FeriteFunction]
    public static string ToNative(Frame frame, Value value) => NativeWriter.Write(Flattener.Flatten(frame, value));

    /// <summary>The same as <c>toNative</c>, as an XML document. The serialize-xml module reads it back.</summary>
    [FeriteFunction("toXML")]
    public static string ToXml(Frame frame, Value value) => XmlFormatWriter.Write(Flattener.Flatten(frame, value));

    /// <summary>
    /// The value that <c>toNative</c> stored. No constructor runs; when all is rebuilt, each object's
    /// <c>serializeWakeup()</c> is called, last object first. Raises if the data is damaged or cut short, names a class
    /// that the program lacks, or gives an attribute a value of the wrong type.
    /// </summary>
    [FeriteFunction]
    public static Value FromNative(Frame frame, string data)
    {
        var rebuilder = new Rebuilder(frame, new ArrayValue(), runsConstructors: false);
        Value value = rebuilder.Rebuild(NativeReader.Read(data));
        rebuilder.WakeObjects();
        return value;
    }
}
