namespace Ferite.Library.Testing;

/// <summary>
/// The parent of test classes. A test is a method without parameters that gives <c>Test.SUCCESS</c>,
/// <c>Test.IGNORE</c> or a positive number that identifies its failure. One that raises, or gives no integer, fails.
/// </summary>
[FeriteClass("Test")]
internal sealed class TestObject : NativeObject
{
    /// <summary>What a test gives when it passes.</summary>
    [FeriteVariable("SUCCESS")]
    public const long Success = 0;

    /// <summary>What a test gives to be skipped.</summary>
    [FeriteVariable("IGNORE")]
    public const long Ignore = -2;

    /// <summary>How many tests have passed.</summary>
    [FeriteVariable("tot_success")]
    public long Passed { get; set; }

    /// <summary>How many tests have failed.</summary>
    [FeriteVariable("tot_fail")]
    public long Failed { get; set; }

    /// <summary>How many tests have been skipped.</summary>
    [FeriteVariable("tot_ignored")]
    public long Ignored { get; set; }

    /// <summary>How many functions had no test.</summary>
    [FeriteVariable("tot_impl")]
    public long Missing { get; set; }

    /// <summary>Set it to 1 to run without printing a report.</summary>
    [FeriteVariable]
    public long BeQuiet { get; set; }

    /// <summary>
    /// Runs the test for each public function that the named class or namespace declares, and prints a report. Gives the
    /// percentage of tests that failed or are missing; 100 if the setup fails or the name is unknown.
    /// </summary>
    [FeriteFunction]
    public long Run(Frame frame, string name) => new TestRun(frame, this).Run(name);

    /// <summary>Override it to prepare for the tests. Unless it gives 0, none is run.</summary>
    [FeriteFunction("__setup__")]
    public static long SetUp([Self] Runtime.Objects.ScriptObject self) => Success;

    /// <summary>Override it for checks that belong to no function. It runs after the tests, and is a failure unless it gives 0.</summary>
    [FeriteFunction("__misc__")]
    public static long Miscellaneous([Self] Runtime.Objects.ScriptObject self) => Success;

    /// <summary>Like <c>__misc__</c>, and runs after it.</summary>
    [FeriteFunction("__shakedown__")]
    public static long ShakeDown([Self] Runtime.Objects.ScriptObject self) => Success;

    /// <summary>Override it to clean up. It runs last, and is a failure unless it gives 0.</summary>
    [FeriteFunction("__teardown__")]
    public static long TearDown([Self] Runtime.Objects.ScriptObject self) => Success;

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
