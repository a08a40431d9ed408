using System.Text;
using CsCheck;
using Ferite.Hosting;
using Ferite.Tests.Support;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Properties;

/// <summary>Arrays are copied lazily. Whatever is assigned, nested, passed or changed, they must behave as values.</summary>
public class ArrayAliasingTests
{
    private const int MaxWeight = 300;

    private const string Prelude = """
        uses "array";
        class Box { array held; function get() return .held; }
        global { array shared; }
        function grown(array copy, number n) { copy[] = n; return copy; }
        function grow(array &target, number n) { target[] = n; }
        function growBySize(array &target, array before) { target[] = 0; target[] = before.size(); }
        function keep(array lent) { shared = lent; }
        function same(void value) return value;

        """;

    private static readonly string[] Variables = ["a", "b", "captured", "box.held", "shared"];

    private static readonly Gen<Step[]> Steps =
        Gen.Select(Gen.Int[0, 28], Gen.Int[0, 999], Gen.Int[0, 999], Gen.Int[0, 99], (kind, target, source, number) => new Step(kind, target, source, number)).Array[1, 50];

    [TestCase(FeriteCompilation.Never, 600, 1)]
    [TestCase(FeriteCompilation.Eager, 10, 5)]
    public void ArraysFollowTheModel(FeriteCompilation mode, int samples, int runs) => Steps.Holds(samples, steps =>
    {
        (string script, string expected) = Write(steps);
        using var engine = new TestEngine(new FeriteOptions { Compilation = mode });
        ScriptScope scope = engine.Engine.CreateScope();
        engine.Source(Prelude + script).Execute(scope);
        for (int run = 0; run < runs; run++)
            Seeded.Same((object)engine.Engine.Execute("run()", scope), expected);
    }, steps => Write(steps).Script);

    /// <summary>Prints only at the end, since printing lends the arrays and could hide a missing copy.</summary>
    private static (string Script, string Expected) Write(Step[] steps)
    {
        var script = new StringBuilder("function run() {\narray a, b, captured; object box = new Box(), read = closure { return captured; }; shared = [];\n");
        ArrayModel state = Variables.Aggregate(ArrayModel.Empty, (all, _) => all.Add(ArrayModel.Empty));
        foreach (Step step in steps)
        {
            int[] target = Choose(state, step.Target), source = Choose(state, step.Source);
            string name = Spell(state, target), sourceName = Spell(state, source);
            if (step.Kind == 19)
            {
                script.Append("keep(" + sourceName + ");\n");
                state = state.Set(Variables.Length - 1, state.Get(source));
                continue;
            }

            string from = sourceName == "captured" && step.Number % 2 == 0 ? "read.invoke()" : sourceName == "box.held" && step.Number % 2 == 0 ? "box.get()" : sourceName;
            if (Apply(step, name, state.Get(target), from, state.Get(source)) is ({ } statement, { Weight: <= MaxWeight } changed))
            {
                script.Append(statement + "\n");
                state = state.Replace(target, changed);
            }
        }

        return (script + $"return '' + [{string.Join(", ", Variables)}];\n}}", state.ToString());
    }

    private static (string Statement, ArrayModel Changed) Apply(Step step, string name, ArrayModel target, string from, ArrayModel source)
    {
        int n = step.Number, position = n % Math.Max(target.Count, 1), first = n % Math.Max(source.Count, 1), last = n / 7 % Math.Max(source.Count, 1);
        string key = "k" + n % 4;
        int keyed = target.PositionOf(key);

        // Long arrays of one kind are stored compactly, until something else gets into them.
        object Scalar(int i) => (n % 4) switch { 0 => i + 0.5, 1 => i % 2 == 0, _ => i };
        string scalarOfI = (n % 4) switch { 0 => "i + 0.5", 1 => "i % 2 == 0", _ => "i" };
        ArrayModel Filled(ArrayModel start) => Enumerable.Range(0, n).Aggregate(start, (all, i) => all.Add(Scalar(i)));
        return step.Kind switch
        {
            0 or 1 => ($"{name} = {from};", source),
            2 => ($"{name} = same({from});", source),
            3 => ($"{name}[] = {from};", target.Add(source)),
            4 => ($"{name}.push({from});", target.Add(source)),
            5 => ($"{name} = [{from}, '{key}' => {from}];", ArrayModel.Empty.Add(source).Add(source, key)),
            6 => ($"{name} = grown({from}, {n});", source.Add(n)),
            7 => ($"grow({name}, {n});", target.Add(n)),
            8 => ($"growBySize({name}, {from});", target.Add(0).Add(source.Count)),
            9 => ($"Array.each({from}) using (value) {{ {name}[] = value; return true; }};", Enumerable.Range(0, source.Count).Aggregate(target, (all, i) => all.Add(source[i]))),
            10 => ($"Array.unshift({name}, {n});", target.Insert(0, n)),
            11 when target.Count > 0 => ($"{name}.shift();", target.Remove(0)),
            12 when target.Count > 0 => ($"Array.pop({name});", target.Remove(target.Count - 1)),
            13 when target.Count > 0 => ($"{name}.del({Subscript(target, position)});", target.Remove(position)),
            14 when source.Count > 0 => ($"{name} = {from}[{first}..{last}];", source.Slice(first, last)),
            15 when keyed < 0 => ($"{name}['{key}'] = {n};", target.Add(n, key)),
            15 when target[keyed] is int => ($"{name}['{key}'] = {n};", target.Set(keyed, n)),
            16 when keyed < 0 => ($"{name}['{key}'] = {from};", target.Add(source, key)),
            17 when target.Count > 0 && target[position] is int old => ($"{name}[{position - target.Count}] += {n};", target.Set(position, old + n)),
            18 when target.Count > 0 && target[position] is int or double => ($"{name}[{position}] = {n};", target.Set(position, n)),
            20 or 21 => ($"{name} = []; for (number i = 0; i < {n}; i++) {name}[] = {scalarOfI};", Filled(ArrayModel.Empty)),
            22 => ($"for (number i = 0; i < {n}; i++) {name}.push({scalarOfI});", Filled(target)),
            23 => ($"{name} = {Filled(ArrayModel.Empty)};", Filled(ArrayModel.Empty)),
            24 => ($"{name}[] = {ArrayModel.Print(Scalar(n))};", target.Add(Scalar(n))),
            25 when target.Count > 0 && target[position] is int or double => ($"{name}[{position}] = {n}.25;", target.Set(position, n + 0.25)),
            26 when target.Count > 0 && target[position] is bool truth => ($"{name}[{position}] = !{name}[{position}];", target.Set(position, !truth)),
            27 when target.Count > n => ($"for (number i = 0; i < {n}; i++) {name}.shift();", Enumerable.Range(0, n).Aggregate(target, (rest, _) => rest.Remove(0))),
            28 => ($"{name} = []; for (number i = 0; i < {n}; i++) {name}[\"k$i\"] = i;", Enumerable.Range(0, n).Aggregate(ArrayModel.Empty, (all, i) => all.Add(i, $"k{i}"))),
            _ => ($"{name}[] = {n};", target.Add(n)),
        };
    }

    /// <summary>The path to a variable, or to an array somewhere inside it.</summary>
    private static int[] Choose(ArrayModel state, int choice)
    {
        int[][] paths = [.. Paths(state, [choice % Variables.Length])];
        return paths[choice % 2 == 0 ? 0 : choice / 10 % paths.Length];
    }

    private static IEnumerable<int[]> Paths(ArrayModel state, int[] path)
    {
        ArrayModel array = state.Get(path);
        return Enumerable.Range(0, array.Count).Where(position => array[position] is ArrayModel).SelectMany(position => Paths(state, [.. path, position])).Prepend(path);
    }

    private static string Spell(ArrayModel state, int[] path) =>
        path.Length == 1 ? Variables[path[0]] : $"{Spell(state, path[..^1])}[{Subscript(state.Get(path[..^1]), path[^1])}]";

    private static string Subscript(ArrayModel array, int position) => array.KeyAt(position) is { } key ? $"'{key}'" : $"{position}";

    private sealed record Step(int Kind, int Target, int Source, int Number);
}
