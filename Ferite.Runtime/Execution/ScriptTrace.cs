using System.Text;

namespace Ferite.Runtime.Execution;

/// <summary>A script's call stack at one moment, innermost call first.</summary>
internal sealed class ScriptTrace(TracePoint[] points)
{
    /// <summary>How many calls a caught error remembers: catching must stay cheap however deep the stack is.</summary>
    public const int CaughtLength = 64;

    private const int ShownFromEachEnd = 15;

    public TracePoint[] Points { get; } = points;

    public static ScriptTrace Of(Frame frame, int maxLength)
    {
        Frame innermost = frame.Innermost();
        var points = new TracePoint[Math.Min(innermost.Depth - 1, maxLength)];
        int count = 0;
        for (Frame? current = innermost; current?.Function is { } function && count < points.Length; current = current.Caller)
        {
            if (function.Code.Source is not null)
                points[count++] = new TracePoint(function, Math.Clamp(current.Position - 1, 0, function.Code.Source.Text.Length));
        }

        Array.Resize(ref points, count);
        return new ScriptTrace(points);
    }

    public ArrayValue ToArray()
    {
        var calls = new ArrayValue(Points.Length);
        foreach (TracePoint point in Points)
        {
            var call = new ArrayValue();
            call.Set("function", point.Function.Code.Name);
            call.Set("file", point.Source.Name);
            call.Set("line", point.Line);
            call.Set("static", point.Function.Code.IsStatic);
            call.Set("container", point.Function.Owner.Name);
            calls.Add(call);
        }

        return calls;
    }

    /// <summary>The message with its place, the source line, and the calls with repeats folded.</summary>
    public string Report(string message)
    {
        if (Points is not [var origin, ..])
            return "error: " + message;
        var text = new StringBuilder($"{origin.Source.Locate(origin.Offset)}: error: {message}\n");
        text.Append(Excerpt.Of(origin.Source, new TextSpan(origin.Offset, origin.Offset + 1)));
        List<string> lines = CallLines();
        if (lines.Count > 2 * ShownFromEachEnd)
        {
            lines.RemoveRange(ShownFromEachEnd, lines.Count - 2 * ShownFromEachEnd);
            lines.Insert(ShownFromEachEnd, "...");
        }

        foreach (string line in lines)
            text.Append("\n  ").Append(line);
        return text.ToString();
    }

    private List<string> CallLines()
    {
        var lines = new List<string>();
        for (int i = 0, next; i < Points.Length; i = next)
        {
            for (next = i + 1; next < Points.Length && Points[next] == Points[i];)
                next++;
            lines.Add($"at {Points[i].Name} ({Points[i].Source.Name}:{Points[i].Line})" + (next - i > 1 ? $", {next - i} times" : ""));
        }

        return lines;
    }
}

internal readonly record struct TracePoint(ScriptFunction Function, int Offset)
{
    public SourceText Source => Function.Code.Source!;

    public int Line => Source.LineOf(Math.Max(Offset, 0));

    public string Name =>
        (Function.Code.IsInClosure(Offset) ? "closure in " : "")
        + (Function.Owner is RootNamespace ? "" : Function.Owner.FullName + ".")
        + Function.Code.Name;
}
