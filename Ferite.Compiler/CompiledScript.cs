using Ferite.Compiler.Linking;

namespace Ferite.Compiler;

/// <summary>An analysed script. Its functions are compiled to expression trees as they become hot.</summary>
internal sealed class CompiledScript(SourceText source, Declaration[] declarations, FunctionBody startup, string[] globalNames, IReadOnlyList<Diagnostic> warnings)
    : ICompiledScript
{
    private readonly Variable[] _published = Array.FindAll(startup.Variables, variable =>
        variable.IsTopLevel && !Array.Exists(declarations, declaration => declaration.Name == variable.Name && declaration.Syntax is not Syntax.UsesSyntax));

    private readonly Region _startupRegion = new(startup.Body, isInTry: false);

    public IReadOnlyList<Diagnostic> Warnings { get; } = warnings;

    public bool IsEmpty => declarations.Length == 0 && startup.Body.Statements.Length == 0;

    /// <summary>Whether the script is one expression and nothing else.</summary>
    public bool IsExpression { get; init; }

    public ScriptFunction Link(Frame frame)
    {
        ScriptProgram program = frame.Program;
        var globals = new Cell[globalNames.Length];
        for (int i = 0; i < globals.Length; i++)
            globals[i] = program.Globals.CellFor(globalNames[i]);
        if (declarations.Length > 0)
            new Linker(frame, source, globals).Link(declarations);
        return new ScriptFunction(startup, program.Root, globals);
    }

    /// <summary>Links and runs the script for a host: afterwards its top-level variables are globals of the program.</summary>
    public Value Run(Frame frame)
    {
        ScriptFunction function = Link(frame);
        if (frame.Program.IsCheckOnly)
            return Value.Void;
        frame.Block = null;
        if (_published.Length == 0)
            return frame.Checked(function.Invoke(frame, null, []));
        var activation = new Activation(startup, frame, function, null);
        activation.Bind(frame, []);
        foreach (Variable variable in _published)
            activation.Slots[variable.Slot] = Value.Missing;
        try
        {
            Completion completion = _startupRegion.TryRun(activation);
            if (completion == Completion.Unfinished)
                completion = StatementInterpreter.Execute(activation, startup.Body);
            return frame.Checked(activation.Finish(completion));
        }
        finally
        {
            _startupRegion.AddHeat(startup, activation.Heat);
            Publish(frame.Program.Globals, activation);
        }
    }

    private void Publish(Globals globals, Activation activation)
    {
        foreach (Variable variable in _published)
        {
            Value value = activation.Slots[variable.Slot];
            if (value.IsMarker)
                continue;
            Cell global = globals.Declare(variable.Name, variable.Type, variable.Traits, value);

            // A closure may go on changing a captured variable.
            if (value.Ref is Cell captured)
                global.ForwardTo(captured);
        }
    }
}
