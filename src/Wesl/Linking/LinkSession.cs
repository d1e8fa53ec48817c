using Wesl.Composition;
using Wesl.Modules;
using Wesl.Naming;
using Wesl.Resolution;

namespace Wesl.Linking;

/// <summary>One link, from a root to a finished program.</summary>
internal static class LinkSession
{
    /// <summary>The program, or null if there are errors. Each step needs the ones before it to have found none.</summary>
    public static LinkedProgram? Run(ModuleLoader loader, ModuleInstance root, CancellationToken cancellation)
    {
        var (options, diagnostics) = (loader.Options, loader.Diagnostics);
        var program = new LinkedProgram(root, options, diagnostics);
        var resolver = new NameResolver(loader, root);

        if (options.Replacements.Count > 0)
            Replacements.Apply(program, resolver);
        var hooks = options.Plugins.Count > 0 ? Hooks.Load(program, resolver) : null;
        var binder = new SymbolBinder(program, resolver, hooks);
        program.Bind = binder.Bind;

        new Reachability(program, resolver, binder, hooks).Run(cancellation);
        Cycles.Check(program);
        if (diagnostics.HasErrors)
            return null;

        hooks?.Check();
        VisibilityRules.Check(program);
        options.Test?.Apply(program);
        Assertions.Check(program);
        if (program.Has(Traits.AutoLocation | Traits.StageVariable | Traits.VertexLayout))
            program.Attempt(() => StageComposition.Apply(program));
        if (diagnostics.HasErrors)
            return null;

        cancellation.ThrowIfCancellationRequested();
        Directives.ApplyLibraryFilters(program);
        new NameAssigner(program).Run();
        BindingNumbering.Apply(program, resolver);
        if (options.EntryPoints.Count > 0)
            EntrySelection.Apply(program);
        BindingConflicts.Check(program);

        program.Bind = null;
        return diagnostics.HasErrors ? null : program;
    }
}
