using System.Globalization;
using Ferite.Runtime.Modules;

namespace Ferite.LanguageServer;

/// <summary>A declaration as a script would write it, and its documentation in Markdown.</summary>
internal sealed record Description(string Declaration, string Text)
{
    public string Markdown => $"```ferite\n{Declaration}\n```\n\n{Text}".TrimEnd();
}

/// <summary>Describes symbols. A script's own are documented by the comments above them.</summary>
internal sealed class Descriptions
{
    public LibraryDocs Library { get; } = new();

    /// <summary>A function has one description for each overload.</summary>
    public IEnumerable<Description> Of(Symbol symbol, ProgramModel model) => symbol switch
    {
        FunctionSymbol function => function.Overloads.Select(overload => Describe(function.Name, overload, model)),
        VariableSymbol variable => [Describe(variable, model)],
        ContainerSymbol named => [Describe(named.Container, model)],
        ImportSymbol { Script: { } script } => [new Description($"uses \"{symbol.Name}\";", $"`{script.Path}`")],
        _ => [new Description($"uses \"{symbol.Name}\";", Library.OfModule(symbol.Name))],
    };

    private static string Qualified(Container? owner, string name) => owner is null or RootNamespace ? name : $"{owner.FullName}.{name}";

    private static string CommentAt(Origin? origin) => origin?.Source.CommentAbove(origin.Start) ?? "";

    private static string NameOf(StaticType type) => type is { Substance: Kinds.Instance, Target: Container owner } ? owner.FullName : type.Keyword();

    private static string ParametersOf(NativeFunction function)
    {
        static string Default(object? value) => value switch
        {
            string text => $"\"{text.Replace("\n", "\\n", StringComparison.Ordinal).Replace("\t", "\\t", StringComparison.Ordinal)}\"",
            bool truth => truth ? "true" : "false",
            _ => Convert.ToString(value ?? "null", CultureInfo.InvariantCulture)!,
        };
        IEnumerable<string> written =
            from info in function.Method.GetParameters()
            let parameter = new NativeParameter(info)
            where parameter.Role is NativeRole.Argument or NativeRole.Changed or NativeRole.Rest
            let declared = parameter.Describe()
            select parameter.Role == NativeRole.Rest ? "..."
                : $"{declared.Type.Keyword()} {(declared.IsByReference ? "&" : "")}{declared.Name}{(parameter.IsOptional ? " = " + Default(parameter.Default) : "")}";
        return $"({string.Join(", ", written)})";
    }

    private Description Describe(string name, Overload overload, ProgramModel model)
    {
        var native = overload.Function as NativeFunction;
        FunctionCode? code = (overload.Function as ScriptFunction)?.Code;
        string parameters = native is null ? overload.Function.Signature.ToString() : ParametersOf(native);
        string text = native is not null ? Library.Of(native.Method) : code is null ? "" : CommentAt(model.OriginOf(code));
        if (name == "constructor")
            return new Description($"new {overload.Owner.FullName}{parameters}", text);

        string result = code?.ReturnType ?? NameOf(native is not null ? NativeTypes.ResultOf(native, model.Program) : code is null ? StaticType.Unknown : model.Facts.ResultOf(code));
        string access = overload.Function.Access == Access.Public ? "" : overload.Function.Access.ToString().ToLowerInvariant() + " ";
        bool isStatic = overload.Owner is ScriptClass && (code?.IsStatic ?? native?.IsInstanceMethod == false);
        return new Description($"{access}{(isStatic ? "static " : "")}function {Qualified(overload.Owner, name)}{parameters}{(result == "void" ? "" : " : " + result)}", text);
    }

    private Description Describe(VariableSymbol variable, ProgramModel model)
    {
        StaticType value = model.Facts.ValueOf(variable);
        string type = variable.Type == DeclaredType.Untyped ? value.Keyword() : variable.Type.Keyword();
        string hint = value is { Substance: Kinds.Instance, Target: Container owner } ? $"<{owner.FullName}>" : "";
        string final = (variable.Traits & (VariableTraits.Final | VariableTraits.Sealed)) == 0 ? "" : "final ";

        // A variable's declaration starts at its name, but its comment is above its line.
        string text = variable switch
        {
            { Role: VariableRole.Local or VariableRole.Shared, Origin: { } origin } => CommentAt(origin with { Start = origin.Start - origin.Source.ColumnOf(origin.Start) + 1 }),
            { Native: { } getter } => Library.Of(getter),
            { Owner: { } holder } => Library.OfConstant(holder.FullName, variable.Name),
            _ => "",
        };
        return new Description($"{final}{type}{hint} {Qualified(variable.Owner, variable.Name)}", text);
    }

    private Description Describe(Container container, ProgramModel model)
    {
        var type = container as ScriptClass;
        string keyword = type?.Kind switch
        {
            null => "namespace",
            ClassKind.Protocol => "protocol",
            ClassKind.Ordinary => "class",
            _ => type.Kind.ToString().ToLowerInvariant() + " class",
        };
        string parent = type?.Parent is { Parent: not null } ancestor ? " extends " + ancestor.FullName : "";
        return new Description($"{keyword} {container.FullName}{parent}", model.OriginOf(container) is { } origin ? CommentAt(origin) : Library.OfContainer(container.FullName));
    }
}
