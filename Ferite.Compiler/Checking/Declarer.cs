using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>
/// Installs one script's declarations in the model. Where the linker of a run stops at the first fault, this reports
/// it and declares what it can. It also keeps where everything came from.
/// </summary>
internal sealed class Declarer(ProgramModel model, LoadedScript script)
{
    private readonly SourceText _source = script.Syntax.Source;
    private readonly List<Action> _afterwards = [];

    public void DeclareAll(Declaration[] declarations)
    {
        Declare(declarations, model.Program.Root);
        _afterwards.ForEach(action => action());
    }

    private void Declare(Declaration[] declarations, Container container)
    {
        foreach (Declaration declaration in declarations)
        {
            switch (declaration.Syntax)
            {
                case UsesSyntax uses:
                    Imports.Use(model, _source, uses.Name);
                    break;
                case FunctionSyntax:
                    DeclareFunction(declaration, container);
                    break;
                case VariableSyntax variable:
                    DeclareVariable(declaration, variable, container);
                    break;
                case ClassSyntax type:
                    DeclareClass(declaration, type, (Namespace)container);
                    break;
                case NamespaceSyntax:
                    Declare(declaration.Members, OpenNamespace(declaration, (Namespace)container));
                    break;
                case RenameSyntax rename when !container.Rename(declaration.Name, rename.NewName, rename.KeepsOld, declaration.Identity) && !model.IsPartial(container):
                    Report(rename.Name, $"{container.FullName} has no member '{declaration.Name}' to {(rename.KeepsOld ? "alias" : "rename")}", isWarning: true);
                    break;
                case DirectiveSyntax directive:
                    _afterwards.Add(() => RequireDirective(directive, container));
                    break;
            }
        }
    }

    private void DeclareFunction(Declaration declaration, Container container)
    {
        FunctionBody code = declaration.Code!;
        var function = new ScriptFunction(code, container, []);
        script.Code.Add(new DeclaredCode(declaration, container));
        model.AddOrigin(code, OriginOf(declaration));
        model.HasObjectReferences |= code.Signature.Parameters.Any(parameter => parameter is { IsByReference: true, Type: DeclaredType.Object or DeclaredType.Void });
        Mention(declaration.Syntax.Name, new FunctionSymbol(declaration.Name, [new Overload(function, container)]));
        if (container is ScriptClass && code.IsStatic && declaration.Name is "constructor" or "destructor")
            return;

        container.AddFunction(declaration.Name, function, declaration.Identity);
        if (declaration.Name != code.Name && declaration.Name == "constructor")
            container.AddFunction(code.Name, new ScriptFunction(code, container, []), declaration.Identity);
    }

    private void DeclareVariable(Declaration declaration, VariableSyntax syntax, Container container)
    {
        Field field = declaration.Variable!;
        object storage = field;
        if (container is ScriptClass owner && (syntax.Modifiers & Modifiers.Static) == 0)
            owner.AddField(field, null, declaration.Identity);
        else
            storage = container.AddVariable(new Cell(field.Name, field.Type, field.Initial) { Traits = field.Traits }, field.Access, declaration.Identity);

        // Scripts that each declare a global of one name see it with different types at different times.
        bool isRetyped = model.VariableOf(storage) is { } earlier && (earlier.Type != field.Type || earlier.Traits != field.Traits);
        var variable = new VariableSymbol(field.Name, isRetyped ? DeclaredType.Untyped : field.Type, VariableRole.Shared)
        {
            Traits = isRetyped ? VariableTraits.None : field.Traits,
            Origin = OriginOf(declaration),
            Owner = container,
            Stored = container is RootNamespace && syntax.Initializer is null && model.IsHostName(field.Name) ? field.Type.Stored() : Kinds.None,
        };
        script.Code.Add(new DeclaredCode(declaration, container, model.AddVariable(storage, variable)));
        Mention(syntax.Name, variable);
    }

    private void DeclareClass(Declaration declaration, ClassSyntax syntax, Namespace enclosing)
    {
        ScriptClass? type = syntax.Modifies ? FindClass(syntax.Name, enclosing, "class") : null;
        if (type is { Kind: ClassKind.Final })
            Report(syntax.Name, $"class {type.FullName} is final, so it cannot be modified");
        type ??= NewClass(declaration, syntax, enclosing);
        Declare(declaration.Members, type);

        foreach (Identifier name in syntax.Protocols)
        {
            if (FindClass(name, enclosing, "protocol") is not { } protocol)
                continue;
            if (protocol.Kind != ClassKind.Protocol)
                Report(name, $"{protocol.FullName} is a class, not a protocol; use 'extends'");
            else
                _afterwards.Add(() => RequireConformance(type, protocol, name, mayBeGenerated: syntax.Members.Exists(member => member is DirectiveSyntax)));
        }
    }

    private ScriptClass NewClass(Declaration declaration, ClassSyntax syntax, Namespace enclosing)
    {
        ScriptClass? parent = syntax.Parent is null ? null : FindClass(syntax.Parent, enclosing, "class");
        if (parent is { Kind: ClassKind.Final })
            Report(syntax.Parent!, $"class {parent.FullName} is final, so it cannot be extended");
        if (parent is { Kind: ClassKind.Protocol } && syntax.Kind != ClassKind.Protocol)
            Report(syntax.Parent!, $"{parent.FullName} is a protocol; use 'implements'");

        var type = new ScriptClass(model.Program, declaration.Name, enclosing, parent ?? model.Program.Modules.ClassOf(typeof(ObjClass)), declaration.Identity) { Kind = syntax.Kind };
        if (syntax.Modifies || (syntax.Parent is not null && parent is null))
            model.MarkPartial(type);
        if (!syntax.Modifies)
            enclosing.AddVariable(Cell.Constant(declaration.Name, Value.Of(type)), Access.Public, declaration.Identity);
        model.AddClass(type);
        model.AddOrigin(type, OriginOf(declaration));
        Mention(syntax.Name, new ContainerSymbol(type.Name, type));
        return type;
    }

    private ScriptClass? FindClass(Identifier name, Namespace enclosing, string what)
    {
        var finder = new ClassFinder(model, enclosing);
        ScriptClass? found = finder.Find(name.Text);
        Mention(name, found is null ? null : new ContainerSymbol(found.Name, found));
        model.ProbeAt(_source, name.Span)?.Offer(name.Span, finder.Choices(name.Text), isMember: true);
        if (found is null && !model.IsHostName(name.Text.Split('.')[0]))
        {
            string advice = finder.Advise(name.Text) is { Length: > 0 } known ? known : "; it must be declared, or brought in by 'uses', before this line";

            // The startup code of a script that it uses has run by now, and may have declared more.
            bool followsOtherCode = model.Scripts.Count > 1 || model.Facts.IsDynamic(name.Text);
            Report(name, $"unknown {what} '{name.Text}'{advice}", unlessDynamic: followsOtherCode ? name.Text.Split('.')[^1] : null);
        }

        return found;
    }

    private Namespace OpenNamespace(Declaration declaration, Namespace enclosing)
    {
        foreach (string name in declaration.Name.Split('.'))
        {
            Value existing = enclosing.Find(model.Frame, name);
            if (existing.Ref is not Namespace space)
            {
                space = new Namespace(model.Program, name, enclosing);
                if (existing.Ref is ScriptClass && declaration.Syntax is NamespaceSyntax { Modifies: true })
                    Report(declaration.Syntax.Name, $"{name} is a class; write 'class modifies'");
                else
                    enclosing.AddVariable(Cell.Constant(name, Value.Of(space)), Access.Public, declaration.Identity);
                model.AddOrigin(space, OriginOf(declaration));
                if (enclosing is RootNamespace ? model.IsHostName(name) : model.IsPartial(enclosing))
                    model.MarkPartial(space);
            }

            enclosing = space;
        }

        Mention(declaration.Syntax.Name, new ContainerSymbol(enclosing.Name, enclosing));
        return enclosing;
    }

    private void RequireConformance(ScriptClass type, ScriptClass protocol, Identifier mention, bool mayBeGenerated)
    {
        var unmet =
            from level in MemberSearch.Lineage(protocol).TakeWhile(level => level is ScriptClass { Kind: ClassKind.Protocol })
            from isStatic in (bool[])[false, true]
            from name in level.TableFor(isStatic).FunctionNames
            from wanted in level.TableFor(isStatic).FindFunctions(name)
            where !model.IsPartial(type) && !Members.Overloads(type, isStatic, name).Any(had => had.Function.Signature.Matches(wanted.Signature))
            select (name, wanted.Signature);
        foreach ((string name, Signature signature) in unmet)
        {
            string message = $"class {type.FullName} does not implement {protocol.FullName}: it has no function {name}{signature}";
            Report(mention, message, DiagnosticCode.UnmetProtocol, unlessDynamic: mayBeGenerated ? name : null);
        }
    }

    private void RequireDirective(DirectiveSyntax directive, Container container)
    {
        for (Container? level = container; level is not null; level = (level as Namespace)?.Enclosing)
        {
            var search = new MemberSearch(level, isStatic: true, viewer: null, level) { IgnoresAccess = true };
            if (search.Function(model.Frame, directive.Name.Text, directive.Arguments, out _) is { } function)
                Mention(directive.Name, new FunctionSymbol(directive.Name.Text, [new Overload(function, level)]));
            else if (!model.IsPartial(level))
                continue;
            return;
        }

        Report(directive.Name, $"{container.FullName} has no directive {directive.Name.Text}{Errors.TypesOf(model.Frame, directive.Arguments)}", unlessDynamic: directive.Name.Text);
    }

    private Origin OriginOf(Declaration declaration) => new(_source, declaration.Syntax.Name.Span, declaration.Syntax.Span.Start);

    private void Mention(Identifier name, Symbol? symbol) => model.ProbeAt(_source, name.Span)?.Answer(name.Span, symbol);

    private void Report(Identifier name, string message, DiagnosticCode code = DiagnosticCode.BadDeclaration, bool isWarning = false, string? unlessDynamic = null)
    {
        var diagnostic = new Diagnostic(_source, name.Span, code, message, isWarning);
        if (!script.IsWellFormed)
            return;
        if (unlessDynamic is null)
            model.Diagnostics.Add(diagnostic);
        else
            model.Provisional.Add((diagnostic, unlessDynamic));
    }
}
