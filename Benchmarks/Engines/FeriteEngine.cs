using Ferite.Hosting;

namespace Ferite.Benchmarks.Engines;

internal sealed class FeriteEngine(FeriteOptions? options = null) : DlrEngine(FeriteHost.CreateEngine(options))
{
    protected override string Rule => "price * quantity > 100 && country == 'NL'";

    protected override string Functions => """
        function add(number a, number b) { return a + b; }
        function loop(number count) {
            number total = 0.0;
            for (number i = 0; i < count; i++)
                total = hostAdd(total, 0.5);
            return total;
        }
        """;

    public override Func<long> Load(BenchmarkProgram program) => Run(program.Source(".fe")).GetVariable<Func<long>>("run");
}
