using System.Dynamic;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Dynamic;

/// <summary>The call sites for <c>[]</c> on dynamic objects, which the DLR's own operations leave out.</summary>
internal sealed class IndexSites(PlainOperations fallback)
{
    private readonly CallSite<Func<CallSite, object, object?, object?>> _get = CallSite<Func<CallSite, object, object?, object?>>.Create(new Getter(fallback));
    private readonly CallSite<Func<CallSite, object, object?, object?, object?>> _set = CallSite<Func<CallSite, object, object?, object?, object?>>.Create(new Setter(fallback));

    public object? Get(object target, object? subscript) => _get.Target(_get, target, subscript);

    public void Set(object target, object? subscript, object? value) => _set.Target(_set, target, subscript, value);

    private sealed class Getter(PlainOperations fallback) : GetIndexBinder(new CallInfo(1))
    {
        public override DynamicMetaObject FallbackGetIndex(DynamicMetaObject target, DynamicMetaObject[] indexes, DynamicMetaObject? errorSuggestion) =>
            errorSuggestion ?? MetaCalls.To(target, indexes, fallback.GetIndex);
    }

    private sealed class Setter(PlainOperations fallback) : SetIndexBinder(new CallInfo(1))
    {
        public override DynamicMetaObject FallbackSetIndex(DynamicMetaObject target, DynamicMetaObject[] indexes, DynamicMetaObject value, DynamicMetaObject? errorSuggestion) =>
            errorSuggestion ?? MetaCalls.To(target, [.. indexes, value], fallback.SetIndex);
    }
}
