using Ferite.Tests.Support;

namespace Ferite.Tests.Language;

/// <summary>Large uniform arrays are packed, and copies share their keys. Scripts must see neither.</summary>
[Parallelizable(ParallelScope.All)]
public class ArrayStorageTests
{
    private const string Filled = """
        uses "array";
        function filled(void value) { array a; for (number i = 0; i < 100; i++) a[] = value isa boolean ? (i % 3 == 0) : value * i; return a; }
        function sum(array a) { number total; for (number i = 0; i < a.size(); i++) total += a[i]; return total; }
        """;

    [TestCase("p(sum(filled(1))); p(sum(filled(0.5))); p(sum(filled(true))); p(sum([1, 2])); p(sum(filled(2)));", "4950 2475.000000 34 3 9900")]
    [TestCase("array a = filled(1); for (number i = 0; i < 100; i++) a[i] = i < 90 ? 1 : 0.5; p(sum(a)); p(a[0]);", "95.000000 1")]
    [TestCase("array a = filled(1); for (number i = 0; i < 70; i++) a[99] *= 2; p(a[98]); p(a[99] > 1e23);", "98 true")]
    [TestCase("array a = filled(true), b = a; for (number i = 0; i < 100; i++) a[i] = !a[i]; p(sum(a)); p(sum(b)); p(a[99]); a[1] = 7; p(a[0..2]);", "66 34 false [ false, 7, true ]")]
    [TestCase("array a = filled(1); iferr a[3] = 'x'; fix p('refused'); a[3] = true; p(a[3]); a[] = 'x'; a[] = [1]; p(a[-3..]);", "refused 1 [ 99, \"x\", [ 1 ] ]")]
    [TestCase("array a = filled(1); a['k'] = 5; p(a['k']); p(a[100]); p(a[99]); p(Array.keys(a));", "5 5 99 [ \"k\" ]")]
    [TestCase("array a = filled(1); Array.del(a, 3); Array.del(a, 90); p(a[2..3]); p(a[89..90]); p(a.size());", "[ 2, 4 ] [ 90, 92 ] 98")]
    [TestCase("array a = filled(true); Array.del(a, 1); Array.shift(a); Array.unshift(a, false); Array.unshift(a, false); Array.unshift(a, 'x'); p(a[0..4]);", "[ \"x\", false, false, false, true ]")]
    [TestCase("array a = filled(1); while (a.size() > 0) Array.pop(a); array b = a; a[] = 'x'; b[] = 2.5; p(a); p(b);", "[ \"x\" ] [ 2.500000 ]")]
    [TestCase("array a = filled(1); for (number i = 0; i < 1000; i++) a[] = Array.shift(a); p(a == filled(1));", "true")]
    [TestCase("array g = [filled(1), filled(1)], kept = g; for (number i = 0; i < 100; i++) g[1][i] = 0; p(sum(g[1])); p(sum(kept[1])); iferr g[0][0][0] = 1; fix p('no');", "0 4950 no")]
    public void Packed(string script, string expected) => Scripts.Expect(Filled + script, expected);

    [TestCase("array all; for (number i = 0; i < 9; i++) { array r = ['a' => i, 'b' => 1]; if (i == 7) { r['c'] = 2; Array.del(r, 'a'); } all[] = r; } p(all[6..8]);", "[ [ 'a' => 6, 'b' => 1 ], [ 'b' => 1, 'c' => 2 ], [ 'a' => 8, 'b' => 1 ] ]")]
    [TestCase("array r; for (number i = 0; i < 9; i++) r = ['a' => 1, 'a' => i]; p(r);", "[ 'a' => 8 ]")]
    [TestCase("array a; for (number i = 0; i < 20; i++) a[\"k$i\"] = i; array b = a; b['k3'] = 0; b['new'] = 1; Array.del(a, 'k4'); p(a['k3']); p(a['new'] isa void); p(b['k4']); p(a['k4'] isa void);", "3 true 4 true")]
    public void SharedKeys(string script, string expected) => Scripts.Expect("uses 'array';" + script, expected);
}
