namespace Ferite.Library.Options;

/// <summary>Reads the options of a command line one at a time. A long option may be shortened while it stays unique.</summary>
/// <example>
/// uses "console", "GetOptLong";
/// object options = new GetOptLong(argv);
/// array option;
/// options.set_options([[GetOptLong.REQUIRED_ARGUMENT, "--file", "-f"], [GetOptLong.NO_ARGUMENT, "--help"]]);
/// while (option = options.get())
///     Console.println(option[0] + " " + option[1]);
/// </example>
[FeriteClass("GetOptLong")]
internal sealed class OptionParser : NativeObject
{
    /// <summary>An ordering: options end at the first word that is not one. This is the default.</summary>
    [FeriteVariable("REQUIRE_ORDER")]
    public const long RequireOrder = 0;

    /// <summary>An ordering: other words are set aside in <c>non_option_arguments</c>.</summary>
    [FeriteVariable("PERMUTE")]
    public const long Permute = 1;

    /// <summary>An ordering: <c>get</c> gives each other word as the value of an option with an empty name.</summary>
    [FeriteVariable("RETURN_IN_ORDER")]
    public const long ReturnInOrder = 2;

    /// <summary>The option takes no value.</summary>
    [FeriteVariable("NO_ARGUMENT")]
    public const long NoValue = 0;

    /// <summary>The option needs a value.</summary>
    [FeriteVariable("REQUIRED_ARGUMENT")]
    public const long RequiredValue = 1;

    /// <summary>The option takes the next word as its value unless that starts with a dash.</summary>
    [FeriteVariable("OPTIONAL_ARGUMENT")]
    public const long OptionalValue = 2;

    /// <summary>A status: nothing has been read.</summary>
    [FeriteVariable("STATUS_YET")]
    public const long NotStarted = 0;

    /// <summary>A status: reading has begun.</summary>
    [FeriteVariable("STATUS_STARTED")]
    public const long Started = 1;

    /// <summary>A status: there are no more options.</summary>
    [FeriteVariable("STATUS_TERMINATED")]
    public const long Ended = 2;

    private readonly Dictionary<string, (string Name, long Kind)> _options = [];
    private readonly List<string> _words = [];
    private readonly List<string> _setAside = [];

    public static ModuleDefinition Definition =>
        new("getoptlong", ["env", "string"], new Export("GetOptLong", typeof(OptionParser)) { IsPure = true }) { YieldsToScripts = true };

    /// <summary>The words that have not been read yet.</summary>
    [FeriteVariable("argv")]
    public ArrayValue Remaining => ArrayValue.From(_words);

    /// <summary>The words that <c>PERMUTE</c> has passed over.</summary>
    [FeriteVariable("non_option_arguments")]
    public ArrayValue SetAside => ArrayValue.From(_setAside);

    /// <summary>The ordering in use.</summary>
    [FeriteVariable]
    public long Ordering { get; private set; }

    /// <summary>One of the <c>STATUS_</c> constants.</summary>
    [FeriteVariable]
    public long Status { get; private set; }

    /// <summary>Prepares to read some words, usually <c>argv</c>.</summary>
    [FeriteFunction]
    public void Constructor(Frame frame, ArrayValue words) => _words.AddRange(words.ToValues().Select(word => TextForm.Of(frame, word)));

    /// <summary>Chooses what happens to words that are not options. It does nothing once reading has begun.</summary>
    [FeriteFunction("set_ordering")]
    public void SetOrdering(long ordering)
    {
        if (Status == NotStarted && ordering is >= RequireOrder and <= ReturnInOrder)
            Ordering = ordering;
    }

    /// <summary>
    /// Declares the options, each as an array of an <c>_ARGUMENT</c> constant, its name and any other names for it.
    /// Raises if one has another form. It does nothing once reading has begun.
    /// </summary>
    [FeriteFunction("set_options")]
    public void SetOptions(ArrayValue options)
    {
        if (Status != NotStarted)
            return;
        _options.Clear();
        foreach (Value option in options.ToValues())
        {
            if ((option.Ref as ArrayValue)?.ToValues() is not [{ IsInteger: true, Bits: >= NoValue and <= OptionalValue } kind, _, ..] parts
                || !parts.Skip(1).All(name => name.IsString))
            {
                throw Errors.Fail("an option must be declared like [GetOptLong.NO_ARGUMENT, \"--name\"]");
            }

            foreach (Value name in parts.Skip(1))
                _options[name.AsString] = (parts[1].AsString, kind.Bits);
        }
    }

    /// <summary>
    /// The next option as <c>[name, value]</c>, or an empty array after the last one or at <c>--</c>. Raises for an
    /// unknown or ambiguous option, and for a value that is missing or unwanted.
    /// </summary>
    [FeriteFunction]
    public ArrayValue Get()
    {
        Status = Math.Max(Status, Started);
        while (Status == Started && _words is [var word, ..] && (IsOption(word) || Ordering != RequireOrder) && TakeWord() != "--")
        {
            if (IsOption(word))
                return word[1] == '-' ? ReadLong(word) : ReadShort(word);
            if (Ordering == ReturnInOrder)
                return ArrayValue.Of("", word);
            _setAside.Add(word);
        }

        Terminate();
        return new ArrayValue();
    }

    /// <summary>Stops reading: <c>get</c> gives no more options.</summary>
    [FeriteFunction]
    public void Terminate() => Status = Ended;

    /// <summary>Whether reading has stopped.</summary>
    [FeriteFunction]
    public bool Terminated() => Status == Ended;

    /// <summary>Stops reading and raises an error with a message.</summary>
    [FeriteFunction("set_error")]
    public void SetError(string message) => throw Failure(message);

    private static bool IsOption(string word) => word is ['-', _, ..];

    private ArrayValue ReadLong(string word)
    {
        string[] parts = word.Split('=', 2);
        (string Name, long Kind)[] fitting = _options.TryGetValue(parts[0], out var exact)
            ? [exact]
            : [.. _options.Where(option => option.Key.StartsWith(parts[0], StringComparison.Ordinal)).Select(option => option.Value).Distinct()];
        if (fitting is not [var (name, kind)])
            throw Failure(fitting.Length == 0 ? $"unknown option '{parts[0]}'" : $"'{parts[0]}' could be {string.Join(" or ", fitting.Select(option => option.Name))}");
        if (parts.Length == 1)
            return WithNextWord(name, kind);
        return kind == NoValue ? throw Failure($"the option '{name}' takes no value") : ArrayValue.Of(name, parts[1]);
    }

    /// <summary>What follows the letter is its value or, if it takes none, more letters.</summary>
    private ArrayValue ReadShort(string word)
    {
        (string name, long kind) = _options.TryGetValue(word[..2], out var option) ? option : throw Failure($"unknown option '{word[..2]}'");
        if (word.Length > 2 && kind != NoValue)
            return ArrayValue.Of(name, word[2..]);
        if (word.Length > 2)
            _words.Insert(0, "-" + word[2..]);
        return WithNextWord(name, kind);
    }

    private ArrayValue WithNextWord(string name, long kind)
    {
        if (kind == RequiredValue && _words.Count == 0)
            throw Failure($"the option '{name}' needs a value");
        bool hasValue = kind == RequiredValue || (kind == OptionalValue && _words is [var next, ..] && !IsOption(next));
        return ArrayValue.Of(name, hasValue ? TakeWord() : "");
    }

    private string TakeWord()
    {
        string word = _words[0];
        _words.RemoveAt(0);
        return word;
    }

    private FeriteException Failure(string message)
    {
        Terminate();
        return Errors.Fail(message);
    }
}
