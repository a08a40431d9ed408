namespace Ferite.Hosting;

/// <summary>Keeps a program's globals in step with storage that is not ours: a dictionary, an expando, another language's scope.</summary>
internal sealed class ScopeMirror(LanguageContext context, Scope scope, ScriptProgram program) : IScopeMirror
{
    // What each side held when they last agreed, which tells who has changed a variable since.
    private readonly Dictionary<string, Agreed> _agreed = [];

    // Another language may read the scope, and would not take a long for an ordinary integer.
    private readonly bool _isCompact = OtherLanguages.Extensions(program.Engine).Length > 0;

    public void Pull()
    {
        lock (_agreed)
        {
            foreach ((string name, Agreed agreed) in _agreed)
            {
                if (!TryRead(name, out object? current))
                {
                    program.Globals.Forget(name);
                    _agreed.Remove(name);
                }
                else if (!ReferenceEquals(current, agreed.Outside) && !(current is ValueType && current.Equals(agreed.Outside)))
                {
                    Take(name, current, agreed);
                }
            }
        }
    }

    public void Push()
    {
        lock (_agreed)
        {
            foreach (string name in program.Globals.OwnNames())
            {
                Value value = program.Globals.Peek(name);
                if (_agreed.TryGetValue(name, out Agreed? agreed) && agreed.Inside.IsSame(value))
                    continue;
                agreed = _agreed[name] = new Agreed { Inside = value, Outside = Boundary.ToObject(program, value, _isCompact) };
                if (Storage is { } dictionary)
                    dictionary[name] = agreed.Outside;
                else
                    context.ScopeSetVariable(scope, name, agreed.Outside);
            }
        }
    }

    public bool TryAdopt(string name)
    {
        lock (_agreed)
        {
            if (!TryRead(name, out object? value))
                return false;
            Take(name, value, _agreed[name] = new Agreed());
            return true;
        }
    }

    private IDictionary<string, object?>? Storage => (object)scope.Storage as IDictionary<string, object?>;

    private bool TryRead(string name, out object? value) => Storage?.TryGetValue(name, out value) ?? context.ScopeTryGetVariable(scope, name, out value);

    private void Take(string name, object? value, Agreed agreed)
    {
        (agreed.Outside, agreed.Inside) = (value, Boundary.FromObject(value));

        // A write must replace an array, not change it in place, or Push would not see it.
        (agreed.Inside.Ref as ArrayValue)?.Share();
        program.Globals.SetFromHost(name, agreed.Inside);
    }

    private sealed class Agreed
    {
        public object? Outside { get; set; }

        public Value Inside { get; set; }
    }
}
