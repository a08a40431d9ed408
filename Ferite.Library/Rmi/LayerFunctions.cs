namespace Ferite.Library.Rmi;

/// <summary>Lets scripts supply their own layers.</summary>
internal static class LayerFunctions
{
    /// <summary>Names a subclass of <c>RMIProtocolLayer</c> for the first part of a list of protocols. Raises if the name is taken.</summary>
    [FeriteFunction]
    public static void RegisterProtocolLayer(Frame frame, string name, string className) => LayerStack.Register(frame, LayerStack.Protocol, name, className);

    /// <summary>Names a subclass of <c>RMITranslationLayer</c> for the second part of a list of protocols. Raises if the name is taken.</summary>
    [FeriteFunction]
    public static void RegisterTranslationLayer(Frame frame, string name, string className) => LayerStack.Register(frame, LayerStack.Translation, name, className);

    /// <summary>Names a subclass of <c>RMITransportLayer</c> for the third part of a list of protocols. Raises if the name is taken.</summary>
    [FeriteFunction]
    public static void RegisterTransportLayer(Frame frame, string name, string className) => LayerStack.Register(frame, LayerStack.Transport, name, className);
}
