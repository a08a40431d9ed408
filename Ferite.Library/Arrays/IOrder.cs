namespace Ferite.Library.Arrays;

/// <summary>Compares the elements at two positions.</summary>
internal interface IOrder
{
    bool IsGreater(int left, int right);
}
