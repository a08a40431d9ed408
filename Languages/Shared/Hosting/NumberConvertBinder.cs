using System.Dynamic;
using System.Linq.Expressions;

namespace Ferite.Languages.Hosting;

/// <summary>Adds conversions between numbers to the DLR's default, so that a host may ask for any that holds the value.</summary>
internal sealed class NumberConvertBinder(Type type, ConvertBinder others) : ConvertBinder(type, others.Explicit)
{
    public override DynamicMetaObject FallbackConvert(DynamicMetaObject target, DynamicMetaObject? errorSuggestion) =>
        IsNumber(Type) && IsNumber(target.LimitType)
            ? new DynamicMetaObject(
                Expression.ConvertChecked(Expression.Convert(target.Expression, target.LimitType), Type),
                BindingRestrictions.GetTypeRestriction(target.Expression, target.LimitType))
            : others.FallbackConvert(target, errorSuggestion);

    private static bool IsNumber(Type type) => !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;
}
