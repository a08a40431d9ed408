using System.Diagnostics;
using System.Linq.Expressions;
using System.Reflection;
using Ferite.Languages.Scribble.Generation;
using Ferite.Languages.Scribble.Syntax;
using Ferite.Languages.Syntax;
using Ferite.Runtime.Execution;

namespace Ferite.Languages.Scribble.Checking;

/// <summary>Checks the types of an expression and builds its tree.</summary>
internal sealed class TermChecker(FunctionScope scope)
{
    private readonly OperatorChecker _operators = new(scope);

    private Package Package => scope.Package;

    public Expression Check(Term term)
    {
        using Nesting.Level level = scope.Enter(term.Token);
        return term switch
        {
            Literal literal => Expression.Constant(literal.Value),
            Variable => scope.Find(term.Token),
            Declaration declaration => Declaration(declaration),
            Assignment assignment => Access(assignment.Target, assignment.Value),
            Element or Field => Access(term, null),
            Increment increment => _operators.Increment(increment, scope.Find(increment.Target.Token)),
            Infix infix => _operators.Infix(infix.Token, Check(infix.Left), Check(infix.Right)),
            Prefix prefix => _operators.Prefix(prefix.Token, Check(prefix.Operand)),
            NewArray array => Guarded.NewArray(scope.Compilation.Run, scope.SiteOf(term.Token), Check(array.Length, typeof(int), "the length of an array"), Package.Resolve(array.ElementType)),
            NewStruct structure => NewStruct(structure),
            Call call => Call(call),
            _ => throw new UnreachableException(),
        };
    }

    public Expression Check(Term term, Type wanted, string what)
    {
        Expression value = Check(term);
        return Types.Fits(value.Type, wanted)
            ? Types.As(value, wanted)
            : throw Package.Error(term.Token, $"{what} must be {Types.NameOf(wanted)}, not {Types.NameOf(value.Type)}{CastAdvice(value.Type, wanted)}");
    }

    private static string CastAdvice(Type actual, Type wanted) =>
        !Types.IsNumber(actual) ? "" : wanted == typeof(float) ? "; convert it with sys.Float32" : wanted == typeof(int) ? "; convert it with sys.Int" : wanted == typeof(string) ? "; convert it with sys.String" : "";

    private Expression Declaration(Declaration declaration)
    {
        string name = declaration.Token.Text;
        Type? type = declaration.Type is null ? null : Package.Resolve(declaration.Type);
        Expression value = declaration.Value is null ? Expression.Default(type!) : type is null ? Check(declaration.Value) : Check(declaration.Value, type, $"the value of '{name}'");
        if (value.Type == typeof(void) || value.Type == Types.Nil)
            throw Package.Error(declaration.Token, $"the type of '{name}' cannot be inferred from {Types.NameOf(value.Type)}");
        return Expression.Assign(scope.Declare(declaration.Token, Expression.Variable(value.Type, name)), value);
    }

    /// <summary>Reads a variable, element or field, or with a value assigns to it.</summary>
    private Expression Access(Term place, Term? value)
    {
        Expression? ValueFor(Type type, string what) => value is null ? null : Check(value, type, what);
        if (place is Element element)
        {
            Expression array = Check(element.Array);
            Type type = array.Type.GetElementType() ?? throw Package.Error(place.Token, $"only an array has elements, and this is {Types.NameOf(array.Type)}");
            return Guarded.Element(scope.SiteOf(place.Token), array, Check(element.Index, typeof(int), "an index"), ValueFor(type, $"an element of {Types.NameOf(array.Type)}"));
        }

        if (place is Field access)
        {
            Expression owner = Check(access.Owner);
            FieldInfo field = FieldOf(owner.Type, place.Token);
            return Guarded.Field(scope.SiteOf(place.Token), owner, field, ValueFor(field.FieldType, $"the field '{field.Name}'"));
        }

        ParameterExpression variable = scope.Find(place.Token);
        return Expression.Assign(variable, ValueFor(variable.Type, $"the value of '{variable.Name}'")!);
    }

    private FieldInfo FieldOf(Type type, Token name) =>
        !Types.IsStruct(type) ? throw Package.Error(name, $"only a structure has fields, and this is {Types.NameOf(type)}")
        : type.GetField(name.Text) ?? throw Package.Error(name, $"{Types.NameOf(type)} has no field '{name.Text}'{UnknownName.Suggest(name.Text, type.GetFields().Select(field => field.Name))}");

    private Expression NewStruct(NewStruct structure)
    {
        Type type = Package.Resolve(structure.Type);
        FieldInfo[] fields = Types.FieldsOf(type);
        if (fields.Length != structure.Values.Count)
            throw Package.Error(structure.Token, $"{Types.NameOf(type)} needs a value for each field ({string.Join(", ", fields.Select(field => field.Name))}), but is given {structure.Values.Count}");
        return Guarded.NewStruct(type, fields, [.. fields.Zip(structure.Values, (field, value) => Check(value, field.FieldType, $"the field '{field.Name}'"))]);
    }

    private Expression Call(Call call)
    {
        List<Function> overloads = Package.Overloads(call);
        List<Expression> arguments = call.Arguments.ConvertAll(Check);
        Type[] given = [.. arguments.Select(argument => argument.Type)];
        return overloads.FindAll(function => function.Parameters.Length == given.Length && given.Zip(function.Parameters, Types.Fits).All(fits => fits)) switch
        {
            [var function] => new CallNode(function, [.. arguments.Zip(function.Parameters, Types.As)], scope.SiteOf(call.Token)),
            [] => throw Package.Error(call.Token, $"{call.Token.Text} cannot take {Types.NamesOf(given)}; there is {string.Join(" and ", overloads)}"),
            var several => throw Package.Error(call.Token, $"nil fits both {several[0]} and {several[1]}; pass a variable of the type you mean"),
        };
    }
}
