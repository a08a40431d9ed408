using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>What an expression gives, and what it names if it is a name or a member.</summary>
internal sealed record Meaning(StaticType Type, Symbol? Symbol = null)
{
    /// <summary>For a member, what it is reached through. A key of an array is part of the array's variable.</summary>
    public Meaning? Owner { get; init; }
}

/// <summary>Resolves names and members, and explains those that mean nothing.</summary>
internal sealed class NameChecker(BodyChecker body)
{
    private readonly GlobalNames _globals = new(body.Model);

    public StaticType CaughtError => new(Kinds.Instance | Kinds.Null, body.Model.Program.Modules.ClassOf(typeof(ErrorObject)), IsExact: false);

    public Symbol? Find(string name) =>
        body.Scope.Find(name) ?? (name == "err" ? new VariableSymbol(name, DeclaredType.Object, VariableRole.Given) { Stored = CaughtError } : _globals.Find(name));

    /// <summary>In <c>name(...)</c>, a top-level function wins over a local variable.</summary>
    public Symbol? FindCallee(string name) => _globals.Find(name) as FunctionSymbol ?? Find(name);

    public Meaning Resolve(ExpressionSyntax syntax, bool isRead = true) => syntax switch
    {
        NameSyntax name => Mention(name, Find(name.Name), isRead) ?? new Meaning(ReportUnknown(name.Name, name.Span, "name")),
        MemberSyntax member => ResolveMember(member, isRead),
        _ => new Meaning(body.Expressions.Check(syntax)),
    };

    public Meaning? Mention(NameSyntax name, Symbol? symbol, bool isRead = true)
    {
        body.ProbeAt(name.Span)?.Offer(name.Span, body.Scope.Visible.Concat(_globals.All()).Append(Find("err")!), isMember: false);
        return Use(name.Span, symbol, isRead);
    }

    /// <summary>Null if the members cannot be known.</summary>
    public Receiver? ReceiverOf(MemberSyntax member, StaticType owner)
    {
        Receiver? receiver = body.Members.ReceiverFor(owner);
        if (member.Owner is SuperSyntax && receiver?.Holder is ScriptClass { Parent: { } parent })
            receiver = receiver with { Start = parent, IsExact = true };
        body.ProbeAt(member.Name.Span)?.Offer(member.Name.Span, receiver is null ? [] : body.Members.All(receiver), isMember: true);
        return receiver;
    }

    public StaticType ReportUnknown(string name, TextSpan span, string what)
    {
        if (!body.Reports || body.Facts.IsExpected(name))
            return StaticType.Unknown;
        if (body.Facts.IsDynamic(name))
            return WarnOfSlip(span, DiagnosticCode.UnknownName, $"unknown {what} '{name}'", name, body.Scope.Visible.Select(variable => variable.Name));
        bool isTopLevel = body.Declared is not null && body.Model.Scripts.Exists(script => script.Syntax.Startup.Statements
            .Exists(statement => statement is LocalsSyntax locals && locals.Variables.Exists(variable => variable.Name.Text == name)));

        // In a host's scope, top-level variables are globals once the startup code has ended.
        return isTopLevel
            ? body.Fault(span, DiagnosticCode.UnknownName, $"unknown {what} '{name}'; functions cannot see top-level variables, so declare it in global {{ }}", body.Model.Request.HostNames is null)
            : body.Fault(span, DiagnosticCode.UnknownName, $"unknown {what} '{name}'{Advise(name)}");
    }

    public StaticType ReportMissing(Receiver receiver, StaticType owner, Identifier name, string what)
    {
        if (!body.Reports || body.Facts.IsExpected(name.Text))
            return StaticType.Unknown;
        string message = $"{owner.Describe()} has no {what} '{name.Text}'";
        if (body.Facts.IsDynamic(name.Text))
            return WarnOfSlip(name.Span, DiagnosticCode.UnknownMember, message, name.Text, body.Model.OriginOf(receiver.Holder) is null ? MemberSearch.Names(receiver.Start, receiver.IsStatic) : []);
        string advice = (receiver.IsStatic ? _globals.AdviseModule($"{receiver.Holder.FullName}.{name.Text}") : null) ?? MemberResolver.Advice(receiver.Start, receiver.IsStatic, name.Text);

        // An abstract class, or a handler of errors, may count on subclasses that are not in this program.
        bool isCertain = receiver is not ({ IsAnyError: true } or { IsExact: false, Holder: ScriptClass { Kind: ClassKind.Abstract } });
        return isCertain || receiver.IsAnyError || advice.Length > 0
            ? body.Fault(name.Span, DiagnosticCode.UnknownMember, message + advice, isCertain)
            : StaticType.Unknown;
    }

    /// <summary>Unseen code could declare anything, but hardly a near miss of a local variable or of a module's member.</summary>
    private StaticType WarnOfSlip(TextSpan span, DiagnosticCode code, string message, string name, IEnumerable<string> known) =>
        UnknownName.Suggest(name, known) is { Length: > 0 } advice ? body.Fault(span, code, message + advice, isCertain: false) : StaticType.Unknown;

    private string Advise(string name)
    {
        Container owner = body.Owner;
        if (owner is not RootNamespace && MemberSearch.Names(owner, isStatic: true).Concat(MemberSearch.Names(owner, isStatic: false)).Contains(name))
        {
            bool needsClass = owner is ScriptClass && !body.IsStatic && !MemberSearch.Names(owner, isStatic: false).Contains(name);
            return $"; to reach a member of {owner.FullName}, write '{(needsClass ? owner.FullName : "")}.{name}'";
        }

        IEnumerable<Symbol> known = body.Scope.Visible.Concat(body.TakeSearch() ? _globals.All() : []);
        return _globals.AdviseModule(name) ?? UnknownName.Suggest(name, known.Select(symbol => symbol.Name).Concat(["true", "false", "null", "self"]));
    }

    private Meaning? Use(TextSpan span, Symbol? symbol, bool isRead)
    {
        body.ProbeAt(span)?.Answer(span, symbol);
        switch (symbol)
        {
            case ContainerSymbol named:
                return new Meaning(StaticType.Of(Value.Of(named.Container)), symbol);
            case FunctionSymbol:
                body.NoteRun(symbol.Name);
                return new Meaning(StaticType.Of(body.Model.Program.Globals.Peek(symbol.Name)), symbol);
            case VariableSymbol variable:
                StaticType type = body.Facts.ValueOf(variable);
                variable.IsRead |= isRead;
                if (isRead && type.MayBe(Kinds.Closure))
                    body.NoteRun(variable);
                if (variable.Role == VariableRole.Parameter && type.MayBe(Kinds.Closure))
                    body.NoteUseOfGiven();
                return new Meaning(type, symbol);
            default:
                return null;
        }
    }

    private Meaning ResolveMember(MemberSyntax member, bool isRead)
    {
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        Meaning owner = Resolve(member.Owner);
        return ResolveIn(owner.Type, member, isRead) with { Owner = owner };
    }

    private Meaning ResolveIn(StaticType owner, MemberSyntax member, bool isRead)
    {
        (string name, TextSpan span) = member.Name;
        Receiver? receiver = ReceiverOf(member, owner);
        if (receiver is null or { IsPrimitive: true })
        {
            // Arrays have keys, and strings the properties of .NET, which start with a capital.
            Kinds withMembers = ~(Kinds.Numeric | StaticType.Empty | (char.IsUpper(name[0]) ? Kinds.None : Kinds.String));
            bool isMethod = receiver is not null && MemberSearch.HasFunction(receiver.Holder, isStatic: true, name);
            return new Meaning(
                owner.CannotBe(withMembers) ? body.Fault(span, DiagnosticCode.UnknownMember, $"{owner.Describe()} has no attribute '{name}'{(isMethod ? $"; it is a function, so call it: {name}()" : "")}")
                : owner.Kinds == Kinds.None ? owner
                : StaticType.Unknown);
        }

        if (receiver.Holder is RootNamespace)
            return Use(span, _globals.Find(name), isRead) ?? new Meaning(ReportUnknown(name, span, "name"));
        Meaning? found = Use(span, body.Members.Variable(receiver, name, out Access? denied), isRead);
        if (body.Members.IsInSubclass(receiver, name) || (body.Facts.IsDynamic(name) && denied is not null))
            return new Meaning(StaticType.Unknown);
        if (denied is { } access)
            return new Meaning(body.Fault(span, DiagnosticCode.NoAccess, $"attribute '{name}' of {owner.Describe()} is {access.ToString().ToLowerInvariant()}"));
        return found ?? new Meaning(body.Members.MayAppear(receiver, name, "attribute_missing") ? StaticType.Unknown : ReportMissing(receiver, owner, member.Name, "attribute"));
    }
}
