using System.Dynamic;
using System.Linq.Expressions;
using Ferite.Runtime.Interop.Dynamic;

namespace Ferite.Hosting;

/// <summary>The storage of a scope that a ferite engine made: the program's own globals, so nothing needs copying.</summary>
internal sealed class ProgramStorage(ScriptProgram program) : IDynamicMetaObjectProvider
{
    public ScriptProgram Program { get; } = program;

    public bool TryGet(string name, bool compact, out object? value)
    {
        Value found = Program.Globals.PeekOwn(name);
        value = found.IsMarker ? null : Boundary.ToObject(Program, found, compact);
        return !found.IsMarker;
    }

    public void Set(string name, object? value) => Program.Globals.SetFromHost(name, Boundary.FromObject(value));

    public DynamicMetaObject GetMetaObject(Expression parameter) => new Meta(parameter, this);

    private sealed class Meta(Expression expression, ProgramStorage storage) : DynamicMetaObject(expression, BindingRestrictions.Empty, storage)
    {
        public override DynamicMetaObject BindGetMember(GetMemberBinder binder) => Get(binder, binder.Name, binder.FallbackGetMember(this));

        public override DynamicMetaObject BindInvokeMember(InvokeMemberBinder binder, DynamicMetaObject[] args)
        {
            Expression exists = MetaCalls.To(this, [], (self, _) => ((ProgramStorage)self!).TryGet(binder.Name, false, out object? _), resultType: typeof(bool)).Expression;
            DynamicMetaObject member = Get(binder, binder.Name, null);
            DynamicMetaObject call = binder.FallbackInvoke(new DynamicMetaObject(member.Expression, member.Restrictions), args, null);
            DynamicMetaObject missing = binder.FallbackInvokeMember(this, args);
            return new DynamicMetaObject(
                Expression.Condition(exists, call.Expression, missing.Expression, typeof(object)), member.Restrictions.Merge(call.Restrictions).Merge(missing.Restrictions));
        }

        public override DynamicMetaObject BindSetMember(SetMemberBinder binder, DynamicMetaObject value) => MetaCalls.To(this, [value], (self, given) =>
        {
            ((ProgramStorage)self!).Set(binder.Name, given[0]);
            return given[0];
        });

        public override DynamicMetaObject BindDeleteMember(DeleteMemberBinder binder) => MetaCalls.To(
            this, [], (self, _) => Remove(((ProgramStorage)self!).Program.Globals, binder.Name) ? null : MetaCalls.Declined, binder.FallbackDeleteMember(this), binder.ReturnType);

        public override IEnumerable<string> GetDynamicMemberNames() => storage.Program.Globals.OwnNames();

        private static bool Remove(Globals globals, string name)
        {
            bool exists = !globals.PeekOwn(name).IsMarker;
            if (exists)
                globals.Forget(name);
            return exists;
        }

        private DynamicMetaObject Get(DynamicMetaObjectBinder binder, string name, DynamicMetaObject? fallback)
        {
            bool compact = DynamicObjects.WantsCompactIntegers(binder);
            return MetaCalls.To(this, [], (self, _) => ((ProgramStorage)self!).TryGet(name, compact, out object? value) ? value : MetaCalls.Declined, fallback);
        }
    }
}
