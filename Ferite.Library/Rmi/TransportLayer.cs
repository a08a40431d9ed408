namespace Ferite.Library.Rmi;

/// <summary>The parent of transports, which carry whole messages. It carries none itself.</summary>
[FeriteClass("RMITransportLayer")]
internal class TransportLayer : NativeObject
{
    /// <summary>Connects or binds as the address says. Return null if that fails.</summary>
    [FeriteFunction]
    public virtual Value Constructor(Frame frame, string url) => Value.Void;

    /// <summary>Sends one message.</summary>
    [FeriteFunction]
    public virtual void Send(Frame frame, string message)
    {
    }

    /// <summary>Waits for one message; "" once the connection has ended.</summary>
    [FeriteFunction]
    public virtual string Receive(Frame frame) => "";

    /// <summary>Ends the connection.</summary>
    [FeriteFunction]
    public virtual void Cleanup()
    {
    }

    /// <summary>For a listener, a transport that is connected to a new client, or null.</summary>
    [FeriteFunction]
    public virtual TransportLayer? WaitForClient(Frame frame) => null;

    /// <summary>Whether <c>waitForClient</c> waits, and so needs a thread of its own.</summary>
    [FeriteFunction]
    public virtual bool IsBlocking() => false;
}
