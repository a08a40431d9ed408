namespace Ferite.Tests.Properties.Programs;

/// <summary>Writes statements, one on each line, so that <see cref="Reducer"/> can take them out.</summary>
internal sealed class StatementWriter
{
    public const int ClosureCost = 12;

    private const int MaxDepth = 3;

    private readonly Choices _choose;
    private int _names;

    public StatementWriter(Choices choose)
    {
        _choose = choose;
        Expressions = new ExpressionWriter(choose, this);
    }

    public ExpressionWriter Expressions { get; }

    private int LongestList => Expressions.HasLongLists ? 70 : 9;

    public Sort AnySort() => _choose.Of(
        Sort.Number, Sort.Number, Sort.Number, Sort.Number, Sort.Number, Sort.Truth, Sort.Text, Sort.Text, Sort.List, Sort.List, Sort.List, Sort.Grid, Sort.Table, Sort.Thing, Sort.Thing, Sort.Closure);

    public string NewName(string prefix) => prefix + ++_names;

    public string TypeOf(Sort sort) => _choose.Percent(20) ? "void" : sort switch
    {
        Sort.Number => "number",
        Sort.Truth => "boolean",
        Sort.Text => "string",
        Sort.List or Sort.Grid or Sort.Table => "array",
        Sort.Thing or Sort.Closure => "object",
        _ => "void",
    };

    public string Several(Surroundings at, int most) => string.Concat(Enumerable.Range(0, _choose.Between(Math.Min(most, 1), most)).Select(_ => One(at) + "\n"));

    public string Declaration(Surroundings at)
    {
        var slot = new Slot(NewName("v"), AnySort());
        string text = $"{TypeOf(slot.Sort)} {slot.Name} = {Storable(slot.Sort, at)};";
        at.Slots.Add(slot);
        return text;
    }

    public string Return(Surroundings at) => $"return {Storable(at.Result.Value, at)};";

    public string Closure(Surroundings at)
    {
        var parameter = new Slot(NewName("c"), Sort.Number);
        Surroundings inside = at.Inner(parameter) with { Meter = new Meter(ClosureCost), Callables = [], Repetitions = 1, InLoop = false, InvokesClosures = false, Result = Sort.Number };
        return $"(closure ({_choose.Of("", "number ")}{parameter.Name}) {{ {Several(inside, 2).Replace('\n', ' ')}{Return(inside)} }})";
    }

    /// <summary>Keeps texts short, and most numbers finite.</summary>
    private string Storable(Sort sort, Surroundings at) => sort switch
    {
        Sort.Text => _choose.Percent(30) ? Expressions.Place(sort, at) : $"cut({Expressions.Of(sort, at)})",
        Sort.Number when _choose.Percent(35) => $"{Expressions.Of(sort, at)} % 1009",
        _ => Expressions.Of(sort, at),
    };

    private string Block(Surroundings at, params Slot[] added) => $"{{\n{Several(at.Inner(added), 3)}}}";

    private string One(Surroundings at)
    {
        at.Meter.Spent += at.Repetitions;
        int nesting = at.Depth < MaxDepth && at.Meter.Spent < at.Meter.Budget ? 1 : 0;
        string Number() => Expressions.Of(Sort.Number, at);
        string Truth() => Expressions.Of(Sort.Truth, at, 1);
        return _choose.Weighted(
            (8, () => Declaration(at)),
            (12, () => Assignment(AnySort(), at)),
            (10, () => $"{Expressions.Place(Sort.Number, at, 2)} {_choose.Of("+=", "+=", "+=", "-=", "-=", "*=", "|=", "&=", ">>=")} {Number()};"),
            (2, () => $"{Expressions.Place(Sort.Number, at, 2)}{_choose.Of("++", "--", " /= 2", " %= 97")};"),
            (3, () => $"{Expressions.Place(Sort.Text, at)} += {Expressions.Piece(at)};"),
            (1, () => $"{Expressions.Place(Sort.Text, at)} =~ s/a/1/g;"),
            (6, () => ChangeArray(at)),
            (6, () => Expressions.Call(at, 1) is { } call ? call + ";" : null),
            (6, () => $"show({Expressions.Of(Sort.Anything, at)});"),
            (1, () => $"if ({Expressions.Late()}) raise new Error('planned', {Number()} % 100);"),
            (1, () => $"if ({Expressions.Late()}) {Expressions.Place(_choose.Of(Sort.Number, Sort.Truth), at)} = {_choose.Of("'text'", "null", "[]")};"),
            (at.InLoop ? 3 : 0, () => $"if ({Truth()}) {_choose.Of("break", "continue")};"),
            (at.Result is null ? 0 : 2, () => $"if ({Truth()}) {Return(at)}"),
            (6 * nesting, () => $"if ({Truth()}) {Block(at)}" + _choose.Of<Func<string>>(() => "", () => $" else {Block(at)}", () => $" else if ({Truth()}) {Block(at)}")()),
            (9 * nesting, () => Loop(at)),
            (1 * nesting, () => Switch(at)),
            (3 * nesting, () => $"iferr {Block(at)} fix {{\nshow(err.str);\n{Several(at.Inner(), 1)}}}" + (_choose.Percent(30) ? $" else {Block(at)}" : "")),
            (1 * nesting, () => $"monitor {Block(at)} handle (failure) {{\nshow(failure.num);\n}}"));
    }

    private string Assignment(Sort sort, Surroundings at) => $"{Expressions.Place(sort, at, 2)} = {Storable(sort, at)};";

    private string ChangeArray(Surroundings at)
    {
        string list = Expressions.Place(Sort.List, at), table = Expressions.Place(Sort.Table, at), number = Expressions.Of(Sort.Number, at, 1);
        string plain = Expressions.Place(Sort.List, at, 0), grid = Expressions.Place(Sort.Grid, at, 0), key = Expressions.Key(at);

        // The list whose size is tested must be the one that grows.
        if (list.Contains("++", StringComparison.Ordinal))
            list = plain;
        return _choose.Of(
            $"if ({list}.size() < {LongestList}) {list}[] = {number};",
            $"if ({list}.size() < {LongestList}) {_choose.Of($"{list}.push(", $"Array.unshift({list}, ")}{number});",
            $"if ({plain}.size() > 3) show({plain}.{_choose.Of("pop", "shift")}());",
            $"if ({grid}.size() < 5) {grid}[] = {list};",
            $"{table}[{key}] = {number};",
            $"if ({table}.keyExists({key})) {table}.del({key});",
            $"swap({Expressions.Place(Sort.Number, at, 2)}, {Expressions.Place(Sort.Number, at, 2)});");
    }

    private string Loop(Surroundings at)
    {
        int count = _choose.Between(2, 7);
        string i = NewName("i");
        var counter = new Slot(i, Sort.Number, IsWritable: false);
        Surroundings body = at with { Repetitions = at.Repetitions * count, InLoop = true };
        Surroundings block = body with { InLoop = false, Result = null };
        return _choose.Weighted(
            (5, () => $"for ({TypeOf(Sort.Number)} {i} = 0; {i} < {count}; {i}++) {Block(body, counter)}"),
            (1, () => $"for (number {i} = {count}; {i} > 0; {i} -= {_choose.Of("1", "2", "1.5")}) {Block(body, counter)}"),
            (1, () => $"for (number {i} = 9223372036854775807 - tick % 40; {i} > 0 && {i} < 9223372036854775807; {i} += 7) {Block(body, counter)}"),
            (1, () => $"for (number {i} = 0; {i} < Array.size({Expressions.Place(Sort.List, at)}) && {i} < 7; {i}++) {Block(body, counter)}"),
            (1, () => $"number {i} = 0; while ({i}++ < {count}) {Block(body, counter)}"),
            (1, () => $"number {i} = 0; do {Block(body, counter)} while (++{i} < {count});"),
            (2, () => $"upTo({count}) using ({i}) {Block(block, counter)};"),
            (2, () => $"Array.each({Expressions.Of(Sort.List, at, 1)}) using ({i}) {Block(block with { Repetitions = at.Repetitions * LongestList }, counter)};"),
            (3, () => Sweep(at, counter)));
    }

    /// <summary>A loop over a list by position, whose body may replace or shorten the list.</summary>
    private string Sweep(Surroundings at, Slot counter)
    {
        string list = Expressions.Place(Sort.List, at), i = counter.Name;
        Surroundings body = at.Inner(counter, new Slot($"{list}[{i}]", Sort.Number)) with { Repetitions = at.Repetitions * LongestList, InLoop = true };
        return $"for (number {i} = 0; {i} < {list}.size(); {i}++) {{\n{Several(body, 2)}}}";
    }

    private string Switch(Surroundings at)
    {
        // In a switch, continue starts the switch again, and might do so for ever.
        string Case(string label) => $"{label}:\n{Block(at with { InLoop = false })}\n{(_choose.Percent(70) ? "break;\n" : "")}";
        return $"switch ({Expressions.Of(Sort.Number, at, 1)} % 4) {{\n{Case("case 0")}{Case($"case {Expressions.Of(Sort.Number, at, 0)}")}{Case("default")}}}";
    }
}
