namespace Ferite.Library.Ipc;

/// <summary>A string that processes share through System V memory. It needs 64-bit Linux.</summary>
/// <example>
/// object board = new IPCObject();
/// if (board.connect("board.key"))
///     board.write("hello");
/// </example>
internal static class IpcModule
{
    public static ModuleDefinition Definition => new("ipc", [], new Export("IPCObject", typeof(IpcObject)));
}
