using System.Text;

namespace Ferite.Tests.Properties.Programs;

/// <summary>Writes a program that runs the same random code for many rounds, printing its state, and redefines some of it on the way.</summary>
internal sealed class ProgramWriter(Choices choose)
{
    private const int StatementsToRun = 25_000;

    private const string Prelude = """
        uses "console", "array", "string", "number";
        class Base { void v = 2; function attribute_missing(string name) return name.length(); function method_missing(...) return arguments()[0] + 1; }
        class A extends Base { number n; string s; array list = [1, 2, 3], grid = [[1, 2, 3], [4, 5, 6], [7, 8, 9]]; object next; function kind() return 1; }
        class modifies A { constructor(number n) { .n = n; .next = self; } function toString() return "A${.n}"; }
        class B extends A { number extra = 4; constructor(number n) { super(n + 1); } function kind() return super.kind() + .extra; }
        class C extends Base { object next; array grid = [[0, 0, 0], [0, 0, 0], [0, 0, 0]], list = [0, 0, 0]; string s = 'c'; number n; function kind() return 3; }
        class modifies C { static number made; constructor(number n) { .n = n; .next = self; C.made++; } function toString() return 'C' + .s.length(); }
        namespace N { number n = 5; array list = [3, 2, 1]; }
        global { number edge = 3; array edges = [9223372036854775807, -9223372036854775808, 3037000500, 2, -9223372036854775807, 4611686018427387904]; }
        global { number tick, gn = 1; boolean gb; string gs; array gl = [1, 2, 3], gg = [[1, 2, 3], [1, 2, 3], [1, 2, 3]], gt = ['x' => 1, 'y' => 2]; }
        global { object ga = new A(1), gc = new C(2), gf = closure (n) { return n + 1; }; array mixed = [1, 2.5, 'm', true, null, [1], 0]; void nothing; }
        function cut(string text) return text.length() > 12 ? text[-12..] : text;
        function show(void value) { Console.println(value isa string ? cut(value) : "$value"); }
        function filled(number count, number first) { array all; for (number i = 0; i < count; i++) all[] = first + i; return all; }
        function same(void value) return value;
        function swap(number &a, number &b) { number held = a; a = b; b = held; }
        function upTo(number count) { for (number i = 0; i < count; i++) deliver(i); }
        function sum(number depth, number total) return depth <= 0 ? total : depth + sum(depth - 1, total * 2);
        function pick(number n) return n; function pick(string s) return -1; function pick(void v) return -2;

        """;

    private static readonly Slot[] Globals =
    [
        new("tick", Sort.Number, IsWritable: false), new("C.made", Sort.Number), new("N.n", Sort.Number), new("gn", Sort.Number), new("gb", Sort.Truth),
        new("gs", Sort.Text), new("N.list", Sort.List), new("gl", Sort.List), new("gg", Sort.Grid), new("gt", Sort.Table), new("ga", Sort.Thing),
        new("gc", Sort.Thing), new("gf", Sort.Closure), new("nothing", Sort.Anything, IsWritable: false),
    ];

    private static readonly Slot[] Members = [new("self", Sort.Thing, IsWritable: false), new("self.n", Sort.Number), new("self.list", Sort.List), new("self.s", Sort.Text)];

    private readonly StatementWriter _statements = new(choose);
    private readonly List<Callable> _callables = [];
    private readonly StringBuilder _text = new(Prelude);

    private readonly List<string> _redefinitions =
    [
        "class modifies A { number extra = 7; }",
        "class modifies Base { function unknown(number n) return n * 2; }",
        "class modifies A { rename kind oldKind; function kind() return .oldKind() + 0.5; }",
        "function pick(array a) return a.size();",
        "function same(number n) return n + 1;",
        "namespace modifies Number { function abs(number n) return 5; }",
    ];

    public string Write()
    {
        for (int count = choose.Between(2, 6); count > 0; count--)
            WriteCallable();
        var at = new Surroundings([.. Globals], _callables, new Meter(900));
        bool inFunction = choose.Percent(50);
        _text.Append(inFunction ? "function main() {\n" : "");
        _text.Append("object b = new B(2);\n");
        if (_statements.Expressions.HasLongLists)
            _text.Append("gl = filled(40, 1); N.list = filled(64, 0.5); ga.list = gl; b.list = filled(30, -9); gg[1] = filled(66, 0); gc.grid = [gl, N.list, gl];\n");
        at.Slots.Add(new Slot("b", Sort.Thing));
        for (int count = 0; count < 4; count++)
            _text.Append(Guarded(_statements.Declaration(at), at.Slots[^1]));

        _text.Append("for (tick = 0; tick < rounds; tick++) {\n");

        // Unlike a branch that is first taken late, this reaches the overflow checks of code that stays compiled.
        _text.Append("if (tick > " + choose.Of("rounds / 2", "rounds - 7") + ") edge = edges[(tick + " + choose.Of("0", "1", "2", "3", "4", "5") + ") % 6];\n");
        for (int count = choose.Between(2, 5); count > 0; count--)
            _text.Append("iferr {\n" + _statements.Several(at.Inner() with { Depth = 0 }, 4) + "} fix { Console.println(\"${err.str} ${err.backtrace}\"); }\n");
        foreach (string redefinition in _redefinitions.Where(_ => choose.Percent(30)))
            _text.Append("if (tick == " + choose.Of($"{choose.Between(3, 22)}", "rounds - 3") + ") eval('" + redefinition.Replace("'", "\\'", StringComparison.Ordinal) + "');\n");
        foreach (Slot slot in at.Slots.Where(slot => slot.Sort != Sort.Closure))
            _text.Append(slot.Sort == Sort.Thing ? $"show([{slot.Name}.n, {slot.Name}.list, {slot.Name}.grid, cut({slot.Name}.s)]);\n" : $"show({slot.Name});\n");
        _text.Append(inFunction ? "}\n} main();\n" : "}\n");
        return _text + $"global {{ number rounds = {Math.Clamp(StatementsToRun / (at.Meter.Spent + 20), 26, 300)}; }}\nConsole.println('done');\n";
    }

    /// <summary>Declares a variable with a safe value first, since its random value may raise.</summary>
    private static string Guarded(string declaration, Slot slot)
    {
        string type = declaration[..declaration.IndexOf(' ', StringComparison.Ordinal)];
        return $"{type} {slot.Name} = {Globals.Last(global => global.Sort == slot.Sort).Name};\niferr {{ {declaration[(type.Length + 1)..]} }} fix {{ }}\n";
    }

    private void WriteCallable()
    {
        Slot[] parameters = [.. Enumerable.Range(0, choose.Between(0, 4)).Select(_ => Parameter())];
        var callable = new Callable(_statements.NewName("f"), choose.Percent(40), parameters, _statements.AnySort(), 0);
        string header = $"function {callable.Name}({string.Join(", ", parameters.Select(slot => $"{_statements.TypeOf(slot.Sort)} {(slot.IsReference ? "&" : "")}{slot.Name}"))})";
        int cost = 0;
        string Definition(string owner, bool callsParent = false)
        {
            var at = new Surroundings([.. Globals, .. callable.IsMethod ? Members : [], .. parameters], _callables, new Meter(100)) { Result = callable.Result };
            string parent = callsParent ? $"super.{callable.Name}({string.Join(", ", parameters.Select(slot => slot.Name))});\n" : "";
            string function = $"{header} {{\n{parent}{_statements.Several(at, choose.Of(0, 1, 2, 5))}{_statements.Return(at)} }}";
            cost = Math.Max(cost, at.Meter.Spent + 1 + (callsParent ? cost : 0));
            return callable.IsMethod ? $"class modifies {owner} {{ {function} }}\n" : function + "\n";
        }

        _text.Append(Definition("A"));
        if (callable.IsMethod)
            _text.Append(Definition("C")).Append(choose.Percent(50) ? Definition("B", callsParent: choose.Percent(50)) : "");
        _redefinitions.Add(Definition(choose.Of("A", "C")).Replace('\n', ' '));
        _callables.Add(callable with { Cost = cost });
    }

    private Slot Parameter() => choose.Percent(15)
        ? new Slot(_statements.NewName("p"), Sort.Anything, IsWritable: false)
        : new Slot(_statements.NewName("p"), _statements.AnySort(), IsReference: choose.Percent(25));
}
