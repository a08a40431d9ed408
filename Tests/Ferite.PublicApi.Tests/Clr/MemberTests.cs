namespace Ferite.PublicApi.Tests.Clr;

public class MemberTests
{
    [TestCase("return new System.Text.StringBuilder().Append('a').Append(1).ToString();", "a1")]
    [TestCase("return '' + System.Math.Max(2, 5) + ' ' + System.Math.Max(2, 5.5) + ' ' + System.Math.Round(2.567, 2);", "5 5.500000 2.570000")]
    [TestCase("return System->Math->Abs(-2) + System.Int32.MaxValue;", "2147483649")]
    [TestCase("return System.IO.Path.GetExtension('a.txt') + new System.Uri('file:///a/b').AbsolutePath;", ".txt/a/b")]
    [TestCase("return System.Text.RegularExpressions.Regex.Match('a12', '[0-9]+').Groups[0].Value;", "12")]
    [TestCase("return System.Text.Json.JsonSerializer.Serialize(host.Items[0]);", """{"Name":"pen","Price":2.5,"Stock":10}""")]
    [TestCase("return System.String.Format('{0}-{1}', 1, 'a') + System.String.Join(',', [1, 2]) + System.String.Join(',', ['a', 'b']);", "1-a1,2a,b")]
    [TestCase("return System.Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes('hi'));", "aGk=")]
    [TestCase("return System.Collections.Concurrent.Partitioner.Create(0, 4) != null;", "true")]
    [TestCase("return System.Threading.Channels.Channel != null && System.Net.WebUtility.UrlEncode('a b') == 'a+b';", "true")]
    [TestCase("return new Ferite.PublicApi.Tests.Support.Gadget.Part().Number;", "7")]
    [TestCase("return System.Environment.SpecialFolder.Desktop;", "Desktop")]
    [TestCase("object T = CLR.generic(System.Collections.Generic.Dictionary, System.String, System.Int32); object d = new T(); d['a'] = 1; d['a']++; d['a'] += 2; return d['a'] + d.Count;", "5")]
    [TestCase("object T = CLR.generic('System.Collections.Generic.Queue', 'long'); object q = new T([1, 2]); return q.Dequeue() + q.Count;", "2")]
    [TestCase("object T = CLR.type('int[]'); object a = new T(3); a[1] = 5; a[1] += 1; return a[1] + a.Length;", "9")]
    [TestCase("return CLR.overload(overloads, 'Pick', 'decimal').invoke(1) + CLR.overload(overloads, 'Pick', System.Int32).invoke(1);", "decimalint")]
    [TestCase("return CLR.overload(System.Text.StringBuilder, 'constructor', 'int').invoke(40).Capacity;", "40")]
    [TestCase("return CLR.genericMethod(host, 'Named', System.Guid).invoke();", "Guid")]
    [TestCase("CLR.extensions(GadgetExtensions); return new Gadget().Shout() + new Gadget().Shout('?') + 'a'.Twice();", "PLAIN!PLAIN?aa")]
    [TestCase("CLR.load('System.Xml.Linq'); return System.Xml.Linq.XElement.Parse('<a b=\"1\"/>').Attribute('b').Value;", "1")]
    public void TypesResolveByFullName(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects), Is.EqualTo(expected));

    [TestCase("return new Gadget() + ' ' + 1;", "cannot apply '+'")]
    [TestCase("new System.Text.StringBilder();", "there is no .NET type System.Text.StringBilder")]
    [TestCase("System.Maths.Max(1, 2);", "there is no .NET type System.Maths")]
    [TestCase("new Gadget().Nmae;", "Gadget has no member 'Nmae'; did you mean 'Name'?")]
    [TestCase("new Gadget().Rase(1);", "Gadget has no method 'Rase'; did you mean 'Raise'?")]
    [TestCase("new Gadget().Size = 2;", "Gadget.Size is read-only")]
    [TestCase("new Gadget().Changed = null;", "takes only += and -=")]
    [TestCase("new System.IO.Stream();", "Stream has no public constructor")]
    [TestCase("new System.Collections.Generic.List();", "needs its type arguments")]
    [TestCase("new Dog()[0];", "Dog has no indexer")]
    [TestCase("CLR.load('No.Such.Assembly');", "No.Such.Assembly")]
    [TestCase("CLR.overload(overloads, 'Narrow', 'string');", "Narrow(short value)")]
    public void MistakesAreNamed(string body, string expected) => Assert.That(Tiers.Failure(body, Hosts.WithObjects), Does.Contain(expected));

    [TestCase("return '' + new Gadget() + ' ' + new Gadget('g', 2);", "plain/1 g/2")]
    [TestCase("object g = new Gadget(); g.Name = 'a'; g.Name += 'b'; g.Field = 2; g.Field++; g->Field *= 2; return g.name + g.Field;", "ab6")]
    [TestCase("object g = new Gadget(); g['k'] = 'v'; return g[3] + g['!'];", "at 3kv!")]
    [TestCase("Gadget.Maker = 'acme'; return Gadget.Maker + Gadget.Limit;", "acme9")]
    [TestCase("object g = new Gadget(); g.Price = 1.25; g.Price += 1; return g.Price;", "2.250000")]
    [TestCase("object g = new Gadget(); g.Tags = ['a']; g.Tags.Add('b'); g.Tags[0] = 'c'; array tags = g.Tags; return tags;", """[ "c", "b" ]""")]
    [TestCase("object g = new Gadget(); boolean none = g.Optional == null; g.Optional = 3; number n = g.Optional; g.Optional = null; return [none, n, g.Optional];", "[ true, 3, null ]")]
    [TestCase("object d = new Dog(); d.Dispose(); return d.Sound() + d.IsDisposed + d.GetType().Name;", "wooftrueDog")]
    [TestCase("return host.Anonymous.Name + host.Anonymous.Rows[1].Id + host.Anonymous.Rows.Count + host.Hidden[1] + host.Hidden.Count;", "anon2252")]
    [TestCase("return host.Grid.Get(1, 0) + host.Grid.GetLength(0);", "5")]
    [TestCase("return add(1, 2) + add.invoke(3, 4) + add.Invoke(5, 6);", "21")]
    [TestCase("return 'abc'.ToUpperInvariant().PadLeft(4, '.') + 'abc'.Length + 'a,b'.Split(',')[1] + (255).ToString('X');", ".ABC3bFF")]
    [TestCase("object m = new Dog().Sound; return m.invoke();", "woof")]
    [TestCase("expando.n = 1; expando.n += 2; return expando.twice(expando.n);", "6")]
    [TestCase("return [echoing.any, echoing.Own, echoing.call(1, 2), echoing[4]];", """[ "got any", "own", "call2", "at 4" ]""")]
    public void ObjectsFromTheHostJustWork(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects), Is.EqualTo(expected));

    [TestCase("object g = new Gadget(); g.Speed = 'Fast'; return [g.Speed, g.Speed == Gadget.Mode.Fast, g.Speed == 'Slow', g.Speed > Gadget.Mode.Slow];", "[ Fast, true, false, true ]")]
    [TestCase("object g = new Gadget(); g.Toppings = Toppings.Cheese | Toppings.Ham; return [g.Toppings.HasFlag(Toppings.Ham), g.Toppings & Toppings.Cheese];", "[ true, Cheese ]")]
    [TestCase("object g = new Gadget(); g.Toppings = 'Cheese, Ham'; return g.Toppings;", "Cheese, Ham")]
    [TestCase("switch (new Gadget().Speed) { case Gadget.Mode.Fast: return 'fast'; case Gadget.Mode.Slow: return 'slow'; }", "slow")]
    [TestCase("return host.Day('friday') + host.Day(System.DayOfWeek.Monday) + host.Day(0);", "FridayMondaySunday")]
    [TestCase("return 'a'.Equals('A', 'OrdinalIgnoreCase');", "true")]
    public void Enums(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects), Is.EqualTo(expected));

    [TestCase("object a = new Spot(); a.X = 1; object b = a; b.X = 2; b.Y++; return [a, b];", "[ (1, 0), (2, 1) ]")]
    [TestCase("object a = new Spot(); object b = a; b.Move(3); b.Move(1); return [a, b];", "[ (0, 0), (4, 0) ]")]
    [TestCase("object g = new Gadget(); g.Spot.X = 4; g.Corner.Y = 5; g.Spot.Move(1); return [g.Spot, g.Corner];", "[ (5, 0), (0, 5) ]")]
    [TestCase("array a = [new Spot()]; array b = a; b[0].X = 1; b[0].Move(1); return [a[0], b[0]];", "[ (0, 0), (2, 0) ]")]
    [TestCase("object e = host.Items.GetEnumerator(); number n; while (e.MoveNext()) n += e.Current.Stock; return n;", "13")]
    [TestCase("object d = new System.DateTime(2020, 2, 28).AddDays(2); return d.ToString('yyyy-MM-dd') + d.DayOfWeek;", "2020-03-01Sunday")]
    [TestCase("return System.ValueTuple.Create(1, 'a').Item2;", "a")]
    public void StructuresAreValues(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects), Is.EqualTo(expected));

    [TestCase("object m = new Money(2.5); m += m; return [(-(m * 2 + 1)).Amount, m > new Money(1), m == new Money(5), m != null];", "[ -11.000000, true, true, true ]")]
    [TestCase("object d = new System.DateTime(2020, 1, 1); return ((d + System.TimeSpan.FromHours(36)) - d).TotalDays;", "1.500000")]
    [TestCase("return [new System.Version('1.2') < new System.Version('1.10'), new Dog() == new Dog(), new Dog() == 1];", "[ true, false, false ]")]
    [TestCase("return host.Spend(3);", "3.000000")]
    public void Operators(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects), Is.EqualTo(expected));

    [TestCase("object d = new Dog(); return [d instanceof Dog, d instanceof Animal, d instanceof System.IDisposable, d instanceof Gadget];", "[ true, true, true, false ]")]
    [TestCase("return ['a' instanceof System.String, 1 instanceof System.Int64, null instanceof System.Object, host.Items instanceof System.Collections.Generic.List];", "[ true, true, false, true ]")]
    public void InstanceOfTakesTypes(string body, string expected) => Assert.That(Tiers.Run(body, Hosts.WithObjects), Is.EqualTo(expected));

    [Test]
    public void TypesNeedTheClrModule() =>
        Assert.That(() => FeriteHost.CreateEngine().Execute("System.Math.Max(1, 2)"), Throws.TypeOf<FeriteException>().With.Message.Contains("System"));

    [Test]
    public void AnAssemblyLoadsFromItsPath()
    {
        ScriptScope scope = FeriteHost.CreateEngine().CreateScope();
        scope.SetVariable("path", Path.Combine(AppContext.BaseDirectory, "IronPython.Modules.dll"));
        Assert.That(scope.Engine.Execute<double>("uses 'clr'; CLR.load(path); return IronPython.Modules.PythonMath.pi;", scope), Is.EqualTo(Math.PI));
    }
}
