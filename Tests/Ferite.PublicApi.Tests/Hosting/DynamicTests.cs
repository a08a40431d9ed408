using System.Dynamic;
using System.Linq.Expressions;
using Microsoft.CSharp.RuntimeBinder;

namespace Ferite.PublicApi.Tests.Hosting;

public class DynamicTests
{
    private const string Script = """
        class Account {
            static number opened;
            string owner;
            number balance;
            array history;
            private number pin = 1234;
            function constructor(string owner) { .owner = owner; Account.opened++; }
            // Adds to the balance.
            function deposit(number amount) { .history[] = amount; return .balance += amount; }
            function deposit(string note) { return "noted " + note; }
            function each(object action) { .history.each() using (amount) { action(amount); }; }
            protected function audit() { return 1; }
            static function bank() { return "ferite bank"; }
            function toString() { return "account of " + .owner; }
        }
        class Ghost {
            private number hidden;
            function method_missing(...) { return "called " + arguments().join(","); }
            function attribute_missing(string name) { return "read " + name; }
        }
        namespace Shop { number rate = 2; function price(number n) { return n * Shop.rate; } class Cart { number items = 3; } }
        // Doubles a number.
        function twice(number n) { return 2 * n; }
        object plus = closure (a, b) { return a + b; };
        array mixed = [1, 'name' => "pen", 'sizes' => [2, 3]];
        """;

    private ScriptScope _scope;
    private dynamic _program;

    private ObjectOperations Operations => _scope.Engine.Operations;

    [SetUp]
    public void RunScript()
    {
        _program = _scope = FeriteHost.CreateEngine().CreateScope();
        _scope.Engine.Execute(Script, _scope);
    }

    [Test]
    public void ValuesAreMetaObjectProviders() =>
        Assert.That((object[])[_program.Account, _program.Account("a"), _program.Shop, _program.plus, _program.twice], Is.All.InstanceOf<IDynamicMetaObjectProvider>());

    [Test]
    public void DynamicGetsSetsCallsAndConstructs()
    {
        dynamic type = _scope.GetVariable("Account");
        dynamic account = type("Ann");
        account.balance = 5;
        account.balance += 1;
        Assert.That((object[])[account.deposit(2.5), account.deposit("x"), account.owner, type.opened, type.bank()], Is.EqualTo((object[])[8.5, "noted x", "Ann", 1, "ferite bank"]));
        Assert.That((object[])[account.ToString(), $"{account}", (string)account], Is.All.EqualTo("account of Ann"));
        var seen = new List<double>();
        account.each(new Action<double>(seen.Add));
        Assert.That(seen, Is.EqualTo([2.5]));
    }

    [Test]
    public void NamespacesAndClosuresAreDynamic()
    {
        dynamic shop = _program.Shop, plus = _program.plus;
        shop.rate = 3;
        Assert.That((object[])[shop.price(2), shop.Cart().items, plus(1, 2), plus.invoke("a", "b")], Is.EqualTo((object[])[6, 3, 3, "ab"]));
        Func<int, int, int> typed = plus;
        Func<int, int> method = shop.price;
        Assert.That(typed(2, 2) + method(1), Is.EqualTo(7));
    }

    [Test]
    public void ADelegateAfterTheArgumentsIsTheBlock([Values] FeriteCompilation mode)
    {
        dynamic counter = FeriteHost.CreateEngine(new FeriteOptions { Compilation = mode })
            .Execute("class C { function upTo(number n) { number total; for (number i = 1; i <= n; i++) total += deliver(i); return total; } } new C()");
        for (int call = 1; call <= 3; call++)
            Assert.That((long)counter.upTo(2000, new Func<int, int>(i => call)), Is.EqualTo(2000 * call));
        Assert.That(() => counter.upTo(1, 2), Throws.TypeOf<FeriteException>().With.Message.Contains("cannot be called with (number, number)"));
    }

    [Test]
    public void MissingMembersGoToTheirHandlers()
    {
        dynamic ghost = _program.Ghost();
        Assert.That((object[])[ghost.fly(1, 2), ghost.colour], Is.EqualTo(["called 1,2,fly", "read colour"]));
        Assert.That(() => ghost.hidden, Throws.TypeOf<RuntimeBinderException>());
    }

    [Test]
    public void AccessAndTypesAreEnforced()
    {
        dynamic account = _program.Account("Ann");
        Assert.That(() => account.pin, Throws.TypeOf<RuntimeBinderException>());
        Assert.That(() => account.pin = 1, Throws.TypeOf<RuntimeBinderException>());
        Assert.That(() => account.audit(), Throws.TypeOf<RuntimeBinderException>());
        Assert.That(() => account.nothing, Throws.TypeOf<RuntimeBinderException>());
        Assert.That(() => account.Fields, Throws.TypeOf<RuntimeBinderException>());
        Assert.That(() => account.balance = "text", Throws.TypeOf<FeriteException>());
        Assert.That(() => account.deposit(1, 2), Throws.TypeOf<FeriteException>().With.Message.Contains("deposit"));
    }

    [Test]
    public void OneSiteFollowsChangesToAClass()
    {
        dynamic account = _program.Account("Ann");
        string Ask() => account.deposit("x");
        Assert.That(Ask(), Is.EqualTo("noted x"));
        _scope.Engine.Execute("class modifies Account { function deposit(string note) { return 'changed'; } }", _scope);
        Assert.That(Ask(), Is.EqualTo("changed"));
    }

    [Test]
    public void AnArrayIsAListWithKeys()
    {
        FeriteArray mixed = _scope.GetVariable<FeriteArray>("mixed");
        Assert.That((mixed.Count, mixed[0], mixed["name"], mixed["none"], mixed.ContainsKey("sizes")), Is.EqualTo((3, (object)1L, (object)"pen", (object)null, true)));
        Assert.That(mixed.Keys, Is.EqualTo(["name", "sizes"]));
        Assert.That(mixed.Take(2), Is.EqualTo((object[])[1, "pen"]));
        Assert.That(((FeriteArray)mixed["sizes"]).ToList<byte>(), Is.EqualTo([2, 3]));
        Assert.That(mixed.ToArray<int>, Throws.TypeOf<InvalidCastException>());
        mixed.Add(4);
        mixed["name"] = "ink";
        Assert.That(mixed.ToString(), Is.EqualTo("""[ 1, 'name' => "ink", 'sizes' => [ 2, 3 ], 4 ]"""));
        Assert.That(_scope.Engine.Execute<string>("mixed.name + mixed.size()", _scope), Is.EqualTo("pen3"));
    }

    [Test]
    public void AnArrayIsDynamic()
    {
        dynamic mixed = _program.mixed;
        int[] array = mixed["sizes"];
        List<double> list = mixed.sizes;
        Dictionary<string, int> dictionary = _scope.Engine.Execute("['a' => 1, 'b' => 2]");
        long total = 0;
        foreach (long size in mixed[2])
            total += size;
        mixed[0] = 7;
        Assert.That((object[])[array[1], list[0], dictionary["b"], total, mixed.Count, mixed[0], mixed[-2]], Is.EqualTo((object[])[3, 2, 2, 5, 3, 7, "pen"]));
        Assert.That(Operations.ConvertTo<IEnumerable<string>>(_scope.Engine.Execute<object>("['a']")), Is.EqualTo(["a"]));
        Assert.That(_scope.Engine.Execute<IDictionary<string, object>>("['a' => 1]")["a"], Is.EqualTo(1));
    }

    [Test]
    public void OperationsReachMembers()
    {
        object account = Operations.CreateInstance((object)_program.Account, "Ann");
        Operations.SetMember(account, "balance", 5);
        Operations.SetMember(account, "OWNER", "Bob", ignoreCase: true);
        Assert.That((object)Operations.InvokeMember(account, "deposit", 1), Is.EqualTo(6));
        Assert.That((object)Operations.Invoke((object)Operations.GetMember(account, "deposit"), 1), Is.EqualTo(7));
        Assert.That((Operations.GetMember<int>(account, "balance"), Operations.GetMember<string>(account, "Owner", ignoreCase: true)), Is.EqualTo((7, "Bob")));
        Assert.That(((string[])["owner", "deposit", "pin", "audit", "none", "Class"]).Where(name => Operations.ContainsMember(account, name)), Is.EqualTo(["owner", "deposit"]));
        Assert.That(Operations.GetMemberNames(account), Does.Contain("owner").And.Contain("deposit").And.Not.Contain("pin").And.Not.Contain("audit"));
        Assert.That(Operations.TryGetMember(account, "none", out dynamic _), Is.False);
        Assert.That(() => Operations.InvokeMember(account, "none"), Throws.TypeOf<MissingMemberException>());
        Assert.That(() => Operations.SetMember(account, "pin", 1), Throws.TypeOf<MissingMemberException>());
        Assert.That(() => Operations.RemoveMember(account, "owner"), Throws.TypeOf<MissingMemberException>());
    }

    [Test]
    public void OperationsReachDotNetObjects()
    {
        object gadget = Operations.CreateInstance(typeof(Gadget), "g");
        Operations.SetMember(gadget, "Field", 3L);
        Assert.That((Operations.GetMember<int>(gadget, "Field"), (string)Operations.InvokeMember(gadget, "ToString")), Is.EqualTo((3, "g/1")));
        Assert.That((object)Operations.InvokeMember("abc", "length"), Is.EqualTo(3));
        Assert.That((object)Operations.Invoke(new Func<int, int>(n => -n), 2), Is.EqualTo(-2));
        Assert.That(Operations.ContainsMember(gadget, "None"), Is.False);
        Assert.That(Operations.ContainsMember(null, "None"), Is.False);
        Assert.That(Operations.GetMemberNames(gadget), Does.Contain("Raise"));
        var expando = new ExpandoObject();
        Operations.SetMember(expando, "n", 1);
        Operations.RemoveMember(expando, "n");
        Assert.That(expando, Is.Empty);
    }

    [Test]
    public void OperationsDescribeCallables()
    {
        object twice = _program.twice, account = _program.Account("Ann");
        Assert.That(((object[])[twice, _program.plus, _program.Account, account, 1, null]).Select(Operations.IsCallable), Is.EqualTo([true, true, true, false, false, false]));
        Assert.That(Operations.GetCallSignatures(twice), Is.EqualTo(["twice(number n)"]));
        Assert.That(Operations.GetDocumentation(twice), Is.EqualTo("Doubles a number."));
        Assert.That(Operations.GetDocumentation((object)Operations.GetMember(account, "deposit")), Is.EqualTo("Adds to the balance."));
        Assert.That(((object[])[account, "a", 1.5, null]).Select(Operations.Format), Is.EqualTo(["account of Ann", "\"a\"", "1.500000", "null"]));
        Assert.That(() => Operations.Invoke(1), Throws.TypeOf<ArgumentTypeException>());
    }

    [Test]
    public void OperationsDoArithmeticAsScriptsDo()
    {
        object[] results =
        [
            Operations.Add(1, 2), Operations.Add("a", 1), Operations.Subtract(1, 0.5), Operations.Multiply(2, 3), Operations.Divide(6, 3), Operations.Modulo(7, 4), Operations.Power(2, 3),
            Operations.LeftShift(1, 3), Operations.RightShift(8, 1), Operations.BitwiseAnd(6, 3), Operations.BitwiseOr(6, 3), Operations.ExclusiveOr(6, 3),
            Operations.DoOperation(ExpressionType.Negate, 2), Operations.DoOperation(ExpressionType.Not, 0), Operations.DoOperation<int, int, object>(ExpressionType.Add, 1, 1),
            Operations.DoOperation<int, int, int>(ExpressionType.Add, 1, 1), Operations.DoOperation<int, int>(ExpressionType.Negate, 1), Operations.DoOperation<object, bool>(ExpressionType.IsTrue, "a"),
            Operations.DoOperation<int, int, bool>(ExpressionType.LessThan, 1, 2), Operations.DoOperation(ExpressionType.AddAssign, 1, 2),
        ];
        Assert.That(results, Is.EqualTo((object[])[3, "a1", 0.5, 6, 2, 3, 8, 8, 4, 2, 7, 5, -2, true, 2, 2, -1, true, true, 3]));
        object mixed = _program.mixed, account = _program.Account("Ann");
        bool[] truths =
        [
            Operations.LessThan(1, 2.5), Operations.GreaterThan("b", "a"), Operations.LessThanOrEqual(1, 1), Operations.GreaterThanOrEqual(2, 1), Operations.Equal(1, 1.0), Operations.NotEqual(1, "1"),
            Operations.Equal(mixed, (object)_program.mixed), Operations.Equal(account, account), Operations.NotEqual(account, null),
        ];
        Assert.That(truths, Is.All.True);
    }

    [Test]
    public void OperationsConvert()
    {
        object mixed = _program.mixed;
        Assert.That((Operations.ConvertTo<int>(2L), Operations.ExplicitConvertTo<int>(2.9), Operations.ImplicitConvertTo<double>(2L)), Is.EqualTo((2, 2, 2.0)));
        Assert.That((object[])[Operations.ConvertTo(2L, typeof(short)), Operations.ExplicitConvertTo(1L, typeof(string)), Operations.ExplicitConvertTo(2.5, typeof(int))], Is.EqualTo((object[])[2, "1", 2]));
        Assert.That((object)Operations.ConvertTo((object)_program.mixed.sizes, typeof(int[])), Is.EqualTo((int[])[2, 3]));
        Assert.That((Operations.TryConvertTo(2.5, out int _), Operations.TryConvertTo(mixed, out int[] _), Operations.TryConvertTo(mixed, typeof(Uri), out object _)), Is.EqualTo((false, false, false)));
        Assert.That(Operations.ConvertTo<bool>(mixed), Is.True);
        Assert.That(Operations.ConvertTo<IComparer<int>>(_scope.Engine.Execute<object>("class C { function Compare(number a, number b) { return b - a; } } new C()")).Compare(1, 3), Is.EqualTo(2));
    }
}
