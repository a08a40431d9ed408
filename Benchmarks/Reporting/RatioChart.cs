using System.Xml.Linq;

namespace Ferite.Benchmarks.Reporting;

/// <summary>A dot for each engine and program, at its time divided by ferite's, on a logarithmic axis.</summary>
internal static class RatioChart
{
    private const int Width = 820, Left = 130, Right = 30, Top = 64, RowHeight = 24, Bottom = 52;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    // Told apart by readers with any common kind of colour blindness.
    private static readonly string[] Colours = ["#0072b2", "#56b4e9", "#009e73", "#e69f00", "#444444"];

    public static string Draw(string[] engines, IReadOnlyList<(string Name, double[] Ratios)> rows)
    {
        double[] exponents = [0, .. rows.SelectMany(row => row.Ratios).Select(Math.Log2)];
        int lowest = (int)Math.Floor(exponents.Min()), highest = (int)Math.Ceiling(exponents.Max());
        double X(double ratio) => Math.Round(Left + (Math.Log2(ratio) - lowest) / (highest - lowest) * (Width - Left - Right), 1);
        int axis = Top + rows.Count * RowHeight;

        XElement chart = Element("svg", ("viewBox", $"0 0 {Width} {axis + Bottom}"), ("width", Width), ("font-family", "sans-serif"), ("font-size", 13));
        chart.Add(Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")));
        for (int engine = 0; engine < engines.Length; engine++)
            chart.Add(Dot(Left + engine * 120, 20, engine), Text(Left + engine * 120 + 10, 20, "start", engines[engine]));
        for (int exponent = lowest; exponent <= highest; exponent++)
        {
            double x = X(Math.Pow(2, exponent));
            chart.Add(Line(x, Top - 6, x, axis, exponent == 0 ? "#d55e00" : "#dddddd"), Text(x, axis + 14, "middle", exponent < 0 ? $"1/{1 << -exponent}" : $"{1 << exponent}x"));
        }

        chart.Add(Text(X(1), Top - 16, "middle", "ferite"), Text((Left + Width - Right) / 2, axis + 36, "middle", "Time divided by ferite's: engines to the right of the line are slower"));
        foreach ((int index, (string name, double[] ratios)) in rows.Index())
        {
            int y = Top + index * RowHeight + RowHeight / 2;
            chart.Add(Line(Left, y, Width - Right, y, "#f0f0f0"), Text(Left - 12, y, "end", name), ratios.Select((ratio, engine) => Dot(X(ratio), y, engine)));
        }

        return chart + "\n";
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement Dot(double x, double y, int engine) => Element("circle", ("cx", x), ("cy", y), ("r", 5), ("fill", Colours[engine]), ("fill-opacity", 0.85));

    private static XElement Line(double x1, double y1, double x2, double y2, string colour) => Element("line", ("x1", x1), ("y1", y1), ("x2", x2), ("y2", y2), ("stroke", colour));

    private static XElement Text(double x, double y, string anchor, string content)
    {
        XElement text = Element("text", ("x", x), ("y", y + 4), ("text-anchor", anchor));
        text.Value = content;
        return text;
    }
}
