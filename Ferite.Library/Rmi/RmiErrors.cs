namespace Ferite.Library.Rmi;

/// <summary>The values of <c>err.num</c> when the other side refuses a request.</summary>
internal static class RmiErrors
{
    /// <summary>No error.</summary>
    [FeriteVariable("NOERROR")]
    public const long None = 0;

    /// <summary>No service has the name.</summary>
    [FeriteVariable("NOSERVICE")]
    public const long NoService = -1;

    /// <summary>There is no such public attribute, or it does not take the value.</summary>
    [FeriteVariable("NOATTRIBUTE")]
    public const long NoAttribute = -2;

    /// <summary>There is no such public method.</summary>
    [FeriteVariable("NOMETHOD")]
    public const long NoMethod = -3;

    /// <summary>The arguments do not fit the method, or it raised an error.</summary>
    [FeriteVariable("BADMETHOD")]
    public const long BadMethod = -4;
}
