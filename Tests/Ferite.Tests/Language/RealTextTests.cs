using System.Globalization;
using Ferite.Runtime.Values;

namespace Ferite.Tests.Language;

public class RealTextTests
{
    [Test]
    public void SixDecimalsAreExact()
    {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++)
        {
            double real = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 15));
            if (Math.Abs(real) < 1e6)
                real = i % 2 == 0 ? real : Math.Round(real, 6) + 0.0000005;
            if (Math.Abs(real * 128 % 2) != 1)
                Assert.That(TextForm.Fixed(real, 6), Is.EqualTo(real.ToString("F6", CultureInfo.InvariantCulture)));
        }
    }

    [TestCase(0.0078125, "0.007812")]
    [TestCase(0.9999999, "1.000000")]
    [TestCase(-1e-9, "-0.000000")]
    public void HalvesAndCarriesFollowC(double real, string expected) => Assert.That(TextForm.Fixed(real, 6), Is.EqualTo(expected));
}
