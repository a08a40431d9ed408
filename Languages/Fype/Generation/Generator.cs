using System.Diagnostics;
using System.Linq.Expressions;
using Ferite.Languages.Fype.Execution;
using Ferite.Languages.Fype.Syntax;
using Ferite.Languages.Syntax;
using Process = Ferite.Languages.Fype.Execution.Process;

namespace Ferite.Languages.Fype.Generation;

/// <summary>
/// Turns a script into expression trees. All state is in the process, so any part of a tree can be cut out as a
/// <see cref="Chunk"/>. Large parts are, which keeps frames small and compiling linear; so are the turns of a loop,
/// which lets them be compiled while it runs.
/// </summary>
internal sealed class Generator(FypeContext context, SourceText source)
{
    private const int MaxChunkSize = 100;

    private readonly ParameterExpression _unit = Expression.Parameter(typeof(Unit), "unit");
    private readonly Script _script = new(source);
    private readonly Dictionary<string, int> _nameNumbers = [];
    private readonly Nesting _nesting = new(source);

    private static Expression Zero => Constant(default);

    private Expression CurrentProcess => Expression.Property(_unit, nameof(Unit.Process));

    public FypeProgram Program(List<Node> statements, bool lastExpressionIsResult) =>
        new(context, new Routine(source.Name, _script, ChunkOf(Sequence(statements, 0).Tree, 0)), lastExpressionIsResult && statements is [.., Term]);

    private Code Generate(Node node)
    {
        using Nesting.Level level = _nesting.Enter(node.Token.Span);
        int offset = node.Token.Span.Start;
        Code code = node switch
        {
            Literal literal => new(Constant(literal.Value), 1),
            NameUse => new(OnName(nameof(Unit.Use), node.Token), 1),
            Assignment assignment => Around(assignment.Value, value => OnName(nameof(Unit.Assign), node.Token, value)),
            Declaration declaration => Around(declaration.Value, value => OnName(nameof(Unit.Declare), node.Token, value)),
            BuiltIn builtIn => Around(builtIn.Argument, argument => BuiltIn(builtIn, argument)),
            NameOperation operation => new(NameOperation(operation), 1),
            Infix infix => Infix(infix),
            Definition definition => new(OnName(nameof(Unit.Define), node.Token, Expression.Constant(Routine(definition))), 1),
            Block block => Scoped(block.Statements, offset),
            Control control => Control(control),
            _ => throw new UnreachableException(),
        };
        return code.Size > MaxChunkSize ? CutOut(code.Tree, offset) : code;
    }

    private Code Around(Term? operand, Func<Expression, Expression> use)
    {
        Code inner = operand is null ? new(Zero, 0) : Generate(operand);
        return new(use(inner.Tree), inner.Size + 1);
    }

    private Code Sequence(List<Node> statements, int offset)
    {
        List<Code> parts = statements.ConvertAll(Generate);
        while (parts.Sum(part => part.Size) > MaxChunkSize)
            parts = [.. Batches(parts).Select(batch => CutOut(Expression.Block(batch), offset))];
        return parts.Count == 0 ? new(Expression.Empty(), 1) : new(Expression.Block(parts.Select(part => part.Tree)), parts.Sum(part => part.Size) + 1);
    }

    private static IEnumerable<List<Expression>> Batches(List<Code> parts)
    {
        for (int next = 0; next < parts.Count;)
        {
            var batch = new List<Expression>();
            for (int size = 0; size < MaxChunkSize && next < parts.Count; size += parts[next++].Size)
                batch.Add(parts[next].Tree);
            yield return batch;
        }
    }

    // An error or exit ends the process, so a scope needs no finally.
    private Code Scoped(List<Node> statements, int offset)
    {
        Code body = Sequence(statements, offset);
        return body with { Tree = Expression.Block(OnProcess(nameof(Process.OpenScope)), body.Tree, OnProcess(nameof(Process.CloseScope))) };
    }

    private Routine Routine(Definition definition)
    {
        int offset = definition.Token.Span.Start;
        Code body = definition.HasOwnScope ? Scoped(definition.Body, offset) : Sequence(definition.Body, offset);
        return new Routine(definition.Token.Text, _script, ChunkOf(Expression.Block(body.Tree, Zero), offset));
    }

    private Code Control(Control control)
    {
        Code condition = Generate(control.Condition);
        Code body = Generate(control.Body);
        Expression holds = control.Token.Text is "if" or "while" ? IsTrue(condition.Tree) : Expression.Not(IsTrue(condition.Tree));
        if (control.Token.Text is "if" or "ifnot")
            return new(Expression.IfThen(holds, body.Tree), condition.Size + body.Size + 1);
        Chunk turn = ChunkOf(Expression.Condition(holds, Expression.Block(body.Tree, Constant(new Value(1))), Zero), control.Token.Span.Start);
        return new(Expression.Call(Expression.Constant(turn), nameof(Chunk.Repeat), null, _unit), 1);
    }

    private Code Infix(Infix infix)
    {
        Code left = Generate(infix.Left);
        Code right = Generate(infix.Right);
        Expression[] operands = infix.Token.Text == "/" ? [left.Tree, right.Tree, _unit, Offset(infix.Token)] : [left.Tree, right.Tree];
        return new(Operator(InfixMethod(infix.Token.Text), operands), left.Size + right.Size + 1);
    }

    private static string InfixMethod(string mark) => mark switch
    {
        "+" => nameof(Operators.Add),
        "-" => nameof(Operators.Subtract),
        "*" => nameof(Operators.Multiply),
        "/" => nameof(Operators.Divide),
        "==" => nameof(Operators.Equal),
        "!=" => nameof(Operators.NotEqual),
        "<" => nameof(Operators.Less),
        "<=" => nameof(Operators.LessOrEqual),
        ">" => nameof(Operators.Greater),
        ">=" => nameof(Operators.GreaterOrEqual),
        ":<" => nameof(Operators.ShiftLeft),
        ":>" => nameof(Operators.ShiftRight),
        "and" => nameof(Operators.And),
        "or" => nameof(Operators.Or),
        "xor" => nameof(Operators.Xor),
        _ => throw new UnreachableException(),
    };

    private Expression BuiltIn(BuiltIn call, Expression argument) => call.Token.Text switch
    {
        "integer" => Operator(nameof(Operators.AsInteger), argument),
        "double" => Operator(nameof(Operators.AsDouble), argument),
        "string" => Operator(nameof(Operators.AsString), argument),
        "neg" or "-" => Operator(nameof(Operators.Negate), argument),
        "no" when call.Argument is null => Zero,
        "no" or "not" => Operator(nameof(Operators.Not), argument),
        "yes" => Expression.Block(argument, Constant(new Value(1))),

        // Nothing is ever left for it to free.
        "gc" => Zero,
        "end" or "exit" => Expression.Call(typeof(Process), nameof(Process.Exit), null, argument),
        "fork" => OnProcess(nameof(Process.Fork)),
        "ln" or "say" when call.Argument is null => Expression.Block(OnProcess(nameof(Process.Print), Constant(new Value("")), Expression.Constant(true)), Zero),
        "put" or "say" => OnProcess(nameof(Process.Print), argument, Expression.Constant(call.Token.Text == "say")),
        "assert" => Expression.Call(_unit, nameof(Unit.Assert), null, argument, Offset(call.Token)),
        _ => throw new UnreachableException(),
    };

    private Expression NameOperation(NameOperation operation) => operation.Token.Text switch
    {
        "defined" => Expression.Call(_unit, nameof(Unit.IsDefined), null, NumberOf(operation.Name)),
        "undef" => Expression.Call(_unit, nameof(Unit.Undefine), null, NumberOf(operation.Name)),
        _ => OnName(nameof(Unit.Increase), operation.Name, Expression.Constant(operation.Token.Text == "incr" ? 1 : -1)),
    };

    private Code CutOut(Expression tree, int offset) => new(Expression.Call(Expression.Constant(ChunkOf(tree, offset)), nameof(Chunk.Run), null, _unit), 1);

    private Chunk ChunkOf(Expression tree, int offset) =>
        new(Expression.Lambda<Func<Unit, Value>>(tree.Type == typeof(Value) ? tree : Expression.Block(tree, Zero), _unit), offset);

    private Expression NumberOf(Token name)
    {
        if (_nameNumbers.TryAdd(name.Text, _nameNumbers.Count))
            _script.Names.Add(name.Text);
        return Expression.Constant(_nameNumbers[name.Text]);
    }

    private Expression OnName(string method, Token name, params Expression[] others) => Expression.Call(_unit, method, null, [NumberOf(name), Offset(name), .. others]);

    private Expression OnProcess(string method, params Expression[] arguments) => Expression.Call(CurrentProcess, method, null, arguments);

    private static Expression Operator(string method, params Expression[] operands) => Expression.Call(typeof(Operators).GetMethod(method)!, operands);

    private static Expression IsTrue(Expression value) => Expression.Property(value, nameof(Value.IsTrue));

    private static Expression Offset(Token token) => Expression.Constant(token.Span.Start);

    // Built in place, not boxed, so that the JIT knows its type.
    private static Expression Constant(Value value)
    {
        object plain = value.ToObject();
        return Expression.New(typeof(Value).GetConstructor([plain.GetType()])!, Expression.Constant(plain));
    }
}
