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
    Unreadable = 1006,
    Duplicate = 1101,
    Misplaced = 1102,
    BadPattern = 1103,
    MissingModule = 1201,
    BadDeclaration = 1202,
    UnmetProtocol = 1203,

    // Only the checker finds the rest before a script runs.
    UnknownName = 1301,
    UnknownMember = 1302,
    WrongAssignment = 1303,
    WrongArgument = 1304,
    NoOverload = 1305,
    WrongOperand = 1306,
    WriteToFinal = 1307,
    NoAccess = 1308,
    NotCallable = 1309,
    UnusedVariable = 1401,
    UnreachableCode = 1402,
}
