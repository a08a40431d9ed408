using System.Reflection;

namespace Ferite.Cli.Interactive.Completion;

/// <summary>A .NET type or an object of one. Properties are followed by their declared types, since a getter may do anything.</summary>
internal sealed class ClrSubject(Subjects subjects, Type type, bool isStatic) : Subject
{
    private const int MaxOverloadsShown = 6;

    public override IEnumerable<Candidate> Members() =>
        All().GroupBy(member => member.Name).Select(group => new Candidate(group.Key, () => string.Join('\n', group.Select(Declaration).Distinct().Take(MaxOverloadsShown))));

    public override Subject? Member(string name) => (All().FirstOrDefault(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))) switch
    {
        Type nested => new ClrSubject(subjects, nested, isStatic: true),
        PropertyInfo property => InstanceOf(property.PropertyType),
        FieldInfo field => InstanceOf(field.FieldType),
        _ => null,
    };

    public override string Describe() => NameOf(type);

    private static string Declaration(MemberInfo member) => member switch
    {
        MethodInfo method => $"{NameOf(method.ReturnType)} {method.Name}({string.Join(", ", method.GetParameters().Select(each => $"{NameOf(each.ParameterType)} {each.Name}"))})",
        PropertyInfo property => $"{NameOf(property.PropertyType)} {property.Name}",
        FieldInfo field => $"{NameOf(field.FieldType)} {field.Name}",
        _ => "",
    };

    private static string NameOf(Type type) =>
        type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(NameOf))}>" : type.Name;

    /// <summary>Strings and numbers reach a script as its own.</summary>
    private Subject? InstanceOf(Type declared) =>
        declared == typeof(bool) ? null
        : declared == typeof(string) || declared == typeof(char) ? subjects.Of("")
        : declared.IsPrimitive || declared == typeof(decimal) ? subjects.Of(0L)
        : new ClrSubject(subjects, declared, isStatic: false);

    private IEnumerable<MemberInfo> All()
    {
        BindingFlags flags = BindingFlags.Public | (isStatic ? BindingFlags.Static | BindingFlags.FlattenHierarchy : BindingFlags.Instance);
        Type[] owners = !isStatic && (type.IsInterface || !type.IsVisible) ? [type, .. type.GetInterfaces().Where(each => each.IsVisible)] : [type];
        return owners.SelectMany(owner => owner.GetMembers(flags)).Where(member => member is not MethodBase { IsSpecialName: true } && (isStatic || member is not Type));
    }
}
