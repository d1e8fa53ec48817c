using Wesl.Diagnostics;
using Wesl.Indexing;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Resolution;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>One `@inject` in a plugin: which hook it is for, and whether it fits.</summary>
internal sealed class Injection
{
    private readonly Symbol _function;
    private readonly int _reference;
    private readonly WrittenPath _path;

    // Null if the plugin cannot see its hook. A bare name then means any hook of that name in the link.
    private Symbol? _hook;

    private Injection(Symbol function, int reference) =>
        (_function, _reference, _path) = (function, reference, PathReader.Read(function.Tree, reference));

    public string HookName => _hook?.Declaration.Name ?? _path.Name;

    /// <summary>What a hook's chain calls for it.</summary>
    public Symbol Callee => _function.Details?.Replacement ?? _function;

    /// <summary>The hooks that it has joined. There are several only if the hook is a template, or the name is ambiguous.</summary>
    public List<Symbol> Hooks { get; } = [];

    private bool IsBare => !_path.IsAnchored && _path.Qualifier.Length == 0;

    /// <summary>The injection of an `@inject` attribute, or null after reporting why there is none.</summary>
    public static Injection? Read(LinkedProgram program, NameResolver resolver, Symbol function, int attribute)
    {
        var injection = new Injection(function, function.Tree.SoleReference(attribute + 1));
        var named = resolver.Resolve(function.Module, injection._path).Symbol;

        // A plugin in a package of its own means the application by `package`, since it has no other way to name it.
        if (named is null && !injection.IsBare)
            named = resolver.ResolveHostPath(injection._path.ToString()).Symbol;
        if (named != function && named?.Has(Traits.Hook) == true)
            injection._hook = named;

        if (function.Has(Traits.Template | Traits.EntryPoint))
            injection.Refuse(program, Codes.HookMismatch, "an injection cannot be a template or an entry point", null);
        else if (named is not null && injection._hook is null && !injection.IsBare)
            injection.Refuse(program, Codes.HookMismatch, $"'{injection._path}' is not a hook", "mark it '@hook'", named);
        else
            return injection;
        return null;
    }

    public bool IsFor(Symbol hook) =>
        _hook is null ? IsBare && hook != _function && hook.Declaration.Name == _path.Name : hook.Declaration == _hook.Declaration;

    public void Check(LinkedProgram program)
    {
        var hooks = Hooks.FindAll(hook => hook.IsReached);
        if (hooks.Count == 0)
        {
            WarnUnused(program);
        }
        else if (hooks.Find(hook => hook.Declaration != hooks[0].Declaration) is { } other)
        {
            var fix = $"write its full path, as in '{other.Path}'";
            Refuse(program, Codes.AmbiguousName, $"two hooks are called '{_path}'", fix, hooks[0], other);
        }
        else
        {
            hooks.ForEach(hook => program.Attempt(() => CheckSignature(program, hook)));
        }
    }

    private void CheckSignature(LinkedProgram program, Symbol hook)
    {
        var (wanted, given) = (Signature.Of(program, hook), Signature.Of(program, Callee));
        var name = hook.Declaration.Name;
        string? mismatch = null;
        if (hook.Has(Traits.EntryPoint))
            mismatch = $"'{name}' is an entry point, so it cannot be a hook";
        else if (given.Result != wanted.Result || !given.Parameters.SequenceEqual(wanted.Parameters))
            mismatch = $"'{Callee.Declaration.Name}' is {given}, but the hook '{name}' is {wanted}";
        else if (wanted.Result is not null && wanted.Parameters is [var first, ..] && first != wanted.Result)
            mismatch = $"the hook '{name}' is {wanted}, so its result cannot be the next first argument";

        if (mismatch is not null)
            Refuse(program, Codes.HookMismatch, mismatch, null, hook);
    }

    private void WarnUnused(LinkedProgram program)
    {
        if (program.Diagnostics.IsFullOfWarnings)
            return;
        var name = _path.Name;
        var isPlainFunction = program.Symbols.Exists(symbol =>
            symbol is { HasSource: true, Kind: DeclarationKind.Function } && !symbol.Has(Traits.Hook) && symbol.Name == name);
        var fix = isPlainFunction
            ? $"mark '{name}' with '@hook'"
            : Suggestions.DidYouMean(name, program.SymbolsWith(Traits.Hook).Select(hook => hook.Declaration.Name));
        var message = $"'{_function.Declaration.Name}' is dropped, because this link has no hook '{_path}'";
        program.Diagnostics.Warning(Codes.UnusedInjection, message, _function.Tree.Locate(_reference), fix);
    }

    private void Refuse(LinkedProgram program, string code, string message, string? fix, params Symbol[] others) =>
        program.Diagnostics.Error(code, message, _function.Tree.Locate(_reference), fix, [.. others.Select(Traces.Declared)]);

    private sealed record Signature(List<WgslType> Parameters, WgslType? Result)
    {
        public static Signature Of(LinkedProgram program, Symbol function)
        {
            var parameters = function.Module.LiveChildren(function.Declaration.Node, NodeKind.Parameter);
            var result = function.Tree.Child(function.Declaration.Node, NodeKind.Result);
            return new Signature(parameters.ConvertAll(TypeOf), result < 0 ? null : TypeOf(result));

            WgslType TypeOf(int node) => program.Evaluator.Type(function, function.Tree.Content(node));
        }

        public override string ToString() => $"'fn({string.Join(", ", Parameters)}){(Result is null ? "" : $" -> {Result}")}'";
    }
}
