using Ferite.Languages.Fype.Generation;
using Ferite.Languages.Fype.Syntax;
using Ferite.Languages.Hosting;

namespace Ferite.Languages.Fype;

/// <summary>The language as the DLR sees it.</summary>
internal sealed class FypeContext(ScriptDomainManager manager, IDictionary<string, object> settings) : SiblingContext(manager, settings)
{
    public override Version LanguageVersion => new(0, 1);

    protected override IProgram Compile(SourceText source, SourceCodeKind kind) =>
        new Generator(this, source).Program(Parser.Parse(source), lastExpressionIsResult: kind is not (SourceCodeKind.Statements or SourceCodeKind.File));
}
