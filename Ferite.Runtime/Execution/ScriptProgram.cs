using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Execution;

/// <summary>The state of one program: what scripts run in one scope have declared and computed.</summary>
internal sealed class ScriptProgram
{
    private ScriptClass? _closureClass;
    private object[] _states = [];
    private ProgramModules? _modules;
    private ScriptLoader? _loader;
    private Cell? _stringMethods;
    private Cell? _arrayMethods;
    private Cell? _numberMethods;

    public ScriptProgram(Engine engine)
    {
        Engine = engine;
        Globals = new Globals(this);
        Root = new RootNamespace(this);
        HostFunction = new ScriptFunction(HostCode.Instance, Root, []);
    }

    public Engine Engine { get; }

    public Globals Globals { get; }

    public RootNamespace Root { get; }

    /// <summary>Stands for the host in the frame at which it calls in.</summary>
    public ScriptFunction HostFunction { get; }

    public ProgramModules Modules => _modules ?? Interlocked.CompareExchange(ref _modules, new ProgramModules(this), null) ?? _modules;

    public ScriptLoader Loader => _loader ?? Interlocked.CompareExchange(ref _loader, new ScriptLoader(this), null) ?? _loader;

    public ScriptClass ClosureClass => _closureClass ??= Modules.ClassOf(typeof(ClosureClass));

    /// <summary>Set while scripts are only being checked: declarations are linked, and no script code runs.</summary>
    public bool IsCheckOnly { get; init; }

    public ExtensionMethods Extensions { get => field ?? ExtensionMethods.Default; set; }

    public ClrNames ClrNames => Engine.Policy.Names;

    /// <summary>The program's own working directory. Changing it never affects the process.</summary>
    public string WorkingDirectory { get => field ?? Engine.WorkingDirectory ?? Environment.CurrentDirectory; set; }

    /// <summary>Runs when the startup code of a script that the host ran has ended normally; threads are waited for here.</summary>
    public Action<Frame>? AfterStartup { get; set; }

    /// <summary>What a module keeps for this program, made on first use.</summary>
    public T State<T>()
        where T : class, new()
    {
        if (FindState<T>() is { } known)
            return known;
        lock (Root)
        {
            if (FindState<T>() is { } raced)
                return raced;
            var state = new T();
            Volatile.Write(ref _states, [.. _states, state]);
            return state;
        }
    }

    /// <summary>The namespace that serves method calls on a string, an array or a number.</summary>
    public Namespace MethodsOf(Frame frame, Kinds kind)
    {
        Cell cell = MethodsCell(kind);
        if (cell.Value.Ref is Namespace known)
            return known;
        if (Globals.Find(frame, cell.Name).IsMarker)
            Modules.Use(frame, cell.Name);
        return Globals.Find(frame, cell.Name).Ref as Namespace
            ?? throw Errors.Fail($"methods of {cell.Name.ToLowerInvariant()}s are in the namespace {cell.Name}, but here that name means something else");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell MethodsCell(Kinds kind) => kind switch
    {
        Kinds.String => _stringMethods ??= Globals.CellFor("String"),
        Kinds.Array => _arrayMethods ??= Globals.CellFor("Array"),
        _ => _numberMethods ??= Globals.CellFor("Number"),
    };

    private T? FindState<T>()
        where T : class
    {
        foreach (object state in _states)
        {
            if (state.GetType() == typeof(T))
                return Unsafe.As<T>(state);
        }

        return null;
    }

    private sealed class HostCode() : FunctionCode("host", new Signature([], isVariadic: false), needsAllArguments: false)
    {
        public static HostCode Instance { get; } = new();

        public override Value RunCold(Frame caller, ScriptFunction function, object? self, ReadOnlySpan<Value> arguments) =>
            throw new InvalidOperationException("The host's frame has no code.");
    }
}
