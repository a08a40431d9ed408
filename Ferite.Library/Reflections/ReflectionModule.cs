namespace Ferite.Library.Reflections;

/// <summary>
/// Looks into a program's own namespaces, classes, objects and functions, reaches their members by name, private ones
/// included, and watches variables. Lists are in the order of declaration.
/// </summary>
/// <example>
/// class Point { number x = 1; number y = 2; }
/// object mirror = new Object(new Point());
/// mirror.setVariable("x", 5);
/// Console.println(mirror.getVariables());    // [ 'x' => 5, 'y' => 2 ]
/// </example>
internal static class ReflectionModule
{
    public static ModuleDefinition Definition => new(
        "reflection",
        [],
        new Export("Reflection", typeof(ReflectionModule)) { IsPure = true },
        new Export("Namespace", typeof(NamespaceMirror)) { IsPure = true },
        new Export("Class", typeof(ClassMirror)) { IsPure = true },
        new Export("Object", typeof(ObjectMirror)) { IsPure = true },
        new Export("Function", typeof(FunctionMirror)) { IsPure = true },
        new Export("Variable", typeof(VariableWatcher)) { IsPure = true });

    /// <summary>
    /// The name of a value's type: <c>number</c>, <c>boolean</c>, <c>string</c>, <c>array</c>, <c>object</c> (also for
    /// null), <c>class</c>, <c>namespace</c> or <c>void</c>.
    /// </summary>
    [FeriteFunction]
    public static string Type(Value value) => value.TypeName;

    public static FeriteException NotSerializable(string className) => Errors.Fail($"an object of the reflection class {className} cannot be serialized");

    public static FeriteException NotConstructed(string className, string argument) =>
        Errors.Fail($"this {className} reflects nothing: make it with new {className}({argument})");
}
