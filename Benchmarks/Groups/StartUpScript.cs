namespace Ferite.Benchmarks.Groups;

/// <summary>A script whose code runs only once.</summary>
internal sealed record StartUpScript(string Name, string Title, string Text, string Output, double MostAgainstBare)
{
    public const string Greeting = "Hello, world";

    public static IReadOnlyList<StartUpScript> All { get; } =
    [
        new("hello", "Hello world", $"uses \"console\";\nConsole.println(\"{Greeting}\");\n", Greeting, 2.5),
        Classes(300),
    ];

    private static StartUpScript Classes(int count)
    {
        IEnumerable<int> numbers = Enumerable.Range(1, count);
        IEnumerable<string> classes = numbers.Select(n => $$"""
            class Item{{n}} {
                number amount;
                string label;
                function constructor(number amount) { .amount = amount; .label = "item $amount"; }
                function add(number more) { .amount += more; return self; }
                function weight() { return .amount * {{n}} + .label.length(); }
            }
            """);
        IEnumerable<string> uses = numbers.Select(n => $"object item{n} = new Item{n}({n});\ntotal += item{n}.add(2).weight();");
        string text = string.Join('\n', ["uses \"console\", \"string\";", .. classes, "number total = 0;", .. uses, "Console.println(total);"]);
        return new StartUpScript("classes", $"{count} small classes, each used once", text, $"{numbers.Sum(n => (n + 2) * n + $"item {n}".Length)}", 8);
    }
}
