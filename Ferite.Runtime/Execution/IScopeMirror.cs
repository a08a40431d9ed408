namespace Ferite.Runtime.Execution;

/// <summary>Copies globals to and from a scope's own storage, at the edges of each call from the host.</summary>
internal interface IScopeMirror
{
    /// <summary>Takes in what the host has changed.</summary>
    void Pull();

    /// <summary>Gives the host what the program has changed.</summary>
    void Push();

    /// <summary>Takes in a variable that the program has not used before, if the scope has it.</summary>
    bool TryAdopt(string name);
}
