namespace Ferite.Benchmarks.Engines;

/// <summary>A scripting engine, used in the quickest way that its own API offers for each job.</summary>
internal interface IEngine : IDisposable
{
    /// <summary>Memory that the garbage collector does not see.</summary>
    long NativeBytes => 0;

    double Evaluate(string expression);

    /// <summary>Gives the program's <c>run</c> function.</summary>
    Func<long> Load(BenchmarkProgram program);

    /// <summary>Gives a function that compiles and runs the rule from its text, with a price of 40.</summary>
    Func<bool> RuleFromText();

    /// <summary>Gives a function of the price that runs the compiled rule among fresh variables.</summary>
    Func<double, bool> CompiledRule();

    /// <summary>Gives a script function that adds two numbers.</summary>
    Func<double, double, double> ScriptAddition();

    /// <summary>Gives a script function that calls a .NET function some number of times to add 0.5 to a total.</summary>
    Func<double> LoopOverHostAddition(int count);
}
