using System.Linq.Expressions;
using System.Reflection;
using Ferite.Languages.Execution;
using Ferite.Languages.Scribble.Execution;
using Ferite.Languages.Scribble.Syntax;

namespace Ferite.Languages.Scribble.Checking;

internal abstract class Function(string name, Type[] parameters, Type result)
{
    public string Name { get; } = name;

    public Type[] Parameters { get; } = parameters;

    public Type Result { get; } = result;

    public override string ToString() => Name + Types.NamesOf(Parameters);
}

/// <summary>A function of a standard package. Its method may also ask for the run and for the site of the call.</summary>
internal sealed class NativeFunction(MethodInfo method)
    : Function(method.Name, [.. method.GetParameters().Select(parameter => parameter.ParameterType).Where(type => type != typeof(ScriptRun) && type != typeof(Site))], method.ReturnType)
{
    public MethodInfo Method { get; } = method;
}

internal sealed class ScriptFunction(Package package, FunctionSyntax syntax, Site site, Type[] parameters, Type result) : Function(syntax.Name.Text, parameters, result)
{
    public Package Package { get; } = package;

    public FunctionSyntax Syntax { get; } = syntax;

    public Site Site { get; } = site;

    public ParameterExpression[] Variables { get; } = [.. syntax.Parameters.Zip(parameters, (parameter, type) => Expression.Parameter(type, parameter.Name.Text))];

    public Expression Body { get; set; } = Expression.Empty();

    /// <summary>How many terms and statements the body has.</summary>
    public int Size { get; set; }
}
