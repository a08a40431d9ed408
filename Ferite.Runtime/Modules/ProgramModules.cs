namespace Ferite.Runtime.Modules;

/// <summary>The modules that one program uses, and the classes and namespaces it has made from them so far.</summary>
internal sealed class ProgramModules(ScriptProgram program)
{
    private readonly List<ModuleDefinition> _used = [];
    private readonly Dictionary<Type, ScriptClass> _classes = [];
    private readonly Dictionary<string, Container> _roots = [];
    private ScriptClass? _lastClass;

    /// <summary>Brings in a module and those it depends on. False if there is no such module.</summary>
    public bool Use(Frame frame, string name)
    {
        lock (this)
        {
            if (IsUsed(name))
                return true;
            if (program.Engine.FindModule(name) is not { } module)
                return false;
            _used.Add(module);
            foreach (string dependency in module.Uses)
                Use(frame, dependency);
            foreach (Export export in module.Exports)
                InstallIfVisible(frame, export);
            return true;
        }
    }

    public bool IsUsed(string name)
    {
        lock (this)
            return _used.Exists(module => module.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The top-level class or namespace of a name, from the language itself or a module in use.</summary>
    public Container? Find(Frame frame, string name)
    {
        lock (this)
        {
            if (_roots.TryGetValue(name, out Container? known))
                return known;
            foreach (ModuleDefinition module in _used)
            {
                foreach (Export export in module.Exports)
                {
                    if (export.IsUnder(name))
                        Install(frame, export);
                }
            }

            return _roots.GetValueOrDefault(name) ?? (BuiltIn(name) is { } type ? _roots[name] = ClassOf(type) : null);
        }
    }

    /// <summary>This program's class for a C# class marked <see cref="FeriteClassAttribute"/>.</summary>
    public ScriptClass ClassOf(Type type)
    {
        // Errors and matches are made in loops, and then the last class asked for saves the lock.
        if (_lastClass is { } last && last.Native!.Type == type)
            return last;
        return _lastClass = FindOrMakeClass(type);
    }

    private ScriptClass FindOrMakeClass(Type type)
    {
        lock (this)
        {
            if (_classes.TryGetValue(type, out ScriptClass? known))
                return known;
            NativeType native = NativeType.Of(type);
            if (native.FullName is not { } fullName)
                return ClassOf(type.BaseType ?? typeof(ObjClass));
            ScriptClass? parent = type == typeof(ObjClass) ? null : ClassOf(type.BaseType is { } baseType && baseType.IsSubclassOf(typeof(NativeObject)) ? baseType : typeof(ObjClass));
            ClassKind kind = native.HasPeer || !type.IsSubclassOf(typeof(NativeObject)) ? ClassKind.Ordinary : ClassKind.Abstract;
            return _classes[type] = new ScriptClass(program, fullName[(fullName.LastIndexOf('.') + 1)..], null, parent, native.Identity, native) { Kind = kind };
        }
    }

    private static Type? BuiltIn(string name) => name switch
    {
        "Obj" => typeof(ObjClass),
        "Error" => typeof(ErrorObject),
        "Closure" => typeof(ClosureClass),
        "Object" => typeof(PlainObjectClass),
        _ => null,
    };

    /// <summary>A module may add to a namespace that the program has already seen or declared.</summary>
    private void InstallIfVisible(Frame frame, Export export)
    {
        int dot = export.Name.IndexOf('.');
        string root = dot < 0 ? export.Name : export.Name[..dot];
        if (!_roots.ContainsKey(root) && program.Globals.Peek(root).Ref is Namespace declared)
            _roots[root] = declared;
        if (!_roots.TryGetValue(root, out Container? before))
            return;
        Install(frame, export);
        if (_roots[root] != before && program.Globals.Peek(root).Ref == before)
            program.Globals.Forget(root);
    }

    private void Install(Frame frame, Export export)
    {
        NativeType native = export.Native ?? NativeType.Of(export.Type);
        string[] path = export.Name.Split('.');
        if (native.FullName is null)
        {
            OpenNamespace(frame, path, path.Length).AddNative(native);
        }
        else if (path.Length == 1)
        {
            _roots[export.Name] = ClassOf(export.Type);
        }
        else
        {
            Namespace enclosing = OpenNamespace(frame, path, path.Length - 1);
            enclosing.Statics.SetVariable(path[^1], new NativeClassMember(export.Type));
            enclosing.Changed(native.Identity);
        }
    }

    private Namespace OpenNamespace(Frame frame, string[] path, int length)
    {
        if (_roots.GetValueOrDefault(path[0]) is not Namespace current)
            _roots[path[0]] = current = new Namespace(program, path[0], program.Root);
        foreach (string name in path.AsSpan(1, length - 1))
        {
            if (current.Find(frame, name).Ref is not Namespace inner)
            {
                inner = new Namespace(program, name, current);
                current.AddVariable(Cell.Constant(name, Value.Of(inner)), Access.Public, string.GetHashCode(name, StringComparison.Ordinal));
            }

            current = inner;
        }

        return current;
    }
}
