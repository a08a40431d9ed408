using Ferite.Runtime.Modules;

namespace Ferite.Compiler.Checking;

/// <summary>What the top-level names of the program mean.</summary>
internal sealed class GlobalNames(ProgramModel model)
{
    private static readonly string[] BuiltIn = ["argv", "Obj", "Error", "Closure", "Object"];

    private IEnumerable<ModuleDefinition> Modules => model.Request.StandardModules.Select(model.Program.Engine.FindModule).OfType<ModuleDefinition>();

    public Symbol? Find(string name)
    {
        Globals globals = model.Program.Globals;
        if (model.IsHostName(name) && globals.PeekOwn(name).IsMarker && model.Program.Modules.Find(model.Frame, name) is null)
            return Given(name, DeclaredType.Untyped);

        Value value = globals.Find(model.Frame, name);
        Cell cell = globals.CellFor(name);
        return value.Ref switch
        {
            _ when value.IsMarker => model.Request.ModulesInUse?.Find(model.Frame, name) is null ? null : Given(name, DeclaredType.Untyped),

            // The runtime's own globals, which the host may replace at any time, and the captures of a match.
            _ when cell.Value.IsMarker => Given(name, RegexOperator.TryGetCapture(model.Frame, name, out _) && value.IsString ? DeclaredType.String : DeclaredType.Untyped),
            Container container => new ContainerSymbol(name, container),
            FunctionGroup group => new FunctionSymbol(name, Array.ConvertAll(group.Functions, function => new Overload(function, model.Program.Root))),
            _ => model.VariableOf(cell) ?? Given(name, cell.Type),
        };
    }

    public IEnumerable<Symbol> All() => model.Program.Globals.OwnNames()
        .Concat(model.Request.HostNames ?? Enumerable.Empty<string>())
        .Concat(Modules.Where(module => model.Program.Modules.IsUsed(module.Name)).SelectMany(module => module.Exports).Select(export => export.Name.Split('.')[0]))
        .Concat(BuiltIn)
        .Distinct()
        .Select(Find)
        .OfType<Symbol>();

    /// <summary>Says which module to use for a full name, if one that is not in use has it.</summary>
    public string? AdviseModule(string name)
    {
        ModuleDefinition[] unused = [.. Modules.Where(module => !model.Program.Modules.IsUsed(module.Name) && module.Exports.Any(export => Offers(export, name)))];
        ModuleDefinition? best = Array.Find(unused, module => module.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? unused.FirstOrDefault();
        return best is not null ? $"; add: uses \"{best.Name}\";"
            : name == "System" && !model.Program.Modules.IsUsed("clr") ? "; for .NET types, add: uses \"clr\";"
            : null;
    }

    /// <summary>Several modules may each add to one namespace.</summary>
    private static bool Offers(Export export, string name) => export.IsUnder(name)
        || (name.StartsWith(export.Name + ".", StringComparison.Ordinal) && (export.Native ?? NativeType.Of(export.Type)).Statics is var members
            && name[(export.Name.Length + 1)..] is var member && (members.FindVariable(member) is not null || members.FindFunctions(member).Length > 0));

    private static VariableSymbol Given(string name, DeclaredType type) => new(name, type, VariableRole.Given) { Stored = type.Stored() };
}
