namespace Ferite.Compiler.Analysis;

/// <summary>An operation of up to three operands that is left to the runtime, in compiled code too.</summary>
internal sealed class Intrinsic(Func<Frame, Value, Value, Value, Value> apply, bool hasEffects = false)
{
    public Func<Frame, Value, Value, Value, Value> Apply { get; } = apply;

    public bool HasEffects { get; } = hasEffects;

    public static Intrinsic Slice => new(static (_, target, from, to) => Indexing.Slice(target, from, to));

    public static Intrinsic InstanceOf => new(static (frame, value, type, _) => Dispatch.IsInstanceOf(frame, value, type));

    public static Intrinsic Eval => new(static (frame, code, _, _) => frame.Program.Loader.Eval(frame, code), hasEffects: true);

    public static Intrinsic Include => new(static (frame, name, _, _) => frame.Program.Loader.Include(frame, name), hasEffects: true);

    public static Intrinsic GetError => new(static (frame, _, _, _) => frame.GetError());

    public static Intrinsic SetError => new(
        static (frame, error, _, _) =>
        {
            frame.Thread.Error = error.Ref as Instance ?? (error.IsNull ? null : throw Errors.WrongAssignment("err", "object", error));
            return error;
        },
        hasEffects: true);

    /// <summary><c>super</c> in a namespace.</summary>
    public static Intrinsic EnclosingNamespace => new(static (frame, _, _, _) => Value.Of(frame.Function.Owner.Enclosing));

    /// <summary>Keeps a value that is put into a swap's replacement from being read as escapes.</summary>
    public static Intrinsic EscapeReplacement => new(static (frame, value, _, _) => TextForm.Of(frame, value).Replace("\\", "\\\\", StringComparison.Ordinal), hasEffects: true);

    /// <summary>Takes the subject and, unless the pattern is fixed, its text.</summary>
    public static Intrinsic Match(Pattern? fixedPattern, string flags) => new(
        (frame, subject, text, _) => RegexOperator.Match(frame, subject, fixedPattern ?? frame.Program.Engine.Patterns.Get(text.AsString, flags)),
        hasEffects: true);

    /// <summary>Takes a reference to the subject, the pattern's text and the replacement.</summary>
    public static Intrinsic Swap(Pattern? fixedPattern, string flags) => new(
        (frame, subject, text, replacement) =>
        {
            var place = (Reference)subject.Ref!;
            Pattern pattern = fixedPattern ?? frame.Program.Engine.Patterns.Get(text.AsString, flags);
            Value swapped = RegexOperator.Swap(frame, place.Get(frame), pattern, replacement.AsString, flags.Contains('g'), flags.Contains('e'));
            if (!swapped.IsVoid)
                place.Set(frame, swapped);
            return !swapped.IsVoid;
        },
        hasEffects: true);
}
