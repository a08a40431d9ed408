namespace Ferite.PublicApi.Tests.Hosting;

public class ModuleTests
{
    [TestCase("return [Tax.gross(100), Tax.gross(100, 0.5), Tax.Rate];", "[ 125.000000, 150.000000, 0.250000 ]")]
    [TestCase("return Tax.total([1, 2]) using (n) { return n * 10; };", "30")]
    [TestCase("number n; return [Tax.tryBand('b', n), n];", "[ true, 2 ]")]
    [TestCase("Ledger.clear(); Ledger.post(2); return Ledger.post('three');", "5")]
    public void AHostsClassIsAModule(string body, string expected) => Assert.That(Tiers.Run(body, WithModules, "uses 'tax', Ledger;"), Is.EqualTo(expected));

    [TestCase("Ledger.secret();", "has no method 'secret'")]
    [TestCase("Tax.gross('a');", "Gross(double net, double rate)")]
    [TestCase("Ledger.post(-1);", "no debts")]
    public void MistakesAreErrors(string body, string expected) => Assert.That(Tiers.Failure(body, WithModules, "uses 'tax', 'ledger';"), Does.Contain(expected));

    [Test]
    public void AModuleNeedsItsUses() => Assert.That(Tiers.Failure("Tax.gross(1);", WithModules), Does.Contain("Tax"));

    private static ScriptScope WithModules(FeriteOptions options)
    {
        options.Modules["tax"] = typeof(Tax);
        options.Modules["ledger"] = new Ledger();
        return FeriteHost.CreateEngine(options).CreateScope();
    }

    private static class Tax
    {
        public const double Rate = 0.25;

        public static double Gross(double net, double rate = Rate) => net * (1 + rate);

        public static int Total(int[] amounts, Func<int, int> weigh) => amounts.Sum(weigh);

        public static bool TryBand(char name, out int band) => (band = name - 'a' + 1) > 0;
    }

    private sealed class Ledger
    {
        private long _balance;

        [FeriteFunction]
        public long Post(long amount) => _balance += amount >= 0 ? amount : throw new FeriteException("no debts");

        [FeriteFunction]
        public long Post(string amount) => Post(amount.Length - 2);

        [FeriteFunction("clear")]
        public void Reset() => _balance = 0;

        public long Secret() => _balance;
    }
}
