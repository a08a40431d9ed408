namespace Ferite.Library.Rmi;

/// <summary>A message of the standard protocol: <c>[id,service]:type</c> and a body that starts with a colon.</summary>
internal sealed record Message(string Id, string Service, string Type, string Body)
{
    public static FeriteException Malformed() => Errors.Fail("the other side sent a malformed RMI message");

    public static string CheckedService(string name) => name.Length > 0 && !name.Contains(']') ? name : throw Errors.Fail($"'{name}' cannot be the name of a service");

    public static string CheckedMember(string name) => name.Length > 0 && !name.Contains(':') ? name : throw Errors.Fail($"'{name}' cannot be the name of a remote member");

    public static Message Parse(string text) =>
        text.StartsWith('[') && text[1..].Split("]:", 2) is [var address, var rest] && address.Split(',', 2) is [var id, var service] && rest.IndexOf(':') is > 0 and int end
            ? new Message(id, service, rest[..end], rest[end..])
            : throw Malformed();

    public override string ToString() => $"[{Id},{Service}]:{Type}{Body}";
}
