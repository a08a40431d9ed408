namespace Ferite.Runtime.Values;

/// <summary>The keys of an array, by the index at which each element is stored.</summary>
internal sealed class KeyTable
{
    // Records with a few keys are the common case, and scanning them beats hashing.
    private const int ScanLimit = 8;

    private string?[] _keys = [];
    private Dictionary<string, int>? _indexes;

    public string? this[int index] => index < _keys.Length ? _keys[index] : null;

    public int Find(string key)
    {
        if (_indexes is not null)
            return _indexes.TryGetValue(key, out int found) ? found : -1;
        string?[] keys = _keys;
        for (int index = 0; index < keys.Length; index++)
        {
            if (keys[index] == key)
                return index;
        }

        return -1;
    }

    public void Add(string key, int index, int capacity)
    {
        if (index >= _keys.Length)
            Array.Resize(ref _keys, capacity);
        _keys[index] = key;
        if (_indexes is not null)
            _indexes[key] = index;
        else
            IndexIfLarge();
    }

    public void Remove(int index)
    {
        if (this[index] is not { } key)
            return;
        _keys[index] = null;
        _indexes?.Remove(key);
    }

    public KeyTable Copy(int start, int length)
    {
        var copy = new KeyTable { _keys = new string?[length] };
        if (start < _keys.Length)
            Array.Copy(_keys, start, copy._keys, 0, Math.Min(length, _keys.Length - start));
        if (start == 0 && _indexes is not null)
            copy._indexes = new Dictionary<string, int>(_indexes);
        else
            copy.IndexIfLarge();
        return copy;
    }

    private void IndexIfLarge()
    {
        if (_keys.Length <= ScanLimit)
            return;
        var indexes = new Dictionary<string, int>();
        for (int index = 0; index < _keys.Length; index++)
        {
            if (_keys[index] is { } key)
                indexes[key] = index;
        }

        _indexes = indexes;
    }
}
