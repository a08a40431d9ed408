namespace Ferite.Runtime.Objects;

/// <summary>A list that does not keep its items alive. An item stays in it until its finalizer has had its say.</summary>
internal sealed class WeakList<T>
    where T : class
{
    private List<WeakReference<T>>? _items;
    private int _pruneAt = 16;

    public void Add(T item)
    {
        lock (this)
        {
            _items ??= [];
            if (_items.Count >= _pruneAt)
            {
                _items.RemoveAll(reference => !reference.TryGetTarget(out _));
                _pruneAt = 2 * _items.Count + 16;
            }

            _items.Add(new WeakReference<T>(item, trackResurrection: true));
        }
    }

    public T[] Snapshot()
    {
        if (_items is null)
            return [];
        lock (this)
        {
            var alive = new List<T>(_items.Count);
            foreach (WeakReference<T> reference in _items)
            {
                if (reference.TryGetTarget(out T? item))
                    alive.Add(item);
            }

            return [.. alive];
        }
    }
}
