using System.Reflection;
using Ferite.Runtime.Modules;

namespace Ferite.Compiler.Checking;

/// <summary>What the functions and variables of modules give, from their C# types.</summary>
internal static class NativeTypes
{
    public static StaticType ResultOf(NativeFunction function, ScriptProgram program)
    {
        Type type = function.Method.ReturnType;
        StaticType result = type == typeof(void) ? Kinds.Void
            : type == typeof(long) || type == typeof(int) ? Kinds.Integer
            : type == typeof(double) ? Kinds.Real
            : type == typeof(bool) ? Kinds.Boolean
            : type == typeof(string) ? Kinds.String
            : type == typeof(ArrayValue) ? Kinds.Array
            : type.IsSubclassOf(typeof(NativeObject)) ? new StaticType(Kinds.Instance, program.Modules.ClassOf(type), type.IsSealed && type.IsDefined(typeof(FeriteClassAttribute)))
            : StaticType.Unknown;
        bool isNullable = !type.IsValueType && new NullabilityInfoContext().Create(function.Method.ReturnParameter).ReadState != NullabilityState.NotNull;
        return isNullable ? result.Or(Kinds.Null) : result;
    }

    public static VariableSymbol VariableFor(Member member, Container owner, string name) => member switch
    {
        NativeProperty property => new VariableSymbol(name, property.Setter?.Signature.Parameters[0].Type ?? DeclaredType.Untyped, VariableRole.Given)
        {
            Traits = property.Setter is null ? VariableTraits.Sealed : VariableTraits.None,
            Stored = ResultOf(property.Getter, owner.Program),
            Owner = owner,
            Native = property.Getter.Method,
        },
        NativeConstant constant => new VariableSymbol(name, DeclaredType.Untyped, VariableRole.Given)
        {
            Traits = VariableTraits.Sealed,
            Stored = StaticType.Of(constant.Value),
            Owner = owner,
        },
        _ => new VariableSymbol(name, DeclaredType.Untyped, VariableRole.Given) { Stored = StaticType.Unknown, Owner = owner },
    };
}
