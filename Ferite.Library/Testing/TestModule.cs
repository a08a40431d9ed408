namespace Ferite.Library.Testing;

/// <summary>A small test runner, which checks that every function of a class or namespace has a test of the same name, and runs them.</summary>
/// <example>
/// namespace Shapes { function square(number n) { return n * n; } }
/// class ShapesTest extends Test {
///     function square() { return Shapes.square(3) == 9 ? Test.SUCCESS : 1; }
/// }
/// return new ShapesTest().run("Shapes");
/// </example>
internal static class TestModule
{
    public static ModuleDefinition Definition => new("test", [], new Export("Test", typeof(TestObject)) { IsPure = true });
}
