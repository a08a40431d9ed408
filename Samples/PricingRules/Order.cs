namespace PricingRules;

internal enum Tier
{
    Standard,
    Silver,
    Gold,
}

internal sealed record Order(Tier Tier, int Quantity, decimal UnitPrice);

internal sealed record Quote(decimal Total, string[] Reasons);
