using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ferite.Runtime.Values;

/// <summary>
/// A hash table from keys to their indexes in a list that its owner keeps. It is quicker than a dictionary, which would
/// hold each key a second time and hash a few characters at a step. A data race can lose a key but cannot hang a search.
/// </summary>
internal sealed class KeyIndex
{
    // A table that fits the cache is kept emptier, since a collision costs a mispredicted branch.
    private const int LargeLength = 1 << 15;

    // Unknown to scripts, so that they cannot choose keys that collide.
    private static readonly ulong Seed = (ulong)Random.Shared.NextInt64();
    private static readonly ulong Salt = (ulong)Random.Shared.NextInt64();

    // Each has a hash in its upper half and one more than an index in its lower. At most half are in use; the rest are zero.
    private ulong[] _slots;
    private int _count;

    public KeyIndex(int capacity) => _slots = Allocate(BitOperations.RoundUpToPowerOf2(2UL * (uint)capacity));

    private KeyIndex(KeyIndex other) => (_slots, _count) = ([.. other._slots], other._count);

    public KeyIndex Copy() => new(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(string key, string?[] keys)
    {
        ulong[] slots = _slots;
        uint hash = Hash(key);
        int mask = slots.Length - 1;
        for (int step = 0; step <= mask; step++)
        {
            ulong slot = slots[((int)hash + step) & mask];
            int index = (int)slot - 1;
            if (index < 0 || (slot >> 32 == hash && index < keys.Length && keys[index] == key))
                return index;
        }

        return -1;
    }

    /// <summary>Adds a key that is not in the table.</summary>
    public void Add(string key, int index)
    {
        if (++_count > _slots.Length / (_slots.Length < LargeLength ? 4 : 2))
            Grow();
        Insert(_slots, SlotFor(key, index));
    }

    public void Remove(string key, int index)
    {
        ulong[] slots = _slots;
        ulong removed = SlotFor(key, index);
        int mask = slots.Length - 1;
        int gap = -1;

        // Each later slot of the run moves back into the gap, unless that would put it before its home.
        for (int step = 0, at = Home(removed, mask); step <= mask && slots[at] != 0; step++, at = (at + 1) & mask)
        {
            if (gap >= 0 && ((at - Home(slots[at], mask)) & mask) >= ((at - gap) & mask))
                (slots[gap], gap) = (slots[at], at);
            else if (slots[at] == removed)
                gap = at;
        }

        if (gap < 0)
            return;
        slots[gap] = 0;
        _count--;
    }

    private static ulong[] Allocate(ulong length)
    {
        ScriptThread.Reserve(8 * (long)length);
        return new ulong[length];
    }

    private static ulong SlotFor(string key, int index) => ((ulong)Hash(key) << 32) | (uint)(index + 1);

    private static int Home(ulong slot, int mask) => (int)(slot >> 32) & mask;

    private static void Insert(ulong[] slots, ulong slot)
    {
        int mask = slots.Length - 1;
        int at = Home(slot, mask);
        for (int step = 0; step < mask && slots[at] != 0; step++)
            at = (at + 1) & mask;
        slots[at] = slot;
    }

    /// <summary>Takes eight characters at a step; the last step overlaps the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Hash(string key)
    {
        int length = key.Length;
        ulong state = Seed + (uint)length;
        if (length < 4)
            return Spread(Fold(length == 0 ? Salt : Salt ^ key[0] ^ ((ulong)key[length / 2] << 16) ^ ((ulong)key[length - 1] << 32), state));
        for (int at = 0; at + 8 < length; at += 8)
            state = Fold(Four(key, at) ^ Salt, Four(key, at + 4) ^ state);
        return Spread(Fold(Four(key, Math.Max(length - 8, 0)) ^ Salt, Four(key, length - 4) ^ state));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Four(string key, int at) => MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(key.AsSpan(at, 4)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fold(ulong left, ulong right) => Math.BigMul(left, right, out ulong low) ^ low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Spread(ulong hash) => (uint)((hash * 0x9E3779B97F4A7C15) >> 32);

    private void Grow()
    {
        ulong[] larger = Allocate(2 * (ulong)_slots.Length);
        foreach (ulong slot in _slots)
        {
            if (slot != 0)
                Insert(larger, slot);
        }

        _slots = larger;
    }
}
