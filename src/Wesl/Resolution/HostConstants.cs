using System.Collections.Concurrent;
using Wesl.Diagnostics;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Resolution;

/// <summary>Turns each of the host's `constants::` values into a module of one declaration, parsed and checked once.</summary>
internal sealed class HostConstants
{
    // A host may pass a new value on every link, so what is kept is bounded.
    private const int MostKept = 1024;

    private readonly ConcurrentDictionary<(string Name, string Value), Module> _modules = new();

    public Module ModuleOf(string name, string value)
    {
        if (_modules.TryGetValue((name, value), out var module))
            return module;
        if (_modules.Count >= MostKept)
            _modules.Clear();
        return _modules.GetOrAdd((name, value), Parse(name, value));
    }

    public void Validate(LinkOptions options, DiagnosticBag diagnostics)
    {
        foreach (var (name, value) in options.Constants)
            diagnostics.AddRange(ModuleOf(name, value).Errors);
    }

    private static Module Parse(string name, string value)
    {
        // The line break keeps a comment in the value from swallowing the semicolon.
        var text = $"const {name} = {value}{(value.Contains("//", StringComparison.Ordinal) ? "\n" : "")};";
        var source = new ModuleSource(text, ModulePath.Join(ModulePath.Constants, name));
        var module = new Module(ModulePath.Constants, source) { IsHostConstant = true };
        if ((Characters.IsIdentifier(name) ? ProblemWith(module) : "its name is not an identifier") is not { } problem)
            return module;

        var message = $"the constant '{name}' is not one WGSL const-expression: {problem}";
        var error = DiagnosticBag.Make(Codes.InvalidConstant, message, null, null, new DiagnosticNote($"its value is '{value}'"));
        return new Module(ModulePath.Constants, [error]);
    }

    private static string? ProblemWith(Module module)
    {
        if (module.Parsed is not { } parsed)
            return module.Errors[0].Message;
        if (parsed.Tree.Nodes[0].End != parsed.Tree.Nodes.Length)
            return "there is more after the expression";
        if (parsed.NameUses.Length > 0)
            return $"'{parsed.NameUses[0].Path?.ToString() ?? parsed.NameUses[0].Name}' is not one of WGSL's own names";

        var instance = new ModuleInstance(module, parsed, [Truth.True], module.Path);
        var program = new LinkedProgram(instance, new LinkOptions(), new DiagnosticBag());
        return program.Attempt(() => program.Evaluator.ValueOf(instance.SymbolOf(parsed.Declarations[0])))
            ? null
            : program.Diagnostics.Items[0].Message;
    }
}
