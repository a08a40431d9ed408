namespace Ferite.Runtime.Objects;

internal enum Access : byte
{
    Public,
    Protected,
    Private,
}
