namespace Ferite.Cli.Interactive.Editing;

/// <summary>Where entries are kept between sessions.</summary>
internal static class HistoryFile
{
    /// <summary>Makes the file if need be. Null if there is to be none or it cannot be written: history then lasts for one session.</summary>
    public static string? Prepare()
    {
        string? path = Environment.GetEnvironmentVariable("FERITE_HISTORY") ?? DefaultPath();
        if (string.IsNullOrEmpty(path))
            return null;
        try
        {
            path = Path.GetFullPath(path);
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
            var options = new FileStreamOptions { Mode = FileMode.OpenOrCreate, Access = FileAccess.ReadWrite, Share = FileShare.ReadWrite };

            // Entries may hold passwords.
            if (!OperatingSystem.IsWindows())
                options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            File.Open(path, options).Dispose();
            return path;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static string? DefaultPath() =>
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify) is { Length: > 0 } folder
            ? Path.Combine(folder, "ferite", "history")
            : null;
}
