using Wesl.Composition;
using Wesl.Diagnostics;
using Wesl.Emit;
using Wesl.Modules;
using Wesl.Resolution;
using Wesl.Syntax;

namespace Wesl.Linking;

/// <summary>Gives each present site of a symbol its target, through replacements, templates and hooks.</summary>
internal sealed class SymbolBinder(LinkedProgram program, NameResolver resolver, Hooks? hooks)
{
    private Templates? _templates;

    /// <summary>The error for a local or member that repeats the name of one that is present in its scope, if it does.</summary>
    public static Diagnostic? Redeclaration(ModuleInstance module, int index)
    {
        var (tree, locals) = (module.Tree, module.Parsed.Locals);
        var local = locals[index];
        if (!module.IsLive(local.Guard))
            return null;
        for (var other = local.Shadowed; other >= 0 && locals[other].Scope >= local.Scope; other = locals[other].Shadowed)
        {
            if (locals[other].Scope == local.Scope && NameErrors.AreBothPresent(module, local.Guard, locals[other].Guard))
                return NameErrors.Duplicate(
                    tree.TokenText(local.NameToken), tree.LocateToken(local.NameToken), tree.LocateToken(locals[other].NameToken));
        }
        return null;
    }

    public void Bind(Symbol symbol)
    {
        if (symbol.IsBound)
            return;
        symbol.IsBound = true;

        var module = symbol.Module;
        var sites = symbol.Details?.Forwarded is null ? symbol.Sites : Hooks.SignatureSites(symbol);
        var targets = symbol.Targets = symbol.Declaration.SiteCount == 0 ? [] : new Symbol?[symbol.Declaration.SiteCount];
        var resolved = module.Resolved;
        List<int>? templateUses = null;

        for (var i = 0; i < sites.Length; i++)
        {
            ref readonly var site = ref sites[i];
            if (site.Kind > SiteKind.Path)
            {
                if (site.Kind == SiteKind.Conditional && !module.IsLive(site.Index))
                    i += site.Inner;
                else if (site.Kind >= SiteKind.Error)
                    Report(symbol,
                        site.Kind == SiteKind.Error ? module.Parsed.DeferredErrors[site.Index] : Redeclaration(module, site.Index));
                continue;
            }

            Symbol? target;
            if (site.Local >= 0 && site.Kind == SiteKind.Name
                && ConditionalBlocks.Resolve(program, resolver, symbol, site) is var local and >= 0)
            {
                targets[i] = TemplateArgument(symbol, local, site);
                continue;
            }
            if ((target = resolved[site.Index] ?? Resolve(symbol, site)) is null)
                continue;
            if (target.Details?.Replacement is { } replacement
                && (replacement.Declaration != symbol.Declaration || replacement.Module != module))
                target = replacement;
            if (site.HasTemplateList || target.Has(Traits.Template))
                (templateUses ??= []).Add(i);
            else if (hooks is not null)
                target = hooks.CalledFor(target);
            targets[i] = target;
        }

        if (templateUses is not null)
            Instantiate(symbol, templateUses);
        if (symbol.Details is { } details)
            Finish(symbol, details);
    }

    private Symbol? Resolve(Symbol symbol, in Site site)
    {
        var lookup = resolver.Resolve(symbol.Module, site.Index);
        if (lookup.Failure is { } failure && !(site.IsOptional && failure.IsUndeclared) && !program.Diagnostics.IsFull)
        {
            foreach (var diagnostic in failure.Describe(new UseContext(symbol.Module, symbol.Declaration, site)))
                Report(symbol, diagnostic);
        }
        return lookup.Symbol;
    }

    private Symbol? TemplateArgument(Symbol symbol, int local, in Site site)
    {
        if (!LocalScopes.IsTemplateParameter(symbol, local))
            return null;
        var argument = symbol.Details?.Instantiation?.Arguments[local - symbol.Declaration.FirstLocal];
        if (argument is not null && Templates.Misuse(symbol.Tree, site, argument) is { } misuse)
        {
            var message = $"'{symbol.Module.Parsed.NameUses[site.Index].Name}' is '{argument}', which {misuse}";
            program.Error(symbol, Codes.TemplateArguments, message, symbol.Tree.Source.Locate(site.Start, site.End));
        }
        return argument;
    }

    private void Instantiate(Symbol symbol, List<int> uses)
    {
        var targets = symbol.Targets;
        var sites = symbol.Sites;

        // A later use may be an argument of an earlier one.
        for (var i = uses.Count - 1; i >= 0; i--)
        {
            var instance = (_templates ??= new Templates(program)).Instantiate(symbol, sites[uses[i]].Node, targets[uses[i]]!);
            targets[uses[i]] = instance is null || hooks is null ? instance : hooks.CalledFor(instance);
        }

        var removedTo = 0;
        List<Symbol> arguments = [];
        foreach (var use in uses)
        {
            if (sites[use].Start < removedTo || symbol.Tree.TemplateList(sites[use].Node) is not (var list and >= 0))
                continue;
            removedTo = symbol.Tree.EndOf(list);
            symbol.Replace(list, Snippet.Empty);
            RefuseAsValue(symbol, sites[use].Node, targets[use]);
            for (var inner = use + 1; inner < sites.Length && sites[inner].Kind <= SiteKind.Path && sites[inner].Start < removedTo; inner++)
            {
                if (targets[inner] is { Kind: DeclarationKind.Const or DeclarationKind.Alias } argument)
                    arguments.Add(argument);
                targets[inner] = null;
            }
        }

        foreach (var argument in program.ReachedFrom([.. arguments]))
            (symbol.EnsureDetails().ArgumentModules ??= []).UnionWith([argument.Module, .. argument.Details?.ArgumentModules ?? []]);
    }

    // An instance is never a value, and without its list a `<` after it could be read as the start of another.
    private void RefuseAsValue(Symbol user, int reference, Symbol? instance)
    {
        var tree = user.Tree;
        var isCompared = tree.Tokens[tree.Nodes[reference].EndToken].Kind == TokenKind.Less;
        if (instance is not null && !tree.IsCall(reference) && (isCompared || instance.Kind == DeclarationKind.Function))
            program.Error(user, Codes.TemplateArguments, $"'{instance.Declaration.Name}' is not a value", tree.Locate(reference));
    }

    private void Finish(Symbol symbol, SymbolDetails details)
    {
        if (details.OpenedScopes is { } opened)
            ConditionalBlocks.Open(program, symbol, opened);
        if (details.Instantiation is not null)
            symbol.Replace(symbol.Tree.Child(symbol.Declaration.Node, NodeKind.TemplateParameters), Snippet.Empty);
        if (details.Forwarded is { } forwarded)
            hooks?.WriteBody(symbol, forwarded);
    }

    private void Report(Symbol within, Diagnostic? diagnostic)
    {
        if (diagnostic is not null)
            program.Diagnostics.Add(Traces.Within(within, diagnostic));
    }
}
