namespace Ferite.Library.Files;

/// <summary>
/// Files and directories. It brings in stream and posix. A relative path starts at the program's own current
/// directory. A call that fails gives null or false and sets <c>err</c> to the system's error.
/// </summary>
/// <example>
/// File.create("notes.txt") using (file) { file.writeln("hello"); };
/// File.open("notes.txt") using (file) { Console.print(file.toString()); };
/// </example>
internal static class FileSystemModule
{
    /// <summary>Open for reading only.</summary>
    [FeriteVariable("O_RDONLY")]
    public const long ReadOnly = 0;

    /// <summary>Open for writing only.</summary>
    [FeriteVariable("O_WRONLY")]
    public const long WriteOnly = 1;

    /// <summary>Open for reading and writing.</summary>
    [FeriteVariable("O_RDWR")]
    public const long ReadWrite = 2;

    /// <summary>Make the file if it does not exist.</summary>
    [FeriteVariable("O_CREAT")]
    public const long Create = 0x40;

    /// <summary>With <c>O_CREAT</c>, fail if the file exists.</summary>
    [FeriteVariable("O_EXCL")]
    public const long Exclusive = 0x80;

    /// <summary>Empty the file.</summary>
    [FeriteVariable("O_TRUNC")]
    public const long Truncate = 0x200;

    /// <summary>Make every write go to the end of the file.</summary>
    [FeriteVariable("O_APPEND")]
    public const long Append = 0x400;

    public static ModuleDefinition Definition => new(
        "filesystem",
        ["stream", "posix"],
        new Export("FileSystem", typeof(FileSystemModule)),
        new Export("File", typeof(FileObject)),
        new Export("Directory", typeof(DirectoryObject)));
}
