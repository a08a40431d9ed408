using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Linking;

/// <summary>
/// Installs a script's declarations in a program. This is what the manual calls compile time: it is a step of the
/// run, so that compiling has no side effects. Code that declarations bring (initialisers, directives and static
/// constructors) runs in source order once everything is declared.
/// </summary>
internal sealed class Linker(Frame frame, SourceText source, Cell[] globals)
{
    private readonly ScriptProgram _program = frame.Program;
    private readonly List<Action> _afterwards = [];

    public void Link(Declaration[] declarations)
    {
        LinkAll(declarations, _program.Root);
        foreach (Action action in _afterwards)
            action();
    }

    private void LinkAll(Declaration[] declarations, Container container)
    {
        StackGuard.Check();
        foreach (Declaration declaration in declarations)
        {
            frame.Poll();
            switch (declaration.Syntax)
            {
                case UsesSyntax when !_program.Loader.Use(frame, declaration.Name, source):
                    throw Fail(declaration.Syntax.Name, _program.Engine.NotFound(declaration.Name), DiagnosticCode.MissingModule);
                case FunctionSyntax:
                    LinkFunction(declaration, container);
                    break;
                case VariableSyntax variable:
                    LinkVariable(declaration, variable, container);
                    break;
                case ClassSyntax type:
                    LinkClass(declaration, type, (Namespace)container);
                    break;
                case NamespaceSyntax:
                    LinkAll(declaration.Members, OpenNamespace(declaration, (Namespace)container));
                    break;
                case RenameSyntax rename when !container.Rename(declaration.Name, rename.NewName, rename.KeepsOld, declaration.Identity):
                    string message = $"{container.FullName} has no member '{declaration.Name}' to {(rename.KeepsOld ? "alias" : "rename")}";
                    _program.Engine.Warn(new Diagnostic(source, rename.Name.Span, DiagnosticCode.BadDeclaration, message, IsWarning: true).ToString());
                    break;
                case DirectiveSyntax directive:
                    _afterwards.Add(() => ApplyDirective(directive, container));
                    break;
            }
        }
    }

    private void LinkFunction(Declaration declaration, Container container)
    {
        FunctionBody code = declaration.Code!;
        var function = new ScriptFunction(code, container, globals);
        if (container is ScriptClass && code.IsStatic && declaration.Name is "constructor" or "destructor")
        {
            if (declaration.Name == "constructor")
                RunAfterwards(function, null);
            else if (!_program.IsCheckOnly)
                _program.Engine.Destructors.TrackStatic(function);
            return;
        }

        container.AddFunction(declaration.Name, function, declaration.Identity);

        // A constructor named after its class is also a method of that name, for super.Parent(...).
        if (declaration.Name != code.Name && declaration.Name == "constructor")
            container.AddFunction(code.Name, new ScriptFunction(code, container, globals), declaration.Identity);
    }

    private void LinkVariable(Declaration declaration, VariableSyntax syntax, Container container)
    {
        Field variable = declaration.Variable!;
        ScriptFunction? initializer = declaration.Code is null ? null : new ScriptFunction(declaration.Code, container, globals);
        if (container is ScriptClass owner && (syntax.Modifiers & Modifiers.Static) == 0)
        {
            owner.AddField(variable, initializer, declaration.Identity);
            return;
        }

        Value value = container is RootNamespace && syntax.Initializer is null ? HostValue(variable) : variable.Initial;
        Cell cell = container.AddVariable(new Cell(variable.Name, variable.Type, value) { Traits = variable.Traits }, variable.Access, declaration.Identity);
        if (initializer is not null)
            RunAfterwards(initializer, cell);
    }

    /// <summary>A global declared with no initialiser keeps what the host put in the scope, if that fits.</summary>
    private Value HostValue(Field variable)
    {
        Globals names = _program.Globals;
        if (names.Peek(variable.Name).IsMarker)
            names.Mirror?.TryAdopt(variable.Name);
        Value existing = names.PeekOwn(variable.Name);
        return names.CellFor(variable.Name).IsFromHost && existing.Is(variable.Type.Stored()) ? existing : variable.Initial;
    }

    private void RunAfterwards(ScriptFunction function, Cell? result)
    {
        if (_program.IsCheckOnly)
            return;
        _afterwards.Add(() =>
        {
            frame.Block = null;
            Value value = frame.Checked(function.Invoke(frame, function.Owner, []));
            result?.Value = value.Retained();
        });
    }

    private void LinkClass(Declaration declaration, ClassSyntax syntax, Namespace enclosing)
    {
        ScriptClass type = syntax.Modifies ? FindClass(syntax.Name, enclosing) : DeclareClass(declaration, syntax, enclosing);
        if (syntax.Modifies && type.Kind == ClassKind.Final)
            throw Fail(syntax.Name, $"class {type.FullName} is final, so it cannot be modified");
        LinkAll(declaration.Members, type);
        foreach (Identifier name in syntax.Protocols)
        {
            ScriptClass protocol = FindClass(name, enclosing, "protocol");
            if (protocol.Kind != ClassKind.Protocol)
                throw Fail(name, $"{protocol.FullName} is a class, not a protocol; use 'extends'");
            type.Protocols = [.. type.Protocols, protocol];
            _afterwards.Add(() => RequireConformance(type, protocol, name));
        }
    }

    private ScriptClass DeclareClass(Declaration declaration, ClassSyntax syntax, Namespace enclosing)
    {
        ScriptClass parent = syntax.Parent is null ? _program.Modules.ClassOf(typeof(ObjClass)) : FindClass(syntax.Parent, enclosing);
        if (parent.Kind == ClassKind.Final)
            throw Fail(syntax.Parent!, $"class {parent.FullName} is final, so it cannot be extended");
        if (parent.Kind == ClassKind.Protocol && syntax.Kind != ClassKind.Protocol)
            throw Fail(syntax.Parent!, $"{parent.FullName} is a protocol; use 'implements'");
        var type = new ScriptClass(_program, declaration.Name, enclosing, parent, declaration.Identity) { Kind = syntax.Kind };
        enclosing.AddVariable(Cell.Constant(declaration.Name, Value.Of(type)), Access.Public, declaration.Identity);
        return type;
    }

    private void RequireConformance(ScriptClass type, ScriptClass protocol, Identifier mention)
    {
        for (ScriptClass level = protocol; level.Kind == ClassKind.Protocol; level = level.Parent!)
        {
            foreach (bool isStatic in (bool[])[false, true])
            {
                foreach (string name in level.TableFor(isStatic).FunctionNames)
                {
                    Function[] present = [.. MemberSearch.Lineage(type).SelectMany(ancestor => ancestor.TableFor(isStatic).FindFunctions(name))];
                    Function? unmet = level.TableFor(isStatic).FindFunctions(name).FirstOrDefault(wanted => !present.Any(had => had.Signature.Matches(wanted.Signature)));
                    if (unmet is not null)
                        throw Fail(mention, $"class {type.FullName} does not implement {protocol.FullName}: it has no function {name}{unmet.Signature}", DiagnosticCode.UnmetProtocol);
                }
            }
        }
    }

    /// <summary>A name is looked up from the enclosing namespace outwards.</summary>
    private ScriptClass FindClass(Identifier name, Namespace enclosing, string what = "class")
    {
        string[] path = name.Text.Split('.');
        for (Namespace? level = enclosing; level is not null; level = level.Enclosing)
        {
            Value found = Value.Of(level);
            foreach (string part in path)
                found = found.Ref is Namespace space ? space.Find(frame, part) : Value.Missing;
            if (found.Ref is ScriptClass type)
                return type;
        }

        throw Fail(name, $"unknown {what} '{name.Text}'; it must be declared, or brought in by 'uses', before this line");
    }

    /// <summary>Declaring a namespace that another script or a module has declared adds to it.</summary>
    private Namespace OpenNamespace(Declaration declaration, Namespace enclosing)
    {
        foreach (string name in declaration.Name.Split('.'))
        {
            Value existing = enclosing.Find(frame, name);
            if (existing.Ref is not Namespace space)
            {
                if (existing.Ref is ScriptClass && declaration.Syntax is NamespaceSyntax { Modifies: true })
                    throw Fail(declaration.Syntax.Name, $"{name} is a class; write 'class modifies'");
                space = new Namespace(_program, name, enclosing);
                enclosing.AddVariable(Cell.Constant(name, Value.Of(space)), Access.Public, declaration.Identity);
            }

            enclosing = space;
        }

        return enclosing;
    }

    private void ApplyDirective(DirectiveSyntax directive, Container container)
    {
        // A namespace also finds directives in the namespaces around it.
        for (Container? level = container; level is not null; level = (level as Namespace)?.Enclosing)
        {
            var search = new MemberSearch(level, isStatic: true, viewer: null, level) { IgnoresAccess = true };
            if (search.Function(frame, directive.Name.Text, directive.Arguments, out _) is not { } function)
                continue;
            frame.Block = null;
            if (!_program.IsCheckOnly)
                frame.Checked(function.Invoke(frame, container, directive.Arguments));
            return;
        }

        throw Fail(directive.Name, $"{container.FullName} has no directive {directive.Name.Text}{Errors.TypesOf(frame, directive.Arguments)}");
    }

    private CompileException Fail(Identifier name, string message, DiagnosticCode code = DiagnosticCode.BadDeclaration) => new(source, name.Span, code, message);
}
