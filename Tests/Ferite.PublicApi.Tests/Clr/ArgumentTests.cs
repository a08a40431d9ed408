namespace Ferite.PublicApi.Tests.Clr;

public class ArgumentTests
{
    [TestCase("return host.Defaults(1) + '|' + host.Defaults(1, 'b', 'Friday');", "1 two Monday 4|1 b Friday 4")]
    [TestCase("return [host.Many('a'), host.Many('a', 1, 2), host.Many('a', [4, 5])];", """[ "a0", "a3", "a9" ]""")]
    [TestCase("return host.Maybe(null) + host.Maybe(2);", "nonesome 2")]
    [TestCase("number a = 1, b = 2; host.Swap(a, b); return [a, b];", "[ 2, 1 ]")]
    [TestCase("array a = [1, 2]; host.Swap(a[0], a[1]); return a;", "[ 2, 1 ]")]
    [TestCase("object g = new Gadget(); number n = 5; host.Swap(g.Field, n); return [g.Field, n];", "[ 5, 0 ]")]
    [TestCase("string s; void v; host.Describe(s, v); return s + v + host.Peek(3);", "set1.5000003")]
    [TestCase("number n; return [System.Int32.TryParse('42', n), n, System.Int32.TryParse('x', n), n];", "[ true, 42, false, 0 ]")]
    [TestCase("object d; System.DateTime.TryParse('2020-05-06', d); return d.Month;", "5")]
    [TestCase("object d = CLR.convert(['a' => 'x'], CLR.generic(System.Collections.Generic.Dictionary, 'string', 'string')); string s; return [d.TryGetValue('a', s), s, d.TryGetValue('b', s), s];", """[ true, "x", false, "" ]""")]
    [TestCase("number n = 1; System.Threading.Interlocked.Increment(n); return n;", "2")]
    [TestCase("return [host.TypeOf(1), host.TypeOf(1.5), host.TypeOf('a'), host.TypeOf(new Dog())];", """[ "Int64", "Double", "String", "Dog" ]""")]
    [TestCase("return host.FirstOf(host.Items).Name + host.FirstOf([7, 8]) + host.FirstOf(['k']);", "pen7k")]
    public void OptionalParamsReferenceAndGenericArguments(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects), Is.EqualTo(expected));

    [TestCase("return [host.Int(7), host.Int(2.0), host.Byte(255), host.Unsigned(4000000000), host.Single(0.5), host.Real(3), host.Int(true)];", "[ 7, 2, 255, 4000000000, 0.500000, 3.000000, 1 ]")]
    [TestCase("return host.Exact(0.1) + ' ' + host.Exact(9007199254740993) + ' ' + host.Code('A');", "0.1 9007199254740993 65")]
    [TestCase("return [host.SumArray([1, 2]), host.SumArray([]), host.JoinList(['a', 'b']), host.SumSequence([1, 0.5])];", """[ 3, 0, "a+b", 1.500000 ]""")]
    [TestCase("return host.Lookup(['a' => 1, 'b' => 2], 'b') + host.CountRows(['x' => [1, 2], 'y' => [3]]);", "5")]
    [TestCase("return new System.Text.StringBuilder().Append([1, 2]).Append(['a', 'b']);", "[ 1, 2 ]ab")]
    [TestCase("return [CLR.convert(1, 'bool'), CLR.convert(0, 'bool')];", "[ true, false ]")]
    [TestCase("array a = host.Echo(['k' => [1], 2]); return a;", "[ 'k' => [ 1 ], 2 ]")]
    public void ValuesConvertWhenTheyFit(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects), Is.EqualTo(expected));

    [TestCase("host.Int(5000000000);", "5000000000 does not fit int")]
    [TestCase("host.Int(2.5);", "2.500000 does not fit int")]
    [TestCase("host.Byte(256);", "256 does not fit byte")]
    [TestCase("host.Unsigned(-1);", "-1 does not fit uint")]
    [TestCase("host.Single(1e300);", "does not fit float")]
    [TestCase("host.Single(1e-300);", "does not fit float")]
    [TestCase("host.Real(9007199254740993);", "does not fit double")]
    [TestCase("host.Exact(1e40);", "does not fit decimal")]
    [TestCase("host.Code('ab');", "\"ab\" does not fit char")]
    [TestCase("host.Day('Someday');", "\"Someday\" does not fit DayOfWeek")]
    [TestCase("host.Day(12);", "12 does not fit DayOfWeek")]
    [TestCase("CLR.convert(2, 'bool');", "2 does not fit bool")]
    [TestCase("host.Int('1');", "cannot be called with (string)")]
    [TestCase("host.Int(null);", "cannot be called with (null)")]
    [TestCase("host.SumArray([1, 5000000000]);", "does not fit int[]")]
    [TestCase("host.SumArray([1, 'a']);", "cannot be called with (array)")]
    [TestCase("host.Lookup([1], 'a');", "cannot be called with (array, string)")]
    [TestCase("new Gadget().Field = 1.5;", "does not fit int")]
    [TestCase("host.Apply() using (a, b) { return a / 4.0; };", "1.500000 does not fit int")]
    public void NothingNarrowsSilently(string body, string expected) => Assert.That(Tiers.Failure(body, Hosts.WithObjects), Does.Contain(expected));

    [Test]
    public void AHotCallStillChecksItsArguments() => Assert.That(
        Tiers.Run("number i; object g = new Gadget(); iferr { for (i = 2147480000; ; i++) g.Field = host.Int(i); } fix { return i; }", Hosts.WithObjects, calls: 2), Is.EqualTo("2147483648"));

    [Test]
    public void OneSitePicksTheOverloadForEachCall()
    {
        const string Body = """
            array values = [1, 1.5, 's', true, new Dog(), new Animal(), new Gadget(), [1], ['a'], [[1]], [['a']], ['k' => 1], [1, 'a'], ['a', null], 2];
            string picked;
            for (number i = 0; i < values.size(); i++)
                picked += overloads.Pick(values[i]) + ",";
            return picked;
            """;
        Assert.That(
            Tiers.Run(Body, Hosts.WithObjects), Is.EqualTo("long,double,string,bool,dog,animal,object,longs,strings,long rows,string rows,dictionary,object,strings,long,"));
    }

    [Test]
    public void OneSitePicksBySizeToo() => Assert.That(
        Tiers.Run("string picked; [1, 5000000000, 0.5, 2].each() using (n) { picked += overloads.Narrow(n) + ','; }; return picked;", Hosts.WithObjects), Is.EqualTo("int,double,double,int,"));

    [Test]
    public void OneSiteServesManyReceivers() => Assert.That(
        Tiers.Run("string all; [new Dog(), new Animal(), new Cat(), echoing].each() using (a) { all += a.Sound(); }; return all;", Hosts.WithObjects, "class Cat { function Sound() { return 'mew'; } }"),
        Is.EqualTo("woof...mewSound0"));

    [Test]
    public void AFailedCallListsTheCandidates() => Assert.That(
        Tiers.Failure("overloads.Narrow('a');", Hosts.WithObjects),
        Is.EqualTo("Overloads.Narrow cannot be called with (string); the candidates are:\n  Narrow(int value)\n  Narrow(short value)\n  Narrow(double value)\n  Narrow(float value)"));

    [Test]
    public void ACollectionIsCopiedOnlyWhereAnArrayIsWanted() => Assert.That(
        Tiers.Run("return count(host.Hidden, host.Items);", Hosts.WithObjects, "function count(array a, object list) { return a.size() + list.Count; }", calls: 20), Is.EqualTo("5"));
}
