using System.Xml;
using System.Xml.XPath;

namespace Ferite.Library.Xml;

/// <summary>XPath 1.0. An expression may use the prefixes that are declared at the node it starts from.</summary>
internal static class XPathQuery
{
    public static ArrayValue Evaluate(Frame frame, XmlNode context, string expression) => Run(context, expression) switch
    {
        List<XmlNode> nodes => Element.ArrayOf(frame, nodes),
        double number => ArrayValue.Of(double.IsNaN(number) ? (Value)"NaN" : number),
        bool truth => ArrayValue.Of(truth ? "true" : "false"),
        var text => ArrayValue.Of((string)text),
    };

    public static Value First(Value results) => results.Ref is ArrayValue { Count: > 0 } array ? array[0] : Value.Null;

    public static List<XmlNode> Descendants(XmlNode context, string step) => Run(context, ".//" + step) as List<XmlNode> ?? [];

    private static object Run(XmlNode context, string expression)
    {
        try
        {
            XPathNavigator navigator = context.CreateNavigator()!;
            object result = navigator.Evaluate(expression, navigator);
            return result is XPathNodeIterator found ? found.Cast<IHasXmlNode>().Select(position => position.GetNode()).ToList() : result;
        }
        catch (XPathException failure)
        {
            throw Errors.Fail($"cannot evaluate the XPath '{expression}': {failure.Message}");
        }
    }
}
