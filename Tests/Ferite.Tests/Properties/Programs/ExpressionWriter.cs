namespace Ferite.Tests.Properties.Programs;

/// <summary>Writes expressions that mostly succeed, and now and then overflow, change their kind or raise.</summary>
internal sealed class ExpressionWriter(Choices choose, StatementWriter statements)
{
    // Some programs keep to small integers until late, so that compiled code has assumptions to lose.
    private readonly int _wildness = choose.Of(0, 1, 3, 8);

    /// <summary>Long lists of one kind of number are stored compactly.</summary>
    public bool HasLongLists { get; } = choose.Percent(50);

    public string Of(Sort sort, Surroundings at, int depth = 2) => sort switch
    {
        Sort.Number => Number(at, depth),
        Sort.Truth => Truth(at, depth),
        Sort.Text => Text(at, depth),
        Sort.Anything => Anything(at, depth),
        _ when depth <= 0 => Place(sort, at, 0, isWritten: false),
        _ => choose.Weighted((6, () => Place(sort, at, depth, isWritten: false)), (3, () => Fresh(sort, at, depth - 1)), (3, () => Shared(sort, at, depth - 1))),
    };

    public string Place(Sort sort, Surroundings at, int depth = 1, bool isWritten = true)
    {
        Slot[] slots = [.. at.Slots.Where(slot => slot.Sort == sort && (slot.IsWritable || !isWritten))];
        string Owner(Sort outer) => Place(outer, at, depth - 1, isWritten);
        return choose.Weighted(
            (6, () => choose.Of(slots[^Math.Min(slots.Length, 3)..]).Name),
            (2, () => choose.Of(slots).Name),
            (depth > 0 ? 3 : 0, () => FieldOf(sort) is { } field ? $"{Place(Sort.Thing, at, depth - 1, isWritten: false)}.{field}" : null),
            (depth > 0 ? 4 : 0, () => sort switch
            {
                Sort.Number when choose.Percent(25) => $"{Owner(Sort.Table)}['{choose.Of("x", "y")}']",
                Sort.Number when choose.Percent(30) => $"{Owner(Sort.Grid)}[{Position(at)}][{Position(at)}]",
                Sort.Number when choose.Percent(25) && Place(Sort.List, at, 0, isWritten) is var list => $"{list}[{Number(at, 0)} % {list}.size()]",
                Sort.Number => $"{Owner(Sort.List)}[{Position(at)}]",
                Sort.List => $"{Owner(Sort.Grid)}[{Position(at)}]",
                _ => null,
            }));
    }

    public string Call(Surroundings at, int depth, Sort? result = null)
    {
        Callable[] fitting = [.. at.Callables.Where(callable => result is null || callable.Result == result)];
        if (fitting.Length == 0 || choose.Of(fitting) is var callee && !at.TrySpend(callee.Cost))
            return null;
        string receiver = callee.IsMethod ? Of(Sort.Thing, at, depth) + "." : "";
        return $"{receiver}{callee.Name}({string.Join(", ", callee.Parameters.Select(parameter => parameter.IsReference ? Place(parameter.Sort, at) : Of(parameter.Sort, at, depth)))})";
    }

    /// <summary>Short enough to be appended any number of times.</summary>
    public string Piece(Surroundings at) => choose.Weighted((3, TextLiteral), (2, () => $"({Number(at, 1)} % 100)"), (1, () => $"cut({Text(at, 1)})"));

    public string Key(Surroundings at) => choose.Percent(50) ? $"'{choose.Of("p", "q", "r")}'" : $"'k' + {Number(at, 0)} % 3";

    public string Late() => choose.Of($"tick > {choose.Between(2, 22)}", $"tick == {choose.Between(2, 22)}", $"tick % {choose.Between(3, 11)} == 2", "tick > rounds - 4");

    public string Fresh(Sort sort, Surroundings at, int depth) => sort switch
    {
        Sort.List when HasLongLists && choose.Percent(70) && at.TrySpend(8) => $"filled({choose.Of(31, 32, 40, 63, 66)}, {Number(at, depth)})",
        Sort.List when choose.Percent(20) => $"{Place(sort, at)}[{choose.Of("0..2", "2..0", "..", "-3..")}]",
        Sort.List => $"[{string.Join(", ", Enumerable.Range(0, choose.Between(3, 5)).Select(_ => choose.Percent(50) ? Literal() : Number(at, depth)))}]",
        Sort.Grid => $"[{Of(Sort.List, at, depth)}, {Of(Sort.List, at, depth)}, {Of(Sort.List, at, depth)}]",
        Sort.Table => $"['x' => {Number(at, depth)}, 'y' => {Number(at, depth)}]",
        Sort.Thing => $"(new {choose.Of("A", "B", "C")}({Number(at, depth)}))",
        _ => at.InvokesClosures ? statements.Closure(at) : null,
    };

    private static string FieldOf(Sort sort) => sort switch
    {
        Sort.Number => "n",
        Sort.Text => "s",
        Sort.List => "list",
        Sort.Grid => "grid",
        Sort.Thing => "next",
        _ => null,
    };

    /// <summary>The forms that every sort has.</summary>
    private string Shared(Sort sort, Surroundings at, int depth) => choose.Weighted(
        (4, () => Call(at, depth, sort)),
        (2, () => $"({Truth(at, depth)} ? {Of(sort, at, depth)} : {Of(sort, at, depth)})"),
        (1, () => $"({Late()} ? {Of(sort, at, depth)} : {Of(sort, at, depth)})"),
        (1, () => $"same({Of(sort, at, depth)})"),
        (1, () => sort == Sort.Text ? null : $"({Place(sort, at)} = {Of(sort, at, depth)})"));

    private string Literal() => choose.Percent(_wildness * 3) ? OddNumber() : $"{choose.Between(-3, 12)}";

    private string OddNumber() => choose.Of(
        "0.5", "-2.25", "3.0", "0.0000005", "1e18", "0", "-1", "true", "2147483647", "4294967296", "3037000500", "4611686018427387904", "9223372036854775807", "-9223372036854775808");

    private string TextLiteral() => choose.Of("''", "'a'", "'b'", "'ab'", "'é'", "'12'");

    private string Position(Surroundings at) => choose.Weighted(
        (20, () => choose.Of("0", "1", "2", "-1")), (20, () => $"{Number(at, 0)} % 3"), (3, () => $"{Place(Sort.Number, at, 0)}++ % 3"), (1, () => $"{Late()} ? {choose.Of("99", "1.5", "-4")} : 1"));

    private string Number(Surroundings at, int depth)
    {
        if (depth <= 0)
            return choose.Percent(30) ? Literal() : Place(Sort.Number, at, 0, isWritten: false);
        string Operand() => Number(at, depth - 1);
        return choose.Weighted(
            (4, Literal),
            (16, () => Place(Sort.Number, at, 2, isWritten: false)),
            (18, () => $"({Operand()} {choose.Of("+", "+", "-", "*")} {Operand()})"),
            (5, () => choose.Percent(50) ? $"(edge {choose.Of("+", "-", "*", "/")} {Operand()})" : $"({Operand()} {choose.Of("+", "-", "*")} edge)"),
            (4, () => $"({Operand()} {choose.Of("/", "%")} {choose.Of("2", "7", "-1", "-4", "1000", $"({Operand()} | 1)", choose.Percent(20) ? Operand() : "3")})"),
            (3, () => $"({Operand()} {choose.Of("&", "|", "^", "<<", ">>")} {Operand()})"),
            (2, () => $"({choose.Of("-", "+")} {Operand()})"),
            (2, () => $"({Late()} ? {OddNumber()} : {Operand()})"),
            (3, () => choose.Percent(50) ? $"({Place(Sort.Number, at)}{choose.Of("++", "--")})" : $"({choose.Of("++", "--")}{Place(Sort.Number, at)})"),
            (2, () => $"({Place(Sort.Number, at)} {choose.Of("+=", "-=", "^=")} {Operand()})"),
            (1, () => $"({Truth(at, depth - 1)} + {Operand()})"),
            (3, () => choose.Percent(50) ? $"Array.size({Of(Sort.List, at, depth - 1)})" : $"{Place(choose.Of(Sort.List, Sort.Table), at)}.size()"),
            (2, () => $"String.length({Text(at, depth - 1)})"),
            (2, () => $"Number.{choose.Of("abs", "round", "floor")}({Operand()})"),
            (1, () => $"Number.sqrt(+ {Operand()})"),
            (3, () => at.InvokesClosures && at.TrySpend(StatementWriter.ClosureCost) ? $"{Of(Sort.Closure, at, 0)}.invoke({Operand()})" : null),
            (2, () => $"{Of(Sort.Thing, at, depth - 1)}.{choose.Of("extra", "v", "kind()", $"unknown({Operand()})")}"),
            (2, () => $"pick({Anything(at, depth - 1)})"),
            (1, () => at.TrySpend(5) ? $"sum({Operand()} & 3, {Operand()})" : null),
            (1, () => at.TrySpend(10) ? $"eval('return gn++ % 9 + {Literal()};')" : null),
            (12, () => Shared(Sort.Number, at, depth - 1)));
    }

    private string Truth(Surroundings at, int depth)
    {
        string Comparison(Sort sort) => $"({Of(sort, at, depth - 1)} {choose.Of("<", "<=", ">", ">=", "==", "!=")} {Of(sort, at, depth - 1)})";
        return depth < 0 ? Place(Sort.Truth, at, 0, isWritten: false) : choose.Weighted(
            (10, () => Comparison(Sort.Number)),
            (3, () => Comparison(choose.Of(Sort.Text, Sort.Anything, Sort.List, Sort.Thing))),
            (2, () => Place(Sort.Truth, at, 0, isWritten: false)),
            (2, () => $"({Late()})"),
            (4, () => $"({Truth(at, depth - 1)} {choose.Of("&&", "||")} {Of(choose.Of(Sort.Truth, Sort.Truth, Sort.Anything), at, depth - 1)})"),
            (2, () => $"(!{Of(choose.Of(Sort.Truth, Sort.Number, Sort.Anything), at, depth - 1)})"),
            (1, () => $"({Anything(at, depth - 1)} isa {choose.Of("number", "string", "array", "object", "boolean", "void")})"),
            (1, () => $"({Of(Sort.Thing, at, depth - 1)} instanceof {choose.Of("A", "B", "C")})"),
            (1, () => $"{Place(Sort.Table, at)}.keyExists({Key(at)})"),
            (1, () => $"({Text(at, depth - 1)} =~ m/[ab]1?/)"),
            (1, () => Call(at, depth - 1, Sort.Truth)));
    }

    private string Text(Surroundings at, int depth) => choose.Weighted(
        (2, TextLiteral),
        (5, () => Place(Sort.Text, at, depth, isWritten: false)),
        (depth > 0 ? 4 : 0, () => $"({Text(at, depth - 1)} + {Of(choose.Of(Sort.Text, Sort.Number, Sort.Anything), at, depth - 1)})"),
        (depth > 0 ? 2 : 0, () => $"\"<${{{Anything(at, depth - 1)}}}|${{{Number(at, depth - 1)}}}>\""),
        (depth > 0 ? 2 : 0, () => $"({Text(at, depth - 1)} + 'xyz')[{choose.Of(Position(at), "1..2", "-1..-3")}]"),
        (depth > 0 ? 1 : 0, () => $"({Place(Sort.Text, at)} += {Piece(at)})"),
        (depth > 0 ? 3 : 0, () => Shared(Sort.Text, at, depth - 1)));

    private string Anything(Surroundings at, int depth) => choose.Weighted(
        (8, () => Of(choose.Of(Sort.Number, Sort.Number, Sort.Number, Sort.Text, Sort.Truth, Sort.List, Sort.Thing), at, depth)),
        (4, () => Place(Sort.Anything, at, 0, isWritten: false)),
        (1, () => $"{Place(Sort.Table, at)}[{Key(at)}]"),
        (2, () => $"mixed[{choose.Of("tick / 7 % 7", "tick % 7")}]"),
        (depth > 0 ? 2 : 0, () => $"({Late()} ? {Anything(at, depth - 1)} : {Number(at, depth - 1)})"),
        (depth > 0 ? 2 : 0, () => Call(at, depth - 1)));
}
