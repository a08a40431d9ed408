using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>Checks an expression, and gives what it could evaluate to.</summary>
internal sealed class ExpressionChecker(BodyChecker body)
{
    private const Kinds Sequence = Kinds.Array | Kinds.String;

    public StaticType Check(ExpressionSyntax syntax)
    {
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        return syntax switch
        {
            LiteralSyntax literal => StaticType.Of(literal.Value),
            NameSyntax or MemberSyntax => body.Names.Resolve(syntax).Type,
            SuperSyntax when body.Owner is Namespace space => StaticType.Of(Value.Of(space.Enclosing)),
            SelfSyntax or SuperSyntax => body.Self,
            TemplateSyntax template => CheckAll(template.Parts, Kinds.String),
            ArraySyntax array => CheckAll(array.Elements.SelectMany(element => (ExpressionSyntax?[])[element.Key, element.Value]), Kinds.Array),
            ClosureSyntax closure => body.CheckClosure(closure, CallGraph.AnyClosure),
            UnarySyntax { Operator: '!' } not => CheckAll([not.Operand], Kinds.Boolean),
            UnarySyntax sign => CheckSign(sign),
            InfixSyntax infix => CheckChain(infix),
            ConditionalSyntax choice => CheckAll([choice.Test], Kinds.None).Or(Check(choice.WhenTrue)).Or(Check(choice.WhenFalse)),
            AssignmentSyntax assignment => body.Writes.Assign(assignment, isStatement: false),
            StepSyntax step => body.Writes.Step(step),
            IsaSyntax test => CheckTypeTest(test.Operand, null),
            InstanceOfSyntax test => CheckTypeTest(test.Operand, test.Class),
            RegexSyntax regex => CheckRegex(regex),
            IndexSyntax index => CheckIndex(index, Check(index.Owner)),
            SliceSyntax slice => CheckSlice(slice),
            CallSyntax call => body.Calls.Call(call),
            NewSyntax creation => body.Calls.Construct(creation),
            BuiltInSyntax builtIn => CheckBuiltIn(builtIn),
            _ => StaticType.Unknown,
        };
    }

    public StaticType CheckOptional(ExpressionSyntax? syntax) => syntax is null ? StaticType.Nothing : Check(syntax);

    public StaticType Apply(int offset, BinaryOperator op, StaticType left, StaticType right)
    {
        if (op.IsComparison())
            return Kinds.Boolean;
        if (left.Kinds == Kinds.None || right.Kinds == Kinds.None)
            return StaticType.Nothing;
        if (left.IsOnly(Kinds.String) && op == BinaryOperator.Add)
            return Kinds.String;

        // A .NET object may have any operator, and give anything.
        if (left.MayBe(Kinds.Foreign) || right.MayBe(Kinds.Foreign))
            return StaticType.Unknown;
        bool isText = left.MayBe(Kinds.String) && (op == BinaryOperator.Add || (op == BinaryOperator.Subtract && right.MayBe(Kinds.String)));
        Kinds result = (isText ? Kinds.String : Kinds.None) | (left.MayBe(Kinds.Numeric) && right.MayBe(Kinds.Numeric) ? Kinds.Number : Kinds.None);
        return result != Kinds.None ? result
            : body.Fault(new TextSpan(offset, offset + op.Symbol().Length), DiagnosticCode.WrongOperand, $"cannot apply '{op.Symbol()}' to {left.Describe()} and {right.Describe()}");
    }

    public StaticType CheckIndex(IndexSyntax index, StaticType owner)
    {
        if (owner.IsOnly(Kinds.String))
            return CheckPosition(index.Subscript, Kinds.String);
        CheckOptional(index.Subscript);
        return owner.CannotBe(Sequence | Kinds.Foreign)
            ? body.Fault(index.Owner.Span, DiagnosticCode.WrongOperand, $"cannot index {owner.Describe()}: only arrays and strings have elements")
            : owner.Kinds == Kinds.None ? owner : StaticType.Unknown;
    }

    private StaticType CheckAll(IEnumerable<ExpressionSyntax?> parts, Kinds result)
    {
        foreach (ExpressionSyntax? part in parts)
            CheckOptional(part);
        return result;
    }

    private StaticType CheckSign(UnarySyntax sign)
    {
        StaticType operand = Check(sign.Operand);
        return operand.CannotBe(Kinds.Numeric | Kinds.Foreign) ? body.Fault(sign.Span, DiagnosticCode.WrongOperand, $"cannot apply '{sign.Operator}' to {operand.Describe()}")
            : operand.MayBe(Kinds.Foreign) ? StaticType.Unknown
            : Kinds.Number;
    }

    /// <summary>A run of operators may be far longer than the stack is deep.</summary>
    private StaticType CheckChain(InfixSyntax last)
    {
        var operators = new Stack<InfixSyntax>();
        ExpressionSyntax first = last;
        for (; first is InfixSyntax infix; first = infix.Left)
            operators.Push(infix);
        StaticType result = Check(first);
        foreach (InfixSyntax infix in operators)
        {
            StaticType right = Check(infix.Right);
            result = infix is BinarySyntax binary ? Apply(infix.OperatorOffset, binary.Operator, result, right) : Kinds.Boolean;
        }

        return result;
    }

    /// <summary>A script that asks what a variable holds goes on to treat it as more than one thing.</summary>
    private StaticType CheckTypeTest(ExpressionSyntax operand, ExpressionSyntax? type)
    {
        if (body.Names.Resolve(operand).Symbol is VariableSymbol { Role: not VariableRole.Given } variable)
            body.Facts.NoteStored(variable, StaticType.Unknown);
        return CheckAll([type], Kinds.Boolean);
    }

    private StaticType CheckRegex(RegexSyntax regex)
    {
        Meaning subject = body.Names.Resolve(regex.Subject);
        if (subject.Type.CannotBe(Kinds.String))
            body.Fault(regex.Subject.Span, DiagnosticCode.WrongOperand, $"'=~' needs a string on its left, not {subject.Type.Describe()}");
        if (regex.Replacement is not null)
            body.Writes.RequireChangeable(subject, regex.Subject.Span);
        if (regex.Replacement is { Parts: [LiteralSyntax code] } && regex.Flags.Contains('e'))
            body.Facts.NoteEvaluated(code.Value.AsString.Replace('\\', ' '));
        return CheckAll([regex.Pattern, regex.Replacement], Kinds.Boolean);
    }

    private StaticType CheckSlice(SliceSyntax slice)
    {
        StaticType owner = Check(slice.Owner);
        CheckPosition(slice.From, owner);
        CheckPosition(slice.To, owner);
        return owner.CannotBe(Sequence | Kinds.Foreign)
            ? body.Fault(slice.Owner.Span, DiagnosticCode.WrongOperand, $"cannot slice {owner.Describe()}: only arrays and strings have elements")
            : owner.MayBe(Kinds.Foreign) ? StaticType.Unknown : owner.Within(Sequence);
    }

    private StaticType CheckPosition(ExpressionSyntax? syntax, StaticType result)
    {
        StaticType position = CheckOptional(syntax);
        return position.CannotBe(Kinds.Numeric) ? body.Fault(syntax!.Span, DiagnosticCode.WrongOperand, $"a position must be a number, not {position.Describe()}") : result;
    }

    private StaticType CheckBuiltIn(BuiltInSyntax syntax)
    {
        if (syntax.Keyword == "arguments")
            return Kinds.Array;
        if (syntax.Keyword is "deliver" or "recipient")
        {
            body.NoteUseOfGiven();
            body.Calls.CheckArgumentsOfUnknown(syntax.Arguments);
            return StaticType.Unknown;
        }

        ExpressionSyntax argument = syntax.Arguments[0];
        StaticType text = Check(argument);
        if (text.CannotBe(Kinds.String))
            return body.Fault(argument.Span, DiagnosticCode.WrongArgument, $"{syntax.Keyword} needs a string, not {text.Describe()}");
        if (syntax.Keyword == "eval" && argument is LiteralSyntax code)
            body.Facts.NoteEvaluated(code.Value.AsString);
        else
            body.Facts.NoteUnseenCode();
        return StaticType.Unknown;
    }
}
