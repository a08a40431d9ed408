using System.Collections;
using System.Dynamic;
using System.Linq.Expressions;

namespace Ferite.Runtime;

/// <summary>
/// A ferite array as .NET sees it: a list whose elements may also have keys. Arrays are values, so this is the
/// holder's own copy; changing it changes no script's variable. As <c>dynamic</c>, or through
/// <c>ObjectOperations.ConvertTo</c>, it converts to arrays, lists and dictionaries.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "Array is the language's name for it.")]
public sealed class FeriteArray : IList<object?>, IReadOnlyList<object?>, IList, IDynamicMetaObjectProvider
{
    private readonly bool _isCompact;

    internal FeriteArray(ScriptProgram program, ArrayValue contents, bool isCompact)
    {
        Program = program;
        Contents = contents;
        _isCompact = isCompact;
    }

    /// <summary>The number of elements.</summary>
    public int Count => Contents.Count;

    /// <summary>The keys, in the order of their elements. Elements with no key are left out.</summary>
    public IEnumerable<string> Keys => Enumerable.Range(0, Count).Select(Contents.KeyAt).OfType<string>();

    bool ICollection<object?>.IsReadOnly => false;

    bool IList.IsReadOnly => false;

    bool IList.IsFixedSize => false;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => this;

    internal ScriptProgram Program { get; }

    internal ArrayValue Contents { get; private set; }

    private ArrayValue Writable => Contents = Contents.IsExclusive ? Contents : Contents.Copy();

    /// <summary>The element at a position.</summary>
    /// <param name="index">From 0 to Count - 1.</param>
    public object? this[int index]
    {
        get => Outside(Contents[InRange(index)]);
        set => Writable[InRange(index)] = Boundary.FromObject(value);
    }

    /// <summary>The element with a key; null if there is none, as in a script.</summary>
    /// <param name="key">The key.</param>
    public object? this[string key]
    {
        get => Outside(Contents.Get(key));
        set => Writable.Set(key, Boundary.FromObject(value));
    }

    /// <summary>Some of the elements, without their keys, for languages that have slices such as Python's <c>a[1:3]</c>.</summary>
    /// <param name="slice">The start, the stop and the step.</param>
    public FeriteArray this[Microsoft.Scripting.Runtime.ISlice slice] => new(Program, PythonArrays.Slice(Contents, slice), _isCompact);

    /// <summary>Whether an element has a key.</summary>
    /// <param name="key">The key.</param>
    /// <returns>True if one has.</returns>
    public bool ContainsKey(string key) => Contents.IndexOf(key) >= 0;

    /// <summary>Copies the elements, converting each.</summary>
    /// <typeparam name="T">The type of the elements.</typeparam>
    /// <returns>A new array.</returns>
    public T[] ToArray<T>() => Convert<T[]>();

    /// <inheritdoc cref="ToArray{T}"/>
    public List<T> ToList<T>() => Convert<List<T>>();

    /// <summary>Copies the elements, which must all have keys, converting each.</summary>
    /// <typeparam name="T">The type of the elements.</typeparam>
    /// <returns>A new dictionary.</returns>
    public Dictionary<string, T> ToDictionary<T>() => Convert<Dictionary<string, T>>();

    /// <inheritdoc/>
    public void Add(object? item) => Writable.Add(Boundary.FromObject(item));

    /// <inheritdoc/>
    public bool Contains(object? item) => IndexOf(item) >= 0;

    /// <inheritdoc/>
    public int IndexOf(object? item)
    {
        Value wanted = Boundary.FromObject(item);
        return Array.FindIndex(Contents.ToValues(), element => Comparison.AreEqual(element, wanted));
    }

    /// <inheritdoc/>
    public IEnumerator<object?> GetEnumerator()
    {
        ArrayValue contents = Contents.Share();
        for (int i = 0; i < contents.Count; i++)
            yield return Outside(contents[i]);
    }

    /// <summary>The array as a script prints it.</summary>
    /// <returns>Text such as <c>[ 1, 'k' =&gt; "v" ]</c>.</returns>
    public override string ToString() => HostCall.Run(Program, Contents, static (frame, contents) => TextForm.Of(frame, contents));

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) => new ScriptMetaObject(parameter, this);

    int IList.Add(object? value)
    {
        Add(value);
        return Count - 1;
    }

    void IList<object?>.Insert(int index, object? item) => Insert(index, item);

    void IList.Insert(int index, object? value) => Insert(index, value);

    bool ICollection<object?>.Remove(object? item) => Remove(item);

    void IList.Remove(object? value) => Remove(value);

    void IList<object?>.RemoveAt(int index) => Writable.RemoveAt(InRange(index));

    void IList.RemoveAt(int index) => Writable.RemoveAt(InRange(index));

    void ICollection<object?>.Clear() => Contents = ArrayValue.Empty;

    void IList.Clear() => Contents = ArrayValue.Empty;

    void ICollection<object?>.CopyTo(object?[] array, int arrayIndex) => ((ICollection)this).CopyTo(array, arrayIndex);

    void ICollection.CopyTo(Array array, int index) => Array.Copy(Array.ConvertAll(Contents.ToValues(), Outside), 0, array, index, Count);

    internal FeriteArray Copy() => new(Program, Contents.Share(), _isCompact);

    private object? Outside(Value element) => Boundary.ToObject(Program, element, _isCompact);

    private int InRange(int index) => (uint)index < (uint)Count ? index : throw new ArgumentOutOfRangeException(nameof(index));

    private T Convert<T>() =>
        Converter.For(typeof(T)) is var converter && converter.Accepts(Contents) ? (T)converter.Convert(Program, Contents)! : throw new InvalidCastException(converter.Refusal(Contents));

    private bool Remove(object? item)
    {
        int position = IndexOf(item);
        if (position >= 0)
            Writable.RemoveAt(position);
        return position >= 0;
    }

    private void Insert(int index, object? item)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)index, (uint)Count, nameof(index));
        var result = new ArrayValue(Count + 1);
        for (int i = 0; i <= Count; i++)
        {
            if (i == index)
                result.Add(Boundary.FromObject(item));
            if (i < Count)
                result.Add(Contents.KeyAt(i), Contents[i]);
        }

        Contents = result;
    }
}
