using System.Reflection;
using Ferite.Languages.Scribble.Syntax;
using Ferite.Languages.Syntax;
using Ferite.Runtime.Execution;

namespace Ferite.Languages.Scribble.Checking;

/// <summary>A file, or a standard package: its names and what they mean.</summary>
internal sealed class Package(SourceText source, PackageSyntax syntax)
{
    public SourceText Source { get; } = source;

    public PackageSyntax Syntax { get; } = syntax;

    public Dictionary<string, Package> Imports { get; } = [];

    public Dictionary<string, Type> Structs { get; } = [];

    public Dictionary<string, List<Function>> Functions { get; } = [];

    public static Package Standard(string name, params Type[] classes)
    {
        var package = new Package(new SourceText(name, ""), new PackageSyntax([], [], [], []));
        foreach (MethodInfo method in classes.SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static)))
            package.Add(new NativeFunction(method));
        return package;
    }

    public void Add(Function function)
    {
        Functions.TryAdd(function.Name, []);
        Functions[function.Name].Add(function);
    }

    /// <summary>No two things in a package may have one name, whatever they are.</summary>
    public void RequireUnused(Token name)
    {
        if (KindOf(name.Text) is { } kind)
            throw Error(name, $"'{name.Text}' is already the name of a {kind}", DiagnosticCode.Duplicate);
    }

    public Type Resolve(TypeSyntax type)
    {
        Package owner = Qualifier(type.Package);
        return type.Name.Fixed switch
        {
            "int" => typeof(int),
            "float32" => typeof(float),
            "bool" => typeof(bool),
            "string" => typeof(string),
            "array" => Resolve(type.Element!).MakeArrayType(),
            _ => owner.Structs.GetValueOrDefault(type.Name.Text) ?? throw Unknown("type", type.Name, owner, owner.Structs.Keys),
        };
    }

    public List<Function> Overloads(Call call)
    {
        Package owner = Qualifier(call.Package);
        return owner.Functions.GetValueOrDefault(call.Token.Text) ?? throw Unknown("function", call.Token, owner, owner.Functions.Keys);
    }

    public CompileException Unknown(string kind, Token name, Package owner, IEnumerable<string> known) => Error(
        name,
        owner.KindOf(name.Text) is { } actual ? $"'{name.Text}' is a {actual}, not a {kind}"
        : $"unknown {kind} '{name.Text}'{(owner == this ? "" : $" in {owner.Source.Name}")}"
            + (kind == "package" && name.Text is "console" or "sys" ? $"; add: package {name.Text} := import(\"{name.Text}\");" : UnknownName.Suggest(name.Text, known)));

    public CompileException Error(Token at, string message, DiagnosticCode code = DiagnosticCode.BadDeclaration) => new(Source, at.Span, code, message);

    private string? KindOf(string name) => Imports.ContainsKey(name) ? "package" : Structs.ContainsKey(name) ? "type" : Functions.ContainsKey(name) ? "function" : null;

    private Package Qualifier(Token? name) => name is null ? this : Imports.GetValueOrDefault(name.Text) ?? throw Unknown("package", name, this, Imports.Keys);
}
