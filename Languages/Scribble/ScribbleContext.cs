using Ferite.Languages.Hosting;
using Ferite.Languages.Scribble.Checking;
using Ferite.Languages.Scribble.Hosting;

namespace Ferite.Languages.Scribble;

/// <summary>The language as the DLR sees it.</summary>
internal sealed class ScribbleContext(ScriptDomainManager manager, IDictionary<string, object> settings) : SiblingContext(manager, settings)
{
    public override Version LanguageVersion => new(0, 1);

    protected override IProgram Compile(SourceText source, SourceCodeKind kind)
    {
        var compilation = Compilation.Check(new PackageLoader(DomainManager.Platform, EngineOptions).LoadAll(source));
        return compilation.Main is null && EngineOptions.RequireMain
            ? throw new CompileException(source, default, DiagnosticCode.BadDeclaration, "there is no 'func main()' without parameters to run")
            : new ScribbleProgram(this, compilation);
    }
}
