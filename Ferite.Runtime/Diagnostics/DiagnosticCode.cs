namespace Ferite.Runtime.Diagnostics;

/// <summary>The numbers hosts see in <c>SyntaxErrorException.ErrorCode</c>. They never change.</summary>
internal enum DiagnosticCode
{
    Syntax = 1001,

    /// <summary>The text ended where more could have made it valid.</summary>
    Incomplete = 1002,

    /// <summary>The text ended inside a string, comment or regular expression.</summary>
    IncompleteToken = 1003,
    Unsupported = 1004,
    TooLarge = 1005,
    Duplicate = 1101,
    Misplaced = 1102,
    BadPattern = 1103,
    MissingModule = 1201,
    BadDeclaration = 1202,
    UnmetProtocol = 1203,
}
