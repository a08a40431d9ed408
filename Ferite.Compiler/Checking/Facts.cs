using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>
/// What the checker has learnt about the whole program. Facts only ever widen, so passes over the code are repeated
/// until one adds nothing.
/// </summary>
internal sealed class Facts
{
    private readonly Dictionary<FunctionCode, StaticType> _results = [];
    private readonly HashSet<string> _dynamicNames = [];
    private readonly HashSet<string> _writtenBlindly = [];
    private readonly HashSet<string> _catchers = [];
    private readonly HashSet<(VariableSymbol Field, FunctionCode Constructor)> _constructed = [];
    private readonly HashSet<Container> _madeBare = [];
    private bool _isOpen;

    internal enum Phase : byte
    {
        /// <summary>A variable holds only what has been seen to be stored so far.</summary>
        Gathering,

        /// <summary>One that got nothing is given its value from somewhere unseen.</summary>
        Settling,

        /// <summary>The passes did not settle, so only declared types count.</summary>
        Abandoned,
    }

    public Phase Stage { get; set; }

    public bool HasChanged { get; set; }

    /// <summary>Whether code that the checker cannot see might declare or change something of this name.</summary>
    public bool IsDynamic(string name) => _isOpen || _dynamicNames.Contains(name);

    /// <summary>Whether the script itself spells out that it makes or asks for this name as it runs.</summary>
    public bool IsExpected(string name) => _dynamicNames.Contains(name);

    public void NoteDynamic(string name) => HasChanged |= _dynamicNames.Add(name);

    /// <summary>Notes code that cannot be seen at all.</summary>
    public void NoteUnseenCode() => (HasChanged, _isOpen) = (HasChanged || !_isOpen, true);

    /// <summary>Code in a literal can declare only the words that it contains, unless it brings in more code.</summary>
    public void NoteEvaluated(string code)
    {
        foreach (Token token in new Lexer(code, commentsNest: true).ReadAll())
        {
            if (token.Kind == TokenKind.Error || (token.IsWord && token.Text is "uses" or "eval" or "include" or "method_missing" or "attribute_missing" or "setVariable"))
                NoteUnseenCode();
            else if (token.IsWord)
                NoteDynamic(token.Text);
        }
    }

    /// <summary>Notes a write to a member of an unknown object, which could be any variable of that name.</summary>
    public void NoteBlindWrite(string name) => HasChanged |= _writtenBlindly.Add(name);

    /// <summary>Whether some function of this name runs what it is given inside <c>iferr</c>.</summary>
    public bool Catches(string function) => _catchers.Contains(function);

    public void NoteCatcher(string function) => HasChanged |= _catchers.Add(function);

    public bool IsSetBy(VariableSymbol field, FunctionCode constructor) => _constructed.Contains((field, constructor));

    public void NoteSetBy(VariableSymbol field, FunctionCode constructor) => HasChanged |= _constructed.Add((field, constructor));

    /// <summary>Whether an object of a class may be made without one of that class's own constructors.</summary>
    public bool IsMadeBare(Container type) => _madeBare.Contains(type);

    public void NoteMadeBare(Container type) => HasChanged |= _madeBare.Add(type);

    public StaticType ResultOf(FunctionCode code) => Stage == Phase.Abandoned ? StaticType.Unknown : _results.GetValueOrDefault(code, StaticType.Nothing);

    public void NoteResult(FunctionCode code, StaticType result)
    {
        StaticType known = _results.GetValueOrDefault(code, StaticType.Nothing);
        HasChanged |= (_results[code] = known.Or(result)) != known;
    }

    public void NoteStored(VariableSymbol variable, StaticType value)
    {
        StaticType known = variable.Stored;
        HasChanged |= (variable.Stored = known.Or(value.Within(variable.Type.Stored()))) != known;
    }

    public StaticType ValueOf(VariableSymbol variable)
    {
        if (variable.Role == VariableRole.Parameter)
            return variable.Type.Accepted();
        if (variable.Role == VariableRole.Given)
            return variable.Stored;
        bool isShared = variable.Role == VariableRole.Shared;
        if (Stage == Phase.Abandoned || variable.Type is not (DeclaredType.Object or DeclaredType.Void) || (isShared && MayBeSetUnseen(variable)))
            return variable.Type.Stored();
        return variable.Stored.MayBe(~StaticType.Empty) ? variable.Stored : Stage == Phase.Gathering ? StaticType.Nothing : variable.Type.Stored();
    }

    private bool MayBeSetUnseen(VariableSymbol variable) =>
        !variable.IsSealed && (variable.Type == DeclaredType.Void || IsDynamic(variable.Name) || _writtenBlindly.Contains(variable.Name));
}
