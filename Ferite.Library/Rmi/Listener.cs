using Ferite.Runtime.Objects;

namespace Ferite.Library.Rmi;

/// <summary>A transport that waits for clients, with the layers to put over each.</summary>
internal sealed record Listener(LayerStack Layers, Instance Transport, bool IsBlocking);
