using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>
/// The overloads that arguments of certain shapes could go to, best first. Each call takes the first that its
/// values fit, so one site can call <c>F(int)</c> with 5 and <c>F(double)</c> with 5000000000.
/// </summary>
internal sealed class OverloadChoice
{
    private readonly string _name;
    private readonly MethodBase[] _methods;
    private readonly ArgumentShape[] _shapes;

    public OverloadChoice(string name, MethodBase[] methods, ReadOnlySpan<Value> arguments)
    {
        _name = name;
        _methods = methods;
        _shapes = new ArgumentShape[arguments.Length];
        for (int i = 0; i < arguments.Length; i++)
            _shapes[i] = ArgumentShape.Of(arguments[i]);
        var found = new List<Candidate>();
        foreach (MethodBase method in methods)
        {
            foreach (Candidate? candidate in (Candidate?[])[Candidate.TryCreate(method, arguments, isExpanded: false), Candidate.TryCreate(method, arguments, isExpanded: true)])
            {
                if (candidate is not null)
                    found.Add(candidate);
            }
        }

        Candidates = [.. found.OrderBy(candidate => candidate.Cost).ThenBy(candidate => found.Count(other => other != candidate && other.IsMoreSpecificThan(candidate)))];
        ReferenceMask = Candidates.Aggregate(0UL, (mask, candidate) => mask | candidate.ReferenceMask);
    }

    public Candidate[] Candidates { get; }

    /// <summary>A bit for each argument that some candidate takes as ref or out.</summary>
    public ulong ReferenceMask { get; }

    public bool Matches(Frame frame, ReadOnlySpan<Value> arguments)
    {
        if (arguments.Length != _shapes.Length)
            return false;
        for (int i = 0; i < arguments.Length; i++)
        {
            bool isSame = arguments[i].IsInteger ? _shapes[i].Type == typeof(long)
                : arguments[i].IsReal ? _shapes[i].Type == typeof(double)
                : _shapes[i] == ArgumentShape.Of(Reference.Dereference(frame, arguments[i]));
            if (!isSame)
                return false;
        }

        return true;
    }

    public Value Invoke(Frame frame, object? target, ReadOnlySpan<Value> arguments)
    {
        foreach (Candidate candidate in Candidates)
        {
            if (candidate.Fits(frame, arguments))
                return candidate.Invoke(frame, target, ReferenceMask != 0 && candidate.ReferenceMask == 0 ? Values(frame, arguments) : arguments);
        }

        throw Failure(frame, arguments);
    }

    public FeriteException Failure(Frame frame, ReadOnlySpan<Value> arguments)
    {
        Value[] values = Values(frame, arguments);
        string types = string.Join(", ", values.Select(value => value.Is(Kinds.Foreign) ? TypeNames.Of(ArgumentShape.NaturalType(value)) : value.IsNull ? "null" : value.TypeName));
        string cause = Candidates.Length > 0 ? ": " + Candidates[0].Refusal(values) : "";
        return Errors.Fail($"{_name} cannot be called with ({types}){cause}; the candidates are:" + string.Concat(_methods.Select(method => "\n  " + TypeNames.Of(method))));
    }

    private static Value[] Values(Frame frame, ReadOnlySpan<Value> arguments) => Array.ConvertAll(arguments.ToArray(), argument => Reference.Dereference(frame, argument));
}
