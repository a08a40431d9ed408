using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>The keys of an array, by the index at which each element is stored.</summary>
internal sealed class KeyTable
{
    // Records with a few keys are the common case, and scanning them beats hashing.
    private const int ScanLimit = 8;

    private string?[] _keys = [];
    private KeyIndex? _indexes;
    private bool _isShared;

    // A key is often tested, read and written in a row. These are only a guess, so threads may race on them.
    private string? _lastSought;
    private int _lastFound;

    public string? this[int index] => _keys is var keys && (uint)index < (uint)keys.Length ? keys[index] : null;

    /// <summary>The keys of a literal, for every array that it makes.</summary>
    public static KeyTable Of(string[] distinctKeys)
    {
        var table = new KeyTable { _keys = distinctKeys };
        table.IndexIfLarge();
        return table.Share();
    }

    public int Find(string key)
    {
        string?[] keys = _keys;
        if (_indexes is null)
        {
            for (int index = 0; index < keys.Length; index++)
            {
                if (AreEqual(keys[index], key))
                    return index;
            }

            return -1;
        }

        int found = _lastFound;
        if ((object?)_lastSought == key && (uint)found < (uint)keys.Length && keys[found] == key)
            return found;
        _lastSought = key;
        return _lastFound = _indexes.Find(key, keys);
    }

    /// <summary>Lets several arrays have this table. Each then gets a copy from <see cref="Writable"/>.</summary>
    public KeyTable Share()
    {
        _isShared = true;
        return this;
    }

    public KeyTable Writable() => _isShared ? Copy(0, _keys.Length) : this;

    public void Add(string key, int index, int capacity)
    {
        if (index >= _keys.Length)
            Array.Resize(ref _keys, capacity);
        _keys[index] = key;
        if (_indexes is not null)
            _indexes.Add(key, _lastFound = index);
        else
            IndexIfLarge();
    }

    public void Remove(int index)
    {
        if (this[index] is not { } key)
            return;
        _keys[index] = null;
        _indexes?.Remove(key, index);
    }

    public KeyTable Copy(int start, int length)
    {
        var copy = new KeyTable { _keys = new string?[length] };
        if (start < _keys.Length)
            Array.Copy(_keys, start, copy._keys, 0, Math.Min(length, _keys.Length - start));
        if (start == 0 && _indexes is not null)
            copy._indexes = _indexes.Copy();
        else
            copy.IndexIfLarge();
        return copy;
    }

    /// <summary>Keys tend to share their beginnings, so the last characters tell most apart without a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreEqual(string? stored, string key) =>
        (object?)stored == key || (stored is not null && stored.Length == key.Length && (key.Length == 0 || stored[^1] == key[^1]) && stored == key);

    private void IndexIfLarge()
    {
        if (_keys.Length <= ScanLimit)
            return;
        var indexes = new KeyIndex(_keys.Length / 2);
        for (int index = 0; index < _keys.Length; index++)
        {
            if (_keys[index] is { } key)
                indexes.Add(key, index);
        }

        _indexes = indexes;
    }
}
