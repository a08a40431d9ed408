using Ferite.Fuzzing;
using SharpFuzz;

switch (args)
{
    case ["fuzz", string name]:
        // Instrumented code may only run once the fuzzer has started.
        var target = new Lazy<Action<byte[]>>(() => Create(name));
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            target.Value(input.ToArray());
        });
        return 0;
    case ["replay", string name, string file]:
        Create(name)(File.ReadAllBytes(file));
        return 0;
    case ["seed", string name, string file]:
        File.WriteAllBytes(file, new DataTarget(name).Sample());
        return 0;
    default:
        Console.Error.WriteLine("usage: Ferite.Fuzzing fuzz TARGET | replay TARGET FILE | seed TARGET FILE");
        return 1;
}

static Action<byte[]> Create(string name) => name switch
{
    "lexer" => new SourceTarget().Tokenize,
    "parser" => new SourceTarget().Compile,
    _ => new DataTarget(name).Read,
};
