namespace Ferite.Benchmarks.Engines;

/// <summary>What both Lua engines run.</summary>
internal static class LuaScripts
{
    public const string Order = "price, quantity, country = 40, 3, 'NL'";

    public const string Rule = "return price * quantity > 100 and country == 'NL'";

    /// <summary>Lua's fresh scope is a table that serves as the environment.</summary>
    public const string RuleInScope = $"return function(_ENV) {Rule} end";

    public const string Addition = "return function(a, b) return a + b end";

    public const string Loop = "return function(count) local total = 0.0 for _ = 1, count do total = hostAdd(total, 0.5) end return total end";
}
