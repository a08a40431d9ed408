using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.XPath;
using System.Xml.Xsl;
using Ferite.Library.Arrays;
using Ferite.Library.Texts;

namespace Ferite.Library.Xml;

/// <summary>
/// Stands in for the XPath functions whose cost is the product of two lengths, since no limit could interrupt
/// System.Xml's own. Built-in names cannot be replaced, so calls are renamed.
/// </summary>
internal sealed partial class PacedFunctions(XPathNavigator scope) : XsltContext
{
    private const string Prefix = "paced-";

    public override bool Whitespace => true;

    /// <summary>The expression with the stand-ins, or null if it needs none.</summary>
    public static XPathExpression? Compile(XPathNavigator scope, string expression)
    {
        string renamed = LiteralOrCostlyCall().Replace(expression, found => found.Value[0] is '"' or '\'' ? found.Value : Prefix + found.Value);
        if (renamed.Length == expression.Length)
            return null;

        // Faults are reported in the script's own words.
        XPathExpression.Compile(expression);
        return XPathExpression.Compile(renamed, new PacedFunctions(scope));
    }

    public override string? LookupNamespace(string prefix) => prefix.Length == 0 ? "" : scope.LookupNamespace(prefix) ?? throw new XPathException($"The prefix '{prefix}' is not defined.");

    public override IXsltContextFunction ResolveFunction(string prefix, string name, XPathResultType[] ArgTypes) => name switch
    {
        Prefix + "contains" => new Function(XPathResultType.Boolean, texts => Find(texts) >= 0),
        Prefix + "substring-before" => new Function(XPathResultType.String, texts => texts[0][..Math.Max(0, Find(texts))]),
        Prefix + "substring-after" => new Function(XPathResultType.String, texts => Find(texts) is >= 0 and int found ? texts[0][(found + texts[1].Length)..] : ""),
        Prefix + "translate" => new Function(XPathResultType.String, texts => Translate(texts[0], texts[1], texts[2])),
        _ => throw new XPathException($"There is no function '{name}'."),
    };

    public override IXsltContextVariable ResolveVariable(string prefix, string name) => throw new XPathException($"There is no variable '{name}'.");

    public override bool PreserveWhitespace(XPathNavigator node) => true;

    public override int CompareDocument(string baseUri, string nextbaseUri) => 0;

    private static int Find(string[] texts) => PacedSearch.IndexOf<char>(texts[0], texts[1]);

    private static string Translate(string text, string from, string to)
    {
        var translated = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            Pacing.Step(i);
            Pacing.Scan(from.Length);
            int found = from.IndexOf(text[i]);
            if (found < to.Length)
                translated.Append(found < 0 ? text[i] : to[found]);
        }

        return translated.ToString();
    }

    [GeneratedRegex(""" "[^"]*"? | '[^']*'? | (contains|substring-before|substring-after|translate)(?=\s*\() """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex LiteralOrCostlyCall();

    private sealed class Function(XPathResultType result, Func<string[], object> body) : IXsltContextFunction
    {
        public int Minargs => 2;

        public int Maxargs => 3;

        public XPathResultType ReturnType => result;

        public XPathResultType[] ArgTypes => [];

        public object Invoke(XsltContext xsltContext, object[] args, XPathNavigator docContext) => body(Array.ConvertAll(args, TextOf));

        private static string TextOf(object argument) => argument switch
        {
            XPathNodeIterator nodes => nodes.MoveNext() ? nodes.Current!.Value : "",
            bool truth => truth ? "true" : "false",
            _ => Convert.ToString(argument, CultureInfo.InvariantCulture)!,
        };
    }
}
