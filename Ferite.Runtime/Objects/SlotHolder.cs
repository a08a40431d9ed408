using System.Dynamic;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Objects;

/// <summary>
/// Something whose functions and variables sit in numbered slots.
/// <para>
/// Its <see cref="Shape"/> is a hash of every declaration that made it, so it changes with each <c>modifies</c>,
/// <c>rename</c> or <c>eval</c>, and is equal in two programs that ran the same declarations. That lets call-site
/// rules and compiled code guard on one constant and be shared by every program that runs a script.
/// </para>
/// </summary>
internal abstract class SlotHolder : IDynamicMetaObjectProvider
{
    private int _slotCount;

    /// <summary>Has a shape that nothing else has.</summary>
    public static SlotHolder None { get; } = new Nothing();

    public long Shape { get; protected set; }

    public object[] Slots { get; protected set; } = [];

    public static long Mix(long shape, long change)
    {
        ulong mixed = ((ulong)shape * 0x9E3779B97F4A7C15) ^ (ulong)change;
        mixed = (mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93;
        return (long)(mixed ^ (mixed >> 29));
    }

    /// <summary>The function in a slot, for code that has checked the shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScriptFunction FunctionAt(int slot) => Unsafe.As<ScriptFunction>(Slots[slot]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell CellAt(int slot) => Unsafe.As<Cell>(Slots[slot]);

    public DynamicMetaObject GetMetaObject(Expression parameter) => new ScriptMetaObject(parameter, this);

    protected int AddSlot(object content)
    {
        object[] slots = Slots;
        if (_slotCount == slots.Length)
            Array.Resize(ref slots, Math.Max(4, 2 * _slotCount));
        slots[_slotCount] = content;
        Slots = slots;
        return _slotCount++;
    }

    private sealed class Nothing : SlotHolder
    {
        public Nothing() => Shape = -1;
    }
}
