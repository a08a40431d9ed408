using Ferite.Compiler.Syntax;
using Ferite.Runtime;

namespace Ferite.Compiler.Analysis;

internal sealed class ExpressionAnalyzer(FunctionAnalyzer function)
{
    // A longer run of operators is cut up, so that no later stage recurses once for each.
    private const int MaxChainLength = 32;

    // A smaller array literal is built afresh, which is cheaper than copying it when it is first written to.
    private const int MinFoldedLength = 16;

    private bool IsInClass => function.Role is FunctionRole.Method or FunctionRole.StaticConstructor;

    public Node Analyze(ExpressionSyntax syntax)
    {
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        int offset = syntax.Span.Start;
        if (syntax is not ArraySyntax { Elements.Count: < MinFoldedLength } && ConstantFolder.TryFold(syntax, out Value constant))
            return new ConstantNode(constant);
        return syntax switch
        {
            NameSyntax name => AnalyzeName(name),
            SuperSyntax when !IsInClass => new IntrinsicNode(offset, Intrinsic.EnclosingNamespace),
            SelfSyntax or SuperSyntax => new SelfNode(isNamespace: !IsInClass),
            TemplateSyntax template => Concat(offset, AnalyzeAll(template.Parts)),
            ArraySyntax array => AnalyzeArray(array),
            ClosureSyntax closure => function.AnalyzeClosure(closure),
            UnarySyntax { Operator: '!' } not => new NotNode(Analyze(not.Operand)),
            UnarySyntax sign => new SignNode(offset, sign.Operator == '-', Analyze(sign.Operand)),
            InfixSyntax infix => AnalyzeChain(infix),
            ConditionalSyntax choice => new ConditionalNode(Analyze(choice.Test), Analyze(choice.WhenTrue), Analyze(choice.WhenFalse)),
            AssignmentSyntax assignment => AnalyzeAssignment(assignment),
            StepSyntax step => new UpdateNode(offset, AnalyzePlace(step.Target), new Modification(step.Operator, isStep: true), new ConstantNode(1L), step.IsPostfix),
            IsaSyntax isa => new IsaNode(Analyze(isa.Operand), isa.Type == DeclaredType.Void ? Kinds.Void : isa.Type.Accepted()),
            InstanceOfSyntax test => new IntrinsicNode(offset, Intrinsic.InstanceOf, Analyze(test.Operand), Analyze(test.Class)),
            RegexSyntax regex => AnalyzeRegex(regex),
            MemberSyntax member => new MemberNode(member.Name.Span.Start, Analyze(member.Owner), new MemberBinder(member.Name.Text, StartFor(member.Owner))),
            IndexSyntax index => AnalyzeIndex(index),
            SliceSyntax slice => new IntrinsicNode(slice.BracketOffset, Intrinsic.Slice, Analyze(slice.Owner), AnalyzeOr(slice.From, 0L), AnalyzeOr(slice.To, -1L)),
            CallSyntax call => AnalyzeCall(call),
            NewSyntax creation => Call(offset, CallForm.Construct, "constructor", Analyze(creation.Class), creation.Arguments, creation.Block),
            _ => AnalyzeBuiltIn((BuiltInSyntax)syntax),
        };
    }

    private static Node Concat(int offset, List<Node> parts)
    {
        parts.RemoveAll(part => part is ConstantNode { Value.Ref: "" });
        return parts is [ConstantNode { Value.IsString: true } only] ? only : parts.Count == 0 ? new ConstantNode("") : new ConcatNode(offset, [.. parts]);
    }

    private static Node Combine(InfixSyntax syntax, Node left, Node right)
    {
        if (syntax is not BinarySyntax binary)
            return new LogicalNode(syntax.OperatorOffset, ((LogicalSyntax)syntax).IsAnd, left, right);
        if (binary.Operator == BinaryOperator.Add && left is ConcatNode or ConstantNode { Value.IsString: true })
            return Concat(syntax.OperatorOffset, [.. (left as ConcatNode)?.Parts ?? [left], .. (right as ConcatNode)?.Parts ?? [right]]);
        return new BinaryNode(syntax.OperatorOffset, binary.Operator, left, right);
    }

    private List<Node> AnalyzeAll(List<ExpressionSyntax> expressions) => expressions.ConvertAll(Analyze);

    private Node AnalyzeOr(ExpressionSyntax? syntax, Value otherwise) => syntax is null ? new ConstantNode(otherwise) : Analyze(syntax);

    private LookupStart StartFor(ExpressionSyntax owner) => owner is SuperSyntax && IsInClass ? LookupStart.Parent : LookupStart.Receiver;

    private Node AnalyzeName(NameSyntax name)
    {
        int offset = name.Span.Start;
        return function.Find(name.Name) is { } variable ? new LocalNode(offset, variable)
            : name.Name == "err" ? new IntrinsicNode(offset, Intrinsic.GetError)
            : new GlobalNode(offset, function.Script.LinkTo(name.Name));
    }

    private Node AnalyzeChain(InfixSyntax last)
    {
        var operators = new Stack<InfixSyntax>();
        ExpressionSyntax first = last;
        for (; first is InfixSyntax infix; first = infix.Left)
            operators.Push(infix);
        Node result = Analyze(first);
        List<Node>? steps = null;
        Variable? partial = null;
        for (int length = 1; operators.TryPop(out InfixSyntax? infix); length++)
        {
            if (length % MaxChainLength == 0)
            {
                int offset = infix.OperatorOffset;
                partial ??= function.DeclareHidden();
                (steps ??= []).Add(new AssignNode(NodeType.Assign, offset, new LocalNode(offset, partial), result));
                result = new LocalNode(offset, partial);
            }

            result = Combine(infix, result, Analyze(infix.Right));
        }

        return steps is null ? result : new SequenceNode([.. steps, result], partial!);
    }

    private ArrayNode AnalyzeArray(ArraySyntax array)
    {
        var values = new Node[array.Elements.Count];
        Node?[]? keys = null;
        for (int i = 0; i < values.Length; i++)
        {
            if (array.Elements[i].Key is { } key)
                (keys ??= new Node?[values.Length])[i] = Analyze(key);
            values[i] = Analyze(array.Elements[i].Value);
        }

        return new ArrayNode(array.Span.Start, keys, values);
    }

    private IndexNode AnalyzeIndex(IndexSyntax index)
    {
        if (index.Subscript is null)
            function.Script.Report(index.Span, DiagnosticCode.Misplaced, "'[]' appends, so it can only be assigned to: a[] = value");
        return new IndexNode(index.BracketOffset, Analyze(index.Owner), AnalyzeOr(index.Subscript, Value.Void));
    }

    private Node AnalyzePlace(ExpressionSyntax syntax)
    {
        Node place = Analyze(syntax);
        place.RootVariable()?.IsWritten = true;
        if (place is LocalNode { Variable.Traits: not VariableTraits.None } local)
            local.Variable.MoveToCell();
        return place;
    }

    private Node AnalyzeAssignment(AssignmentSyntax assignment)
    {
        int offset = assignment.OperatorOffset;
        if (assignment.Target is IndexSyntax { Subscript: null } end)
            return new AssignNode(NodeType.Append, offset, AnalyzePlace(end.Owner), Analyze(assignment.Value));
        Node place = AnalyzePlace(assignment.Target);
        Node value = Analyze(assignment.Value);
        return assignment.Operator is { } op ? new UpdateNode(offset, place, new Modification(op, isStep: false), value, givesOld: false)
            : place is IntrinsicNode && assignment.Target is NameSyntax ? new IntrinsicNode(offset, Intrinsic.SetError, value)
            : new AssignNode(NodeType.Assign, offset, place, value);
    }

    private IntrinsicNode AnalyzeRegex(RegexSyntax regex)
    {
        int offset = regex.RegexSpan.Start;
        Node subject = Analyze(regex.Subject);
        Node text = Analyze(regex.Pattern);
        Pattern? pattern = null;
        try
        {
            // A pattern with variables in it is compiled as the script runs; its flags can still be checked now.
            var compiled = new Pattern(text is ConstantNode constant ? Pattern.Searchable(constant.Value.AsString) : "", regex.Flags);
            pattern = text is ConstantNode ? compiled : null;
        }
        catch (FeriteException failure)
        {
            function.Script.Report(regex.RegexSpan, DiagnosticCode.BadPattern, failure.Message);
        }

        if (regex.Replacement is null)
            return new IntrinsicNode(offset, Intrinsic.Match(pattern, regex.Flags), subject, text);
        if (!subject.IsPlace)
            function.Script.Report(regex.Subject.Span, DiagnosticCode.Misplaced, "s/// changes its subject, so that must be a variable, an attribute or an element");
        subject.RootVariable()?.MoveToCell();
        List<Node> parts = regex.Replacement.Parts.ConvertAll(part => part is LiteralSyntax ? Analyze(part) : new IntrinsicNode(offset, Intrinsic.EscapeReplacement, Analyze(part)));
        return new IntrinsicNode(offset, Intrinsic.Swap(pattern, regex.Flags), new ReferenceNode(subject), text, Concat(offset, parts));
    }

    private Node AnalyzeCall(CallSyntax call)
    {
        int offset = call.Callee.Span.Start;
        switch (call.Callee)
        {
            case MemberSyntax member:
                return Call(member.Name.Span.Start, CallForm.Method, member.Name.Text, Analyze(member.Owner), call.Arguments, call.Block, StartFor(member.Owner));
            case NameSyntax name:
                Node? local = function.Find(name.Name) is { } variable ? new LocalNode(offset, variable) : null;
                return Call(offset, CallForm.Invoke, name.Name, new CalleeNode(offset, function.Script.LinkTo(name.Name), local), call.Arguments, call.Block);

            // Each class's static constructor runs once, by itself.
            case SuperSyntax when function.Role == FunctionRole.StaticConstructor:
                return new ConstantNode(Value.Void);
            case SelfSyntax or SuperSyntax when IsInClass:
                LookupStart start = call.Callee is SuperSyntax ? LookupStart.Parent : LookupStart.Caller;
                return Call(offset, CallForm.Method, "constructor", Analyze(call.Callee), call.Arguments, call.Block, start);
            default:
                return Call(offset, CallForm.Invoke, "the value", Analyze(call.Callee), call.Arguments, call.Block);
        }
    }

    private CallNode Call(int offset, CallForm form, string name, Node receiver, List<ExpressionSyntax> arguments, ExpressionSyntax? block, LookupStart start = LookupStart.Receiver) =>
        new(offset, new CallBinder(form, name, arguments.Count, start), [receiver, .. AnalyzeAll(arguments)], block is null ? null : Analyze(block));

    private Node AnalyzeBuiltIn(BuiltInSyntax syntax)
    {
        int offset = syntax.Span.Start;
        return syntax.Keyword switch
        {
            "eval" => new IntrinsicNode(offset, Intrinsic.Eval, Analyze(syntax.Arguments[0])),
            "include" => new IntrinsicNode(offset, Intrinsic.Include, Analyze(syntax.Arguments[0])),
            "arguments" => new LocalNode(offset, function.Arguments),
            "recipient" => new LocalNode(offset, function.Recipient),
            _ => Call(offset, CallForm.Invoke, "deliver", new LocalNode(offset, function.Recipient), syntax.Arguments, null),
        };
    }
}
