namespace Ferite.Cli;

internal enum CommandMode
{
    Run,
    Interactive,
    Check,
    LanguageServer,
}
