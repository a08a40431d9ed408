using Ferite.Compiler.Syntax;
using Ferite.Runtime.Modules;

namespace Ferite.Compiler.Checking;

internal sealed record Argument(ExpressionSyntax Syntax, Meaning Meaning)
{
    public StaticType Type => Meaning.Type;
}

/// <summary>A call whose arguments have been checked, ready to be matched against overloads.</summary>
internal sealed record CallSite(BodyChecker Body, string Name, TextSpan Span, List<Argument> Arguments)
{
    /// <summary>Whether the first argument is the string, array or number before the dot.</summary>
    public bool HasReceiver { get; init; }

    public bool IsConstruction { get; init; }

    public static Signature SignatureOf(ParameterList parameters) =>
        new([.. parameters.Items.Select(each => new Parameter(each.Name.Text, each.Type, each.IsByReference))], parameters.IsVariadic);

    /// <summary>For a call that could reach anything.</summary>
    public StaticType Unresolved(StaticType callee)
    {
        if (callee.Kinds == Kinds.None)
            return callee;
        Body.NoteRun(Name);
        if (Body.Model.HasObjectReferences)
            Arguments.ForEach(NoteReplaceable);
        return StaticType.Unknown;
    }

    /// <summary>Gives what the overloads that might fit could return.</summary>
    /// <param name="title">What messages call the function.</param>
    /// <param name="overloads">Those of the nearest class come first.</param>
    /// <param name="mayHaveMore">Whether something unseen could take the call if none of these does.</param>
    public StaticType Choose(string title, List<Overload> overloads, bool mayHaveMore)
    {
        List<Overload> fitting = overloads.FindAll(overload => Fits(overload.Function.Signature));
        List<Overload> allowed = fitting.FindAll(Body.Members.Allows);

        // A method out of reach gives way to an inherited one, but 'new' does not.
        if (IsConstruction && fitting is [var nearest, ..] && SurelyFits(nearest.Function.Signature) && !allowed.Exists(overload => overload.Owner == nearest.Owner))
            allowed.Clear();

        // The nearest class with an overload that is sure to fit hides those of its ancestors.
        if (allowed.Find(overload => SurelyFits(overload.Function.Signature)) is { } sure)
            allowed = allowed[..(allowed.FindLastIndex(overload => overload.Owner == sure.Owner) + 1)];
        Body.ProbeAt(Span)?.AnswerCall(Span, new FunctionSymbol(Name, allowed.Count > 0 ? allowed : overloads));

        bool isDynamic = Body.Facts.IsDynamic(Name);
        if (allowed.Count > 0)
        {
            StaticType result = allowed.Aggregate(StaticType.Nothing, (all, overload) => all.Or(Run(overload.Function, isOnlyChoice: allowed.Count == 1)));
            return isDynamic && allowed.Exists(overload => overload.Function is ScriptFunction) ? StaticType.Unknown : result;
        }

        Unresolved(StaticType.Unknown);
        if (fitting.Count > 0 && !(mayHaveMore && Body.Model.DescendantsOf(fitting[0].Owner).Exists(type => type.Members.FindFunctions(Name).Length > 0)))
            return Body.Fault(Span, DiagnosticCode.NoAccess, $"{title} is {fitting[0].Function.Access.ToString().ToLowerInvariant()}", !isDynamic);

        // Every class inherits a constructor without parameters, which is seldom the one that was meant.
        IEnumerable<Overload> meant = overloads.Count > 1 && Name == "constructor" ? overloads.Where(overload => overload.Owner is ScriptClass { Parent: not null }) : overloads;
        return mayHaveMore ? StaticType.Unknown : ReportMismatch(title, [.. meant.Select(overload => overload.Function.Signature).DistinctBy(signature => signature.ToString())], !isDynamic);
    }

    public void Require(string title, ParameterList parameters)
    {
        Signature signature = SignatureOf(parameters);
        if (!Fits(signature))
            ReportMismatch(title, [signature], isCertain: true);
    }

    // A .NET collection is copied into an array for a function that wants one.
    private static bool Fits(Argument argument, Kinds accepted) => !argument.Type.CannotBe(accepted == Kinds.Array ? accepted | Kinds.Foreign : accepted);

    private bool Fits(Signature signature) => signature.TakesCount(Arguments.Count) && Arguments.Index().All(each => Fits(each.Item, signature.Accepted(each.Index)));

    private bool SurelyFits(Signature signature) => Arguments.Index().All(each => !each.Item.Type.MayBe(~signature.Accepted(each.Index)));

    private StaticType Run(Function function, bool isOnlyChoice)
    {
        foreach ((Argument argument, Parameter parameter) in Arguments.Zip(function.Signature.Parameters))
        {
            if (parameter.IsByReference)
                NoteReplaceable(argument);
        }

        switch (function)
        {
            case ScriptFunction script:
                Body.NoteRun(script.Code);
                return Body.Facts.ResultOf(script.Code);
            case NativeFunction native:
                if (isOnlyChoice && native.ChangedArgument >= 0 && Arguments[native.ChangedArgument] is var changed)
                    Body.Writes.RequireChangeable(changed.Meaning, changed.Syntax.Span);
                return NativeTypes.ResultOf(native, Body.Model.Program);
            default:
                return StaticType.Unknown;
        }
    }

    private void NoteReplaceable(Argument argument)
    {
        if (argument.Meaning.Symbol is VariableSymbol { Role: not VariableRole.Given } variable)
            Body.Facts.NoteStored(variable, StaticType.Unknown);
        else if (argument.Syntax is MemberSyntax member)
            Body.Facts.NoteBlindWrite(member.Name.Text);
    }

    private StaticType ReportMismatch(string title, Signature[] signatures, bool isCertain)
    {
        if (signatures is [var only] && only.TakesCount(Arguments.Count))
        {
            foreach ((int index, Argument argument) in Arguments.Index().Where(each => !Fits(each.Item, only.Accepted(each.Index))))
            {
                Parameter parameter = only.Parameters[index];
                string message = $"{title} takes {Errors.WithArticle(parameter.Type.Keyword())} for '{parameter.Name}', not {argument.Type.Describe()}";
                Body.Fault(argument.Syntax.Span, DiagnosticCode.WrongArgument, message, isCertain);
            }

            return StaticType.Unknown;
        }

        string given = string.Join(", ", Arguments.Select(argument => argument.Type.Keyword()));
        string note = HasReceiver ? ", the first being the value before the dot" : "";
        return Body.Fault(Span, DiagnosticCode.NoOverload, $"{title} cannot be called with ({given}); it takes {string.Join(" or ", signatures.AsEnumerable())}{note}", isCertain);
    }
}
