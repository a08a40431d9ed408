using System.Globalization;
using Ferite.Tests.Support;

namespace Ferite.Tests.Input;

/// <summary>The host's culture changes nothing.</summary>
public class CultureTests
{
    private const string Script = """
        uses "STRING", "Array", "JSON", "SERIALIZE";
        p(1234.5 + 1e3); p(-7); p(-0.5); p("${-3}" + -2.5);
        p("TITLE".toLower() + "title".toUpper()); p("TITLE" =~ m/title/i); p("I".compareNoCase("i"));
        p("-1.5".toNumber()); p("-12".toLong()); p("%d,%.1f,%e".sprintf(-1, -1.5, 1500.0));
        p(["b", "B", "a", "ä", "z"].sort().join("")); p("a" < "B");
        p(JSON.stringify([-1, -1.5])); p(JSON.parse("-2.5")); p(Serialize.fromNative(Serialize.toNative([-1, -1.5])));
        array keyed; keyed["k" + -1] = 1; p(keyed.keys()[0]);
        """;

    private const string Output = "2234.500000 -7 -0.500000 -3-2.500000 titleTITLE true true -1.500000 -12 -1,-1.5,1.500000e+03 Babzä false "
        + "[-1,-1.5] -2.500000 [ -1, -1.500000 ] k-1";

    [TestCase("de-DE")]
    [TestCase("tr-TR")]
    [TestCase("sv-SE")]
    [TestCase("ar-SA")]
    public void ScriptsGiveTheSameOutput(string name)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = Unusual(name);
        try
        {
            Scripts.Expect(Script, Output);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    /// <summary>Numbers are spelled oddly even on a machine that lacks the culture.</summary>
    private static CultureInfo Unusual(string name)
    {
        var culture = (CultureInfo)(CultureInfo.GetCultures(CultureTypes.AllCultures).FirstOrDefault(known => known.Name == name) ?? CultureInfo.InvariantCulture).Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NumberGroupSeparator = ".";
        culture.NumberFormat.NegativeSign = "\u2212";
        return culture;
    }
}
