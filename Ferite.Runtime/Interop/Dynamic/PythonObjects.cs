using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Scripting;
using Microsoft.Scripting.Runtime;

namespace Ferite.Runtime.Interop.Dynamic;

/// <summary>What IronPython's binders leave out. Nothing here refers to its assemblies, which a host need not have.</summary>
internal static class PythonObjects
{
    private const string Name = "IronPython";

    private const string HelperCode = """
        def caught(exception):
            try: raise exception
            except BaseException as own: return own
        text, attribute, is_instance = str, getattr, isinstance
        """;

    private static readonly ConditionalWeakTable<DynamicOperations, Scope> Helpers = [];

    public static bool IsPython(object? target) => target is not (null or MemberInfo) && target.GetType().Namespace is { } space && space.StartsWith(Name, StringComparison.Ordinal);

    /// <summary>Python's operations for one of its own objects, if it is in the engine's runtime.</summary>
    public static DynamicOperations? OperationsFor(Engine engine, object? target) =>
        IsPython(target) && engine.Language.DomainManager.TryGetLanguage(Name, out LanguageContext? python) ? python.Operations : null;

    /// <summary>The same for a plain .NET exception that has been through Python code, which keeps its own view of it in the data.</summary>
    public static DynamicOperations? OperationsForRaised(Engine engine, Exception exception) =>
        engine.Policy.IsSandbox ? null : OperationsFor(engine, exception.Data.Values.Cast<object>().FirstOrDefault(IsPython));

    /// <summary>Python binds no calls of members, only reads and calls.</summary>
    public static object? Call(Engine engine, DynamicOperations python, object target, string name, params object?[] arguments) =>
        python.Invoke(GetMember(engine, python, target, name), arguments);

    /// <summary>An exception has both its .NET members and the attributes that Python gave it.</summary>
    public static object? GetMember(Engine engine, DynamicOperations python, object target, string name) =>
        python.TryGetMember(target, name, out object? member) ? member : Help(engine, python, "attribute", Own(engine, python, target), name);

    public static string TextOf(Engine engine, DynamicOperations python, object target) => (string)Help(engine, python, "text", Own(engine, python, target))!;

    public static bool IsInstanceOf(Engine engine, DynamicOperations python, object? value, object type) => Help(engine, python, "is_instance", Own(engine, python, value), type) is true;

    private static object? Own(Engine engine, DynamicOperations python, object? value) => value is Exception ? Help(engine, python, "caught", value) : value;

    private static object? Help(Engine engine, DynamicOperations python, string function, params object?[] arguments)
    {
        Scope helpers = Helpers.GetValue(python, _ =>
        {
            engine.Language.DomainManager.TryGetLanguage(Name, out LanguageContext? language);
            Scope scope = language!.CreateScope();
            language.CreateSnippet(HelperCode, SourceCodeKind.Statements).Execute(scope);
            return scope;
        });
        return python.Invoke(python.GetMember(helpers, function), arguments);
    }
}
