using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Rmi;

/// <summary>One program's services, connections and serving threads.</summary>
internal sealed class Server : IDisposable
{
    private const int StackSize = 16 << 20;
    private const int WaitSlice = 10;

    private readonly ConcurrentQueue<Listener> _unstarted = new();
    private readonly ConcurrentDictionary<Listener, bool> _started = new();
    private volatile CancellationTokenSource _stop = new();
    private volatile ExceptionDispatchInfo? _fatal;
    private int _unfinished;

    public ConcurrentDictionary<string, ScriptObject> Services { get; } = new();

    public ConcurrentDictionary<(string Protocols, string Url), Instance> Connections { get; } = new();

    public bool Debugs { get; set; }

    public CancellationToken Stopping => _stop.Token;

    public bool IsRunning
    {
        get => !_stop.IsCancellationRequested;
        set
        {
            if (!value)
                Dispose();
            else if (!IsRunning)
                _stop = new CancellationTokenSource();
        }
    }

    public static Server Of(Frame frame) => frame.Program.State<Server>();

    public ScriptObject? FindService(Frame frame, string name) =>
        name == "RMIServerControl" ? Services.GetOrAdd(name, _ => (Instance)new ServiceController().ToValue(frame).Ref!) : Services.GetValueOrDefault(name);

    public void Add(Listener listener) => _unstarted.Enqueue(listener);

    /// <summary>Counts the requests being answered, which <see cref="Wait"/> lets finish.</summary>
    public void CountWork(int change) => Interlocked.Add(ref _unfinished, change);

    public void Start(Frame frame)
    {
        if (_unstarted.IsEmpty && _started.IsEmpty)
            throw Errors.Fail("there is nothing to listen on: RMI.addServiceListener has not succeeded");
        frame.Program.Engine.Resources.Add(this);
        CancellationToken stopping = Stopping;
        while (_unstarted.TryDequeue(out Listener? listener))
        {
            _started[listener] = true;
            if (listener.IsBlocking)
                Spawn(frame, listener, (own, waiting) => AcceptUntil(own, waiting, stopping));
        }
    }

    public void Iterate(Frame frame)
    {
        foreach (Listener listener in _started.Keys.Where(listener => !listener.IsBlocking))
            Accept(frame, listener);
    }

    public void Wait(Frame frame)
    {
        while (IsRunning || Volatile.Read(ref _unfinished) > 0)
        {
            Iterate(frame);
            frame.Cancellation.WaitHandle.WaitOne(WaitSlice);
            frame.Poll();
        }

        // Sys.exit in a service ends the server's own script.
        (ExceptionDispatchInfo? fatal, _fatal) = (_fatal, null);
        fatal?.Throw();
    }

    public void Dispose()
    {
        _stop.Cancel();
        foreach (Listener listener in _started.Keys)
            (listener.Transport.Native as TcpTransport)?.Cleanup();
        _started.Clear();
    }

    private static void Serve(Frame frame, Instance protocol) => Dispatch.Call(frame, Value.Of(protocol), "waitForReply", "", "");

    private static void Warn(Engine engine, Exception failure)
    {
        try
        {
            engine.Warn("warning: RMI dropped a connection: " + failure.Message);
        }
        catch (Exception)
        {
            // The host's error stream has failed, and this thread has no caller to tell.
        }
    }

    private void AcceptUntil(Frame frame, Listener listener, CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            frame.Poll();
            if (!Accept(frame, listener))
                Thread.Sleep(WaitSlice);
        }
    }

    private bool Accept(Frame frame, Listener listener)
    {
        if (Dispatch.Call(frame, Value.Of(listener.Transport), "waitForClient").Ref is not Instance client || listener.Layers.NewProtocol(frame, client) is not { } protocol)
            return false;
        Spawn(frame, protocol, Serve);
        return true;
    }

    private void Spawn<T>(Frame frame, T subject, Action<Frame, T> work)
    {
        (ScriptProgram program, Budget? budget) = (frame.Program, frame.Thread.Budget?.Hold());
        new Thread(Run, StackSize) { IsBackground = true, Name = "ferite rmi" }.Start();

        // Nothing may escape: it would end the host's process.
        void Run()
        {
            try
            {
                using Budget? held = budget;
                using var call = new HostCall(program, budget);
                work(call.Frame, subject);
            }
            catch (Exception failure) when (Errors.IsCatchable(failure))
            {
                if (IsRunning)
                    Warn(program.Engine, failure);
            }
            catch (Exception failure)
            {
                _fatal = ExceptionDispatchInfo.Capture(failure);
                IsRunning = false;
            }
        }
    }
}
