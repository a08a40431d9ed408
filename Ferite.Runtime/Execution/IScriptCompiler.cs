namespace Ferite.Runtime.Execution;

/// <summary>How <c>eval</c>, <c>include</c> and <c>uses</c> reach the compiler.</summary>
internal interface IScriptCompiler
{
    /// <summary>Compiles statements, or throws <see cref="CompileException"/>. It touches no program.</summary>
    ICompiledScript Compile(SourceText source);
}

/// <summary>A compiled script. It holds no program's state, and may run in many programs at once.</summary>
internal interface ICompiledScript
{
    IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>Installs the script's declarations in the frame's program, and gives its startup code.</summary>
    ScriptFunction Link(Frame frame);
}
