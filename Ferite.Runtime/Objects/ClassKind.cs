namespace Ferite.Runtime.Objects;

internal enum ClassKind : byte
{
    Ordinary,
    Abstract,
    Final,
    Protocol,
}
