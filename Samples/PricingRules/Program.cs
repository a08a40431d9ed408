using Ferite.Hosting;
using Microsoft.Scripting.Hosting;
using PricingRules;

ScriptEngine engine = FeriteHost.CreateEngine();
CompiledCode rules = engine.CreateScriptSourceFromFile(Path.Combine(AppContext.BaseDirectory, "pricing.fe")).Compile();

Order[] orders = [.. Enumerable.Range(0, 10_000).Select(i => new Order((Tier)(i % 3), Quantity: 1 + (i % 20), UnitPrice: 4.50m))];
Quote[] quotes = [.. orders.AsParallel().AsOrdered().Select(Price)];

foreach (int i in (int[])[0, 1, 14])
    Console.WriteLine($"{orders[i].Quantity,2} for a {orders[i].Tier} customer: {quotes[i].Total:F2} ({string.Join(", ", quotes[i].Reasons)})");
Console.WriteLine($"{quotes.Length} orders: {quotes.Sum(quote => quote.Total):F2}");

// Each order gets a scope of its own, so the threads share the code and none of its variables.
Quote Price(Order order)
{
    ScriptScope scope = engine.CreateScope();
    scope.SetVariable("order", order);
    decimal total = rules.Execute<decimal>(scope);
    return new Quote(total, scope.GetVariable<string[]>("reasons")!);
}
