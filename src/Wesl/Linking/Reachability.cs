using Wesl.Composition;
using Wesl.Modules;
using Wesl.Resolution;

namespace Wesl.Linking;

/// <summary>Finds everything in the output: the root's declarations and re-exports, and all that they refer to.</summary>
internal sealed class Reachability(LinkedProgram program, NameResolver resolver, SymbolBinder binder, Hooks? hooks)
{
    public void Run(CancellationToken cancellation)
    {
        AddRoot();
        var symbols = program.Symbols;
        for (var i = 0; i < symbols.Count && !program.Diagnostics.IsFull; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var symbol = symbols[i];
            binder.Bind(symbol);
            foreach (var target in symbol.Targets)
            {
                if (target is { IsReached: false })
                    Add(target);
            }

            if (symbol.Details?.ArgumentModules is not { } modules)
                continue;
            foreach (var module in modules)
                Contribute(module);
        }
    }

    private void AddRoot()
    {
        var root = program.Root;
        var omitsTests = program.Options.Test is null && Array.Exists(root.Parsed.Declarations, static it => it.Has(Traits.Test));
        foreach (var declaration in root.Parsed.Declarations)
        {
            if (!root.IsLive(declaration.Guard))
                continue;
            if (NameErrors.LaterDuplicate(root, declaration) is { } duplicate)
                program.Diagnostics.Add(duplicate);
            if (declaration.Has(Traits.Template) || (omitsTests && TestHarness.IsForTests(root.Tree, declaration)))
                continue;

            var symbol = root.SymbolOf(declaration);
            program.Include(hooks?.CalledFor(symbol) ?? symbol);
            program.Include(symbol);
        }
        Contribute(root);

        foreach (var import in root.Parsed.Imports)
        {
            if (import.Visibility == Visibility.Public && root.IsLive(import.Guard))
                Expose(import);
        }
    }

    private void Expose(Import import)
    {
        var lookup = resolver.ResolveReexport(program.Root, import);
        if (lookup.Failure is { } failure)
            program.Diagnostics.AddRange(failure.Describe(new UseContext(program.Root.Locate(import))));
        if (lookup.Symbol is not { } symbol)
            return;

        symbol = symbol.Details?.Replacement ?? symbol;
        if (symbol.IsExposed || symbol.Has(Traits.Template)
            || !(symbol.Has(Traits.EntryPoint | Traits.Resource) || symbol.Kind == DeclarationKind.Override))
            return;
        if (symbol.Module != program.Root)
            (symbol.IsExposed, symbol.Name) = (true, import.Name);
        Add(symbol);
    }

    private void Add(Symbol symbol)
    {
        program.Include(symbol);
        if (!symbol.Module.Contributes)
            Contribute(symbol.Module);
    }

    private void Contribute(ModuleInstance module)
    {
        if (module.Contributes)
            return;
        module.Contributes = true;
        program.Modules.Add(module);
        foreach (var assertion in module.Parsed.Assertions)
        {
            if (module.IsLive(assertion.Guard))
                program.Include(module.SymbolOf(assertion));
        }
        if (module.Parsed.Wildcards.Length > 0 || module.Parsed.Directives.Length > 0)
            resolver.Wildcards.ReportShadowing(module);
    }
}
