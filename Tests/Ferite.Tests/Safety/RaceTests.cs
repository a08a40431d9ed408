using Ferite.Tests.Support;

namespace Ferite.Tests.Safety;

/// <summary>A race may lose updates, so the results vary. It must raise no error and leave every value usable.</summary>
internal sealed class RaceTests
{
    [TestCase("list[] = i;")]
    [TestCase("list[] = i % 1000 == 0 ? 'x' : i; if (list.size() > 5000) list = [];")]
    [TestCase("list.push(i); list.push(i); list.shift();")]
    [TestCase("list.unshift(i * 0.5); list.push(1.5); list.pop();")]
    [TestCase("list[\"k${i % 5000}\"] = i; list[\"k${i % 700}\"];")]
    [TestCase("list[\"k${i % 500}\"] = i; if (i % 2 == 0) list.shift();")]
    [TestCase("text += 'ab'; if (text.length() > 500) text = '';")]
    public void ThreadsMayShareAPlainVariable(string step) => Assert.That(
        CappedCommand.Run($$"""
            uses "thread";
            global { array list; string text; }
            class Racer extends Thread { function run() { for (number i = 0; i < 60000; i++) { {{step}} } } }
            array racers = [new Racer(), new Racer(), new Racer()];
            racers.each() using (racer) { racer.start(false); };
            racers.each() using (racer) { Thread.join(racer); };
            list[] = "$list$text".length();
            list[] = "last";
            Console.print(list[-1]);
            """),
        Is.EqualTo(new Command.Result(0, "last")));
}
