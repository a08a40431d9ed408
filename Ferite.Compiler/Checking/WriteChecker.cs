using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>Checks initialisers and assignments, and notes what they store.</summary>
internal sealed class WriteChecker(BodyChecker body)
{
    public void Initialize(VariableSymbol variable, ExpressionSyntax? initializer)
    {
        StaticType value = initializer is null ? StaticType.Of(variable.Type.Default()) : CheckValue(initializer, variable);
        variable.First = StaticType.Unknown;
        Store(variable, value, initializer);
        variable.First = value.Kinds == Kinds.None ? StaticType.Unknown : value;
    }

    /// <param name="assignment">The assignment.</param>
    /// <param name="isStatement">Whether it is a statement of its own, and so happens whenever its block gets that far.</param>
    public StaticType Assign(AssignmentSyntax assignment, bool isStatement)
    {
        Meaning place = Locate(assignment.Target, isRead: assignment.Operator is not null);
        var variable = place.Symbol as VariableSymbol;
        StaticType value = CheckValue(assignment.Value, variable);
        if (assignment.Operator is { } op)
            value = body.Expressions.Apply(assignment.OperatorOffset, op, place.Type, value);
        if (!RequireChangeable(place, assignment.Target.Span) || variable is null)
            return value.MayBe(Kinds.Numeric | Kinds.Foreign) ? StaticType.Unknown : value;

        variable.IsAssigned = true;
        if (isStatement && (variable.Traits & VariableTraits.Final) != 0 && IsAlwaysSamePlace(assignment.Target, place))
        {
            body.Scope.Assigned.Add(variable);
            if (body.IsAtTopOfConstructor)
                body.Facts.NoteSetBy(variable, body.Declared!.Declaration.Code!);
        }

        return Store(variable, value, assignment.Operator is null ? assignment.Value : assignment);
    }

    public StaticType Step(StepSyntax step)
    {
        Meaning place = Locate(step.Target, isRead: true);
        if (RequireChangeable(place, step.Target.Span) && place.Type.CannotBe(Kinds.Numeric))
            return body.Fault(step.Span, DiagnosticCode.WrongOperand, $"cannot apply '{(step.Operator == BinaryOperator.Add ? "++" : "--")}' to {place.Type.Describe()}");
        if (place.Symbol is VariableSymbol { Role: not VariableRole.Given } variable)
            body.Facts.NoteStored(variable, Kinds.Number);
        return Kinds.Numeric;
    }

    /// <summary>False, with the fault reported, if the place is final or is part of a final array.</summary>
    public bool RequireChangeable(Meaning place, TextSpan span)
    {
        bool isPart = false;
        for (; place is { Symbol: null, Owner: { } owner } && owner.Type.IsOnly(Kinds.Array); isPart = true)
            place = owner;
        string? fault = place.Symbol switch
        {
            VariableSymbol variable when variable.IsSealed || HasItsValue(variable, place) => isPart ? "a final array" : "final",
            ContainerSymbol named => named.Container is ScriptClass ? "a class" : "a namespace",
            FunctionSymbol => "a function",
            _ => null,
        };
        if (fault is not null)
            body.Fault(span, DiagnosticCode.WriteToFinal, $"cannot change '{place.Symbol!.Name}', which is {fault}");
        return fault is null;
    }

    private static bool IsAlwaysSamePlace(ExpressionSyntax target, Meaning place) =>
        target is NameSyntax or MemberSyntax { Owner: SelfSyntax } || place.Owner?.Symbol is ContainerSymbol;

    /// <summary>A final variable with no initialiser takes one assignment.</summary>
    private bool HasItsValue(VariableSymbol variable, Meaning place)
    {
        if ((variable.Traits & VariableTraits.Final) == 0)
            return false;
        bool isField = place.Owner?.Type.Substance == Kinds.Instance;
        if (body.Scope.HasAssigned(variable) && !(isField && place.Owner!.Type != body.Self))
            return true;
        Function[] constructors = isField && !body.IsConstructor ? variable.Owner!.TableFor(isStatic: false).FindFunctions("constructor") : [];
        return constructors.Length > 0 && Array.TrueForAll(constructors, each => each is ScriptFunction function && body.Facts.IsSetBy(variable, function.Code))
            && !body.Facts.IsMadeBare(variable.Owner!);
    }

    private StaticType CheckValue(ExpressionSyntax value, VariableSymbol? holder) =>
        value is ClosureSyntax closure && holder is not null ? body.CheckClosure(closure, holder) : body.Expressions.Check(value);

    private Meaning Locate(ExpressionSyntax target, bool isRead)
    {
        if (target is not IndexSyntax index)
        {
            Meaning place = body.Names.Resolve(target, isRead);
            if (target is MemberSyntax member && place.Symbol is null && place.Owner!.Type.MayBe(Kinds.Instance | Kinds.Class | Kinds.Namespace))
                body.Facts.NoteBlindWrite(member.Name.Text);
            return place;
        }

        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        Meaning owner = Locate(index.Owner, isRead: true);
        body.Expressions.CheckOptional(index.Subscript);
        if (owner.Type.CannotBe(Kinds.Array | Kinds.Foreign))
            body.Fault(index.Owner.Span, DiagnosticCode.WrongOperand, $"cannot change an element of {owner.Type.Describe()}: it is not an array");
        return new Meaning(StaticType.Unknown) { Owner = owner };
    }

    /// <summary>Gives what the variable then holds.</summary>
    private StaticType Store(VariableSymbol variable, StaticType value, ExpressionSyntax? syntax)
    {
        bool isFixed = variable.Type == DeclaredType.Void && !variable.First.MayBe(Kinds.Void);
        Kinds stored = isFixed ? Replacing(variable.First.Kinds) : variable.Type.Stored();
        Kinds converted = ((stored & Kinds.Number) != 0 ? Kinds.Boolean : Kinds.None) | ((stored & Kinds.Array) != 0 ? Kinds.Foreign : Kinds.None);
        if (variable.Type == DeclaredType.Boolean && syntax is not LiteralSyntax { Value.Bits: not (0 or 1) })
            converted |= Kinds.Integer;
        if (syntax is not null && value.CannotBe(stored | converted))
        {
            string type = isFixed ? $"has been {new StaticType(stored).Describe()} since its first value" : $"is {Errors.WithArticle(variable.Type.Keyword())}";
            return body.Fault(syntax.Span, DiagnosticCode.WrongAssignment, $"cannot assign {value.Describe()} to '{variable.Name}', which {type}");
        }

        StaticType result = value.MayBe(converted & ~stored) ? stored : value.Within(stored);
        if (variable.Role != VariableRole.Given)
            body.Facts.NoteStored(variable, result);
        return result;
    }

    private static Kinds Replacing(Kinds kinds)
    {
        Kinds all = Kinds.None;
        for (int bit = 1; bit <= (int)kinds; bit <<= 1)
            all |= (kinds & (Kinds)bit) != 0 ? TypeRules.Replacing((Kinds)bit) : Kinds.None;
        return all;
    }
}
