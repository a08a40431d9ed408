namespace Ferite.Runtime.Values;

/// <summary>While this lives, a write to the array goes to a copy.</summary>
internal readonly struct ArrayLoan : IDisposable
{
    private readonly ArrayValue _array;

    public ArrayLoan(ArrayValue array)
    {
        _array = array;
        array.BeginLoan();
    }

    public void Dispose() => _array.EndLoan();
}
