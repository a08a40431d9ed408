using Ferite.Library.Reflections;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Testing;

/// <summary>One call of <c>Test.run</c>. Tools read its report, so the lines keep their traditional form.</summary>
internal sealed class TestRun(Frame frame, TestObject test)
{
    private const string Rule = "===================================";
    private const long Raised = -1;
    private const long NoInteger = 99;
    private const long Everything = 100;

    private string _errorLog = "";

    public long Run(string name)
    {
        Report(Rule);
        if (Lookup.Path(frame, name).Ref is not Container target)
        {
            frame.Program.Engine.Output.Write($"[PANIC] Unknown class or namespace: {name}", endLine: true);
            return Everything;
        }

        if (Call("__setup__") is not TestObject.Success and long refusal)
        {
            ReportFailure($"<FAILED>__setup__() returned {refusal}, Aborting.");
            return Everything;
        }

        Report($"{(target is ScriptClass ? "Class" : "Namespace")}: {name}");
        if (target is ScriptClass scriptClass)
            RunEach(scriptClass.Members, "function", "ignored");
        RunEach(target.Statics, target is ScriptClass ? "static function" : "function", target is ScriptClass ? "ignored" : "is ignored");
        foreach (string hook in (string[])["__misc__", "__shakedown__", "__teardown__"])
        {
            if (Call(hook) is not TestObject.Success and long status)
                Fail($"function {hook}()", status);
        }

        long total = test.Passed + test.Ignored + test.Failed + test.Missing;
        long rate = total > 0 ? Everything * (test.Passed + test.Ignored) / total : Everything;
        Report($"{Rule}\nSuccess rate: {rate}%{(rate == Everything ? "" : ", test did not pass.")}");
        return Everything - rate;
    }

    private void RunEach(MemberTable functions, string kind, string ignored)
    {
        foreach (string name in functions.FunctionNames.ToArray())
        {
            if (name is not ("constructor" or "destructor") && Array.Exists(functions.FindFunctions(name), function => function.Access == Access.Public))
                RunOne(name, $"{kind} {name}()", ignored);
        }
    }

    private void RunOne(string name, string label, string ignored)
    {
        // What every object inherits from the library is no test.
        if (!MemberSearch.Lineage(test.Self.Class).Any(level => level.TableFor(isStatic: false).FindFunctions(name).Any(function => function is ScriptFunction)))
        {
            Report($"<FAILED> {label}, not implemented");
            test.Missing++;
            return;
        }

        long status = Call(name);
        if (status == TestObject.Success)
        {
            Report($"[PASSED] {label}");
            test.Passed++;
        }
        else if (status <= TestObject.Ignore)
        {
            Report($"{{IGNORE}} {label} {ignored}");
            test.Ignored++;
        }
        else
        {
            Fail(label, status);
        }
    }

    private long Call(string name)
    {
        _errorLog = "";
        try
        {
            if (!Dispatch.TryCall(frame, test.Self, name, [], out Value result))
                throw Errors.Fail($"the test '{name}' must take no arguments");
            return result.IsInteger ? result.Bits : NoInteger;
        }
        catch (Exception exception) when (Errors.IsCatchable(exception))
        {
            _errorLog = "\n<ERRORLOG>\n" + ScriptTrace.Of(frame, ScriptTrace.CaughtLength).Report(exception.Message).TrimEnd('\n');
            frame.Catch(exception);
            return Raised;
        }
    }

    private void Fail(string label, long status)
    {
        ReportFailure($"<FAILED> {label} returned error: {status}");
        test.Failed++;
    }

    private void ReportFailure(FormattableString line) => Report(FormattableString.Invariant(line) + _errorLog);

    private void Report(string line)
    {
        if (test.BeQuiet == 0)
            frame.Program.Engine.Output.Write(line, endLine: true);
    }
}
