namespace Ferite.Runtime.Objects;

internal sealed record Parameter(string Name, DeclaredType Type, bool IsByReference = false);

/// <summary>What a function takes. Only functions written in C# have optional parameters.</summary>
internal sealed class Signature
{
    private const int VariadicDistance = 16;

    public Signature(Parameter[] parameters, bool isVariadic, int optionalCount = 0)
    {
        Parameters = parameters;
        IsVariadic = isVariadic;
        RequiredCount = parameters.Length - optionalCount;
        for (int i = 0; i < Math.Min(parameters.Length, 64); i++)
        {
            if (parameters[i].IsByReference)
                ReferenceMask |= 1UL << i;
        }
    }

    public Parameter[] Parameters { get; }

    public bool IsVariadic { get; }

    public int RequiredCount { get; }

    /// <summary>A bit for each parameter that takes a variable rather than a value.</summary>
    public ulong ReferenceMask { get; }

    public bool TakesCount(int count) => count >= RequiredCount && (IsVariadic || count <= Parameters.Length);

    public Kinds Accepted(int position) => position < Parameters.Length ? Parameters[position].Type.Accepted() : Kinds.Any;

    /// <summary>How well arguments fit: lower is closer, and a negative number is no match.</summary>
    public int Distance(Frame frame, ReadOnlySpan<Value> arguments)
    {
        if (!TakesCount(arguments.Length))
            return -1;
        int total = IsVariadic ? 1 : 0;
        for (int i = 0; i < arguments.Length; i++)
        {
            int distance = i < Parameters.Length
                ? TypeRules.Distance(Parameters[i].Type, Reference.Dereference(frame, arguments[i]).Kind)
                : VariadicDistance;
            if (distance < 0)
                return -1;
            total += 2 * distance;
        }

        return total;
    }

    public bool Matches(Signature other)
    {
        if (IsVariadic != other.IsVariadic || Parameters.Length != other.Parameters.Length)
            return false;
        for (int i = 0; i < Parameters.Length; i++)
        {
            if (Parameters[i].Type != other.Parameters[i].Type)
                return false;
        }

        return true;
    }

    public override string ToString()
    {
        IEnumerable<string> parts = Parameters.Select(p => $"{p.Type.Keyword()} {(p.IsByReference ? "&" : "")}{p.Name}");
        return "(" + string.Join(", ", IsVariadic ? parts.Append("...") : parts) + ")";
    }
}
