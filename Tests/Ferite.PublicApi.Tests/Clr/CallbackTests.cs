namespace Ferite.PublicApi.Tests.Clr;

public class CallbackTests
{
    private const string Greeter = """
        class Greeter {
            string name = "Ann";
            function greet(string other, number times) { return .name + other + times; }
            function TryCount(string text, number &count) { count = text.length(); return true; }
            function loadAsync() { return 5; }
        }
        class ByLength { function compare(string a, string b) { return a.length() - b.length(); } }
        function minus(number a, number b) { return a - b; }
        """;

    [TestCase("return host.Apply(closure (a, b) { return a * b; });", "18")]
    [TestCase("return host.Apply() using (a, b) { return a / b; };", "2")]
    [TestCase("return host.Apply(minus) + host.Apply(add) + host.Apply(System.Math.Max);", "18")]
    [TestCase("number total; host.Repeat(4) using (i) { total += i; }; host.Repeat(2) using { total++; }; return total;", "8")]
    [TestCase("return host.Parse() using (text, &value) { value = text.toNumber(); return true; };", "12")]
    [TestCase("object g = new Gadget(); g.Transform = closure (n) { return n + 1; }; return g.Transform(1);", "2")]
    [TestCase("object g = new Gadget(); g.Transform += closure (n) { return 1; }; g.Transform += closure (n) { return 2; }; return g.Transform(1);", "2")]
    [TestCase("object l = CLR.convert([2, 3, 1], CLR.generic(System.Collections.Generic.List, 'int')); l.Sort() using (a, b) { return b - a; }; return l.toArray();", "[ 3, 2, 1 ]")]
    [TestCase("return System.Text.RegularExpressions.Regex.Replace('a1', '[0-9]') using (m) { return '<' + m.Value + '>'; };", "a<1>")]
    [TestCase("return host.Run() using { return 4; };", "4")]
    [TestCase("return host.Run() using { return host.Later(6); };", "6")]
    public void ClosuresBecomeDelegates(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects, Greeter), Is.EqualTo(expected));

    [Test]
    public void EventsTakePlusAndMinus()
    {
        const string Body = """
            object gadget = new Gadget();
            string log;
            object handler = closure (sender, value) { log += sender.Name + value; };
            gadget.Changed += handler;
            gadget.Changed += closure { log += "."; };
            gadget.Raise(1);
            gadget.Changed -= handler;
            gadget.Raise(2);
            return log;
            """;
        Assert.That(Tiers.Run(Body, Hosts.WithObjects), Is.EqualTo("plain1.."));
    }

    [TestCase("string s; host.Items.each() using (item) { s += item.Name; }; return s;", "penInkpad")]
    [TestCase("number n; host.Endless().each() using (i) { n += i; return i < 3; }; return n;", "6")]
    [TestCase("string s; host.Items.ToDictionary(closure (i) { return i.Name; }).each() using (k, v) { s += k + v.Stock; }; return s;", "pen10Ink0pad3")]
    [TestCase("string s; host.Items.ToDictionary(closure (i) { return i.Name; }).each() using (pair) { s += pair.Key; }; return s;", "penInkpad")]
    [TestCase("return host.Items.Where(closure (i) { return i.Stock > 0; }).Select(closure (i) { return i.Name; }).toArray();", """[ "pen", "pad" ]""")]
    [TestCase("return [host.Items.Count() using (i) { return i.Stock; }, host.Items.Any(), host.Items.First().Name, host.Items.Skip(1).Count()];", """[ 2, true, "pen", 2 ]""")]
    [TestCase("return [host.Items.Sum() using (i) { return i.Price; }, host.Items.Sum() using (i) { return i.Stock; }, host.Hidden.Sum(), host.Hidden.Average()];", "[ 14.500000, 13, 9, 4.500000 ]")]
    [TestCase("return host.JoinList(host.Items.Select(closure (i) { return i.Name; })) + host.SumArray(host.Endless().Take(3));", "pen+Ink+pad3")]
    [TestCase("return host.Items.OrderBy(closure (i) { return i.Stock ? i.Stock : 3.5; }).ThenBy(closure (i) { return i.Name; }).Select(closure (i) { return i.Name; }).toArray();", """[ "pad", "Ink", "pen" ]""")]
    [TestCase("return [host.Items.Max() using (i) { return i.Stock ? i.Stock : 0.5; }, host.Hidden.Max(), host.Items.MinBy(closure (i) { return i.Price; }).Name];", """[ 10, 5, "pen" ]""")]
    [TestCase("return host.Items.Aggregate(0) using (sum, i) { return sum + i.Price; };", "14.500000")]
    [TestCase("return host.Items.GroupBy(closure (i) { return i.Name[0]; }).Select(closure (g) { return g.Key + g.Count(); }).toArray();", """[ "p2", "I1" ]""")]
    [TestCase("return host.Items.SelectMany(closure (i) { return [i.Stock, 1]; }).Sum();", "16")]
    [TestCase("return System.Linq.Enumerable.Range(1, 4).Select(closure (n, i) { return n * i; }).ToList().Count + host.Endless().Take(3).ToArray()[2];", "6")]
    [TestCase("return System.Linq.Enumerable.Sum([1, 2, 3]) + [1, 2, 2].Distinct().Count();", "8")]
    [TestCase("return host.Anonymous.Rows.Where(closure (r) { return r.Id > 1; }).Single().Id;", "2")]
    public void SequencesHaveEachAndLinq(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects), Is.EqualTo(expected));

    [TestCase("return [host.Later(1).await(), host.Later(2).Result, host.Later(3).GetAwaiter().GetResult(), host.Soon().await(), host.Soon().Result];", """[ 1, 2, 3, "soon", "soon" ]""")]
    [TestCase("host.Nothing().Wait(); host.Done().await(); return host.Nothing().await() isa void;", "true")]
    [TestCase("return System.Threading.Tasks.Task.Run(closure { return 7; }).await();", "7")]
    [TestCase("return System.Threading.Tasks.Task.WhenAll([host.Later(1), host.Later(2)]).await().toArray();", "[ 1, 2 ]")]
    [TestCase("iferr host.Faulted().await(); fix return err.str + (err.exception instanceof System.TimeoutException);", "too latetrue")]
    [TestCase("iferr host.Faulted().Result; fix return err.str;", "too late")]
    public void ScriptsWaitForTasks(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects, calls: 10), Is.EqualTo(expected));

    [TestCase("return host.Meet(new Greeter());", "Ann!you2 True 3 5")]
    [TestCase("object g = new Greeter(); return host.Same(g) == g;", "true")]
    [TestCase("object l = new Gadget().Tags; l.AddRange(['bb', 'a']); l.Sort(new ByLength()); return l[0];", "a")]
    public void ObjectsServeAsInterfaces(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects, Greeter), Is.EqualTo(expected));

    [Test]
    public void AnObjectThatLacksAMemberIsRefused() => Assert.That(Tiers.Failure("host.Meet(new ByLength());", Hosts.WithObjects, Greeter), Does.Contain("Meet(IGreeter greeter)"));
}
