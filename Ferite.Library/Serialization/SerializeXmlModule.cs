using Ferite.Library.Xml;

namespace Ferite.Library.Serialization;

/// <summary>Adds to the serialize module the functions that read what <c>Serialize.toXML</c> writes.</summary>
internal static class SerializeXmlModule
{
    public static ModuleDefinition Definition =>
        new("serialize-xml", ["console", "serialize", "xml", "reflection", "array"], new Export("Serialize", typeof(SerializeXmlModule)) { IsPure = true });

    /// <summary>
    /// The value that <c>toXML</c> stored. Each object's constructor without parameters runs before its attributes are
    /// filled in; <c>serializeWakeup()</c> is not called. Raises if the document is damaged, names a class that the
    /// program lacks, or gives an attribute a value of the wrong type.
    /// </summary>
    [FeriteFunction("fromXML")]
    public static Value FromXml(Frame frame, string document) =>
        new Rebuilder(frame, new ArrayValue(), runsConstructors: true).Rebuild(XmlFormatReader.Read(document));

    /// <summary>
    /// Like <c>fromXML</c>, for a value stored as one element of a larger document. The objects it makes are added to
    /// <paramref name="storedObjects"/> under their ids, and references are looked up there.
    /// </summary>
    [FeriteFunction("parseXMLNode")]
    public static Value ParseXmlNode(Frame frame, Element element, [Changed] ArrayValue storedObjects) =>
        new Rebuilder(frame, storedObjects, runsConstructors: true).Rebuild(XmlFormatReader.Read(MarkupWriter.Fragment(element.Node)));
}
