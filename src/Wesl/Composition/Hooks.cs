using Wesl.Diagnostics;
using Wesl.Emit;
using Wesl.Indexing;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Resolution;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>
/// Joins plugins' injections to hooks. Calls to a hook with injections go to a chain: a copy of the hook's signature whose body
/// calls the hook and then each injection.
/// </summary>
internal sealed class Hooks(LinkedProgram program)
{
    private readonly List<Injection> _injections = [];
    private readonly Dictionary<Symbol, Symbol> _called = [];
    private ILookup<string, Injection>? _byHookName;
    private Symbol? _result;

    public static Hooks Load(LinkedProgram program, NameResolver resolver)
    {
        var hooks = new Hooks(program);
        var plugins = program.Options.Plugins.Select(path => resolver.Loader.OpenOrReport(resolver.HostModulePath(path), "a plugin"));
        foreach (var plugin in plugins.OfType<ModuleInstance>().Distinct())
        {
            foreach (var declaration in plugin.Parsed.Declarations.Where(declaration => declaration.Has(Traits.Injection) && plugin.IsLive(declaration.Guard)))
                hooks.Add(resolver, plugin.SymbolOf(declaration));
            if (!Array.Exists(plugin.Parsed.Declarations, declaration => declaration.Has(Traits.Injection)))
                program.Diagnostics.Warning(Codes.UnusedInjection, $"the plugin '{plugin.Path}' has no '@inject' function", null);
        }
        return hooks;
    }

    /// <summary>The sites of a function that are before its body.</summary>
    public static ReadOnlySpan<Site> SignatureSites(Symbol function)
    {
        var sites = function.Sites;
        var bodyStart = function.Tree.StartOf(function.Tree.Child(function.Declaration.Node, NodeKind.Body));
        var count = 0;
        while (count < sites.Length && sites[count].Start < bodyStart)
            count++;
        return sites[..count];
    }

    /// <summary>What a call to <paramref name="function"/> goes to: its chain if it is a hook with injections, else itself.</summary>
    public Symbol CalledFor(Symbol function)
    {
        if (!function.Has(Traits.Hook))
            return function;
        if (_called.TryGetValue(function, out var chain))
            return chain;

        _byHookName ??= _injections.ToLookup(injection => injection.Hook?.Declaration.Name ?? injection.Path.Name);
        var injections = _byHookName[function.Declaration.Name].Where(injection => injection.IsFor(function)).ToList();
        if (injections.Count == 0)
            return _called[function] = function;
        injections.ForEach(injection => injection.Hooks.Add(function));

        chain = function.AddCompanion(SymbolOrigin.Copy, DeclarationKind.Function, function.Name);
        chain.Traits = function.Traits & Traits.KnownName;
        chain.EnsureDetails().Forwarded = [function, .. injections.Select(injection => injection.Function.Details?.Replacement ?? injection.Function)];
        function.EnsureDetails().NameSuffix += "_base";
        return _called[function] = chain;
    }

    public void WriteBody(Symbol chain, Symbol[] calls)
    {
        var parameters = LocalScopes.Parameters(chain);
        var result = chain.Tree.Child(chain.Declaration.Node, NodeKind.Result) < 0
            ? null
            : _result ??= chain.AddCompanion(SymbolOrigin.Placeholder, DeclarationKind.Variable, "result");

        var body = Snippet.Of($"{{\n");
        for (var i = 0; i < calls.Length; i++)
        {
            // An injection may itself be a hook, and its own injections then run too.
            var callee = i == 0 ? calls[0] : calls[i] = CalledFor(calls[i]);
            body.Append($"{Snippet.CausedBy(callee)}    ");
            if (result is not null)
                body.Append($"{(i == 0 ? "var " : "")}{result} = ");
            body.Append($"{callee}(");
            for (var p = 0; p < parameters.Count; p++)
                body.Append(p == 0 && i > 0 && result is not null ? Snippet.Of($"{result}") : Snippet.Of($"{(p == 0 ? "" : ", ")}{Snippet.LocalName(parameters[p])}"));
            body.Append(i == 0 ? Snippet.Of($");\n") : Snippet.Of($"); {Snippet.Comment(callee.Module.Path, endsLine: true)}\n"));
        }
        body.Append(result is null ? Snippet.Of($"}}") : Snippet.Of($"{Snippet.CausedBy(chain)}    return {result};\n}}"));
        chain.Replace(chain.Tree.Child(chain.Declaration.Node, NodeKind.Body), body);
    }

    /// <summary>Checks each injection against its hook, once it is known which hooks are in the link.</summary>
    public void Check()
    {
        foreach (var injection in _injections)
        {
            var hooks = injection.Hooks.FindAll(hook => hook.IsReached);
            if (hooks.Count == 0)
                WarnUnused(injection);
            else if (hooks.Find(hook => hook.Declaration != hooks[0].Declaration) is { } other)
                Refuse(injection, Codes.AmbiguousName, $"two hooks are called '{injection.Path}'", $"write its full path, as in '{other.Path}'", hooks[0], other);
            else
                hooks.ForEach(hook => program.Attempt(() => CheckSignature(injection, hook)));
        }
    }

    private void Add(NameResolver resolver, Symbol function)
    {
        var (module, tree) = (function.Module, function.Tree);
        if (NameErrors.LaterDuplicate(module, function.Declaration) is { } duplicate)
            program.Diagnostics.Add(duplicate);

        foreach (var attribute in module.LiveChildren(function.Declaration.ItemNode, NodeKind.Attribute).Where(node => tree.AttributeName(node) == Word.Inject))
        {
            var path = PathReader.Read(tree, attribute + 2);
            var isBare = !path.IsAnchored && path.Qualifier.Length == 0;
            // A plugin in a package of its own means the application by `package`, since it has no other way to name it.
            var named = resolver.Resolve(module, path).Symbol ?? (isBare ? null : resolver.ResolveHostPath(path.ToString()).Symbol);
            var injection = new Injection(function, attribute + 2, path, isBare, named != function && named?.Has(Traits.Hook) == true ? named : null);

            if (function.Has(Traits.Template | Traits.EntryPoint))
                Refuse(injection, Codes.HookMismatch, "an injection cannot be a template or an entry point", null);
            else if (named is not null && injection.Hook is null && !isBare)
                Refuse(injection, Codes.HookMismatch, $"'{path}' is not a hook", "mark it '@hook'", named);
            else
                _injections.Add(injection);
        }
    }

    private void CheckSignature(Injection injection, Symbol hook)
    {
        var function = injection.Function.Details?.Replacement ?? injection.Function;
        var (wanted, given) = (Signature.Of(program, hook), Signature.Of(program, function));
        if (hook.Has(Traits.EntryPoint))
            Refuse(injection, Codes.HookMismatch, $"'{hook.Declaration.Name}' is an entry point, so it cannot be a hook", null, hook);
        else if (given.Result != wanted.Result || !given.Parameters.SequenceEqual(wanted.Parameters))
            Refuse(injection, Codes.HookMismatch, $"'{function.Declaration.Name}' is {given}, but the hook '{hook.Declaration.Name}' is {wanted}", null, hook);
        else if (wanted.Result is not null && wanted.Parameters is [var first, ..] && first != wanted.Result)
            Refuse(injection, Codes.HookMismatch, $"the hook '{hook.Declaration.Name}' is {wanted}, so its result cannot be the next first argument", null, hook);
    }

    private void WarnUnused(Injection injection)
    {
        if (program.Diagnostics.IsFullOfWarnings)
            return;
        var name = injection.Path.Name;
        var fix = program.Symbols.Exists(symbol => symbol is { HasSource: true, Kind: DeclarationKind.Function } && !symbol.Has(Traits.Hook) && symbol.Name == name)
            ? $"mark '{name}' with '@hook'"
            : Suggestions.DidYouMean(name, program.SymbolsWith(Traits.Hook).Select(hook => hook.Declaration.Name));
        var message = $"'{injection.Function.Declaration.Name}' is dropped, because this link has no hook '{injection.Path}'";
        program.Diagnostics.Warning(Codes.UnusedInjection, message, injection.Function.Tree.Locate(injection.Node), fix);
    }

    private void Refuse(Injection injection, string code, string message, string? fix, params Symbol[] others) =>
        program.Diagnostics.Error(code, message, injection.Function.Tree.Locate(injection.Node), fix, [.. others.Select(Traces.Declared)]);

    /// <summary>One `@inject`. <paramref name="Hook"/> is null if only a bare name, or nothing, is known of its hook.</summary>
    private sealed record Injection(Symbol Function, int Node, WrittenPath Path, bool IsBare, Symbol? Hook)
    {
        public List<Symbol> Hooks { get; } = [];

        public bool IsFor(Symbol hook) =>
            Hook is null ? IsBare && hook != Function && hook.Declaration.Name == Path.Name : hook.Declaration == Hook.Declaration;
    }

    private sealed record Signature(List<WgslType> Parameters, WgslType? Result)
    {
        public static Signature Of(LinkedProgram program, Symbol function)
        {
            var (tree, node) = (function.Tree, function.Declaration.Node);
            var result = tree.Child(node, NodeKind.Result);
            return new Signature(
                function.Module.LiveChildren(node, NodeKind.Parameter).ConvertAll(parameter => program.Evaluator.Type(function, tree.Content(parameter))),
                result < 0 ? null : program.Evaluator.Type(function, tree.Content(result)));
        }

        public override string ToString() => $"'fn({string.Join(", ", Parameters)}){(Result is null ? "" : $" -> {Result}")}'";
    }
}
