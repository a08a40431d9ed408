using System.Dynamic;

namespace Ferite.Benchmarks.Programs;

internal static class MethodMissing
{
    public static long Run()
    {
        dynamic ledger = new Ledger();
        long total = 0;
        for (int i = 0; i < 100000; i++)
            total += (long)ledger.food(i % 5) + (long)ledger.rent(2) - (long)ledger.travel(1);
        return total;
    }

    private sealed class Ledger : DynamicObject
    {
        private readonly Dictionary<string, long> _balances = new() { ["food"] = 0, ["rent"] = 0, ["travel"] = 0 };

        public override bool TryInvokeMember(InvokeMemberBinder binder, object?[]? args, out object result)
        {
            result = _balances[binder.Name] += (int)args![0]!;
            return true;
        }
    }
}
