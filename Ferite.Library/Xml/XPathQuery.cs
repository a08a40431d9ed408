using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.XPath;

namespace Ferite.Library.Xml;

/// <summary>XPath 1.0. An expression may use the prefixes that are declared at the node it starts from.</summary>
internal static class XPathQuery
{
    private const int MaxLevels = 1024;
    private const int StackPerLevel = 512;
    private const int ProbeSize = 1 << 15;

    public static ArrayValue Evaluate(Frame frame, XmlNode context, string expression) => Run(context, expression) switch
    {
        List<XmlNode> nodes => Element.ArrayOf(frame, nodes),
        double number => ArrayValue.Of(double.IsNaN(number) ? (Value)"NaN" : number),
        bool truth => ArrayValue.Of(truth ? "true" : "false"),
        var text => ArrayValue.Of((string)text),
    };

    public static Value First(Value results) => results.Ref is ArrayValue { Count: > 0 } array ? array[0] : Value.Null;

    public static List<XmlNode> Descendants(XmlNode context, string step) => Run(context, ".//" + step) as List<XmlNode> ?? [];

    /// <summary>System.Xml bounds how deeply it recurses over an expression, but does not ask whether the stack has room for that.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte RequireStack(int bytes)
    {
        StackGuard.Check();
        if (bytes < ProbeSize)
            return 0;
        Span<byte> probe = stackalloc byte[ProbeSize];
        probe[0] = RequireStack(bytes - ProbeSize);
        return probe[0];
    }

    private static object Run(XmlNode context, string expression)
    {
        RequireStack(Math.Min(expression.Length, MaxLevels) * StackPerLevel);
        try
        {
            XPathNavigator navigator = context.CreateNavigator()!;
            object result = ScriptThread.Limited is not null && PacedFunctions.Compile(navigator, expression) is { } paced
                ? navigator.Evaluate(paced)
                : navigator.Evaluate(expression, navigator);
            return result is XPathNodeIterator found ? found.Cast<IHasXmlNode>().Select(position => position.GetNode()).ToList() : result;
        }
        catch (XPathException failure)
        {
            // System.Xml wraps what a function throws, a limit included.
            ScriptThread.PollCurrent();
            throw Errors.Fail($"cannot evaluate the XPath '{expression}': {failure.Message}");
        }
    }
}
