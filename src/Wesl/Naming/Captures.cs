using System.Runtime.InteropServices;
using Wesl.Emit;
using Wesl.Linking;
using Wesl.Modules;

namespace Wesl.Naming;

/// <summary>A place in a function where a symbol's name is printed.</summary>
internal readonly record struct NameUsage(Symbol Function, int Token);

/// <summary>Finds where a local would capture the name printed for a symbol.</summary>
internal sealed class Captures(LinkedProgram program)
{
    private HashSet<Symbol>? _captured;

    public static bool IsCaptured(Symbol symbol, List<NameUsage> uses) => uses.Exists(use => IsCaptured(symbol, use));

    /// <summary>The symbols that cannot have the names they ask for, or null if there are none.</summary>
    public HashSet<Symbol>? FindCaptured()
    {
        foreach (var function in CollectionsMarshal.AsSpan(program.Symbols))
        {
            if (function.Kind != DeclarationKind.Function || function.Declaration.LocalCount == 0)
                continue;
            var sites = function.Sites;
            var (targets, text) = (function.Targets, function.Tree.Text);
            for (var i = 0; i < sites.Length; i++)
            {
                if (targets[i] is { } target && MayBeCaptured(sites[i], text, target.Name))
                    Check(target, new NameUsage(function, function.Tree.Nodes[sites[i].Node].FirstToken));
            }
            if (function.Details?.Edits is not null)
                ForEachGeneratedUse(function, Check);
        }
        return _captured;
    }

    /// <summary>Every use, in a function, of each of some symbols.</summary>
    public Dictionary<Symbol, List<NameUsage>> UsesOf(List<Symbol> symbols)
    {
        var mark = program.NewMark();
        Dictionary<Symbol, List<NameUsage>> uses = new(symbols.Count);
        foreach (var symbol in symbols)
            (symbol.Mark, uses[symbol]) = (mark, []);

        foreach (var function in CollectionsMarshal.AsSpan(program.Symbols))
        {
            if (function.Kind != DeclarationKind.Function)
                continue;
            var sites = function.Sites;
            var targets = function.Targets;
            for (var i = 0; i < sites.Length; i++)
            {
                if (targets[i] is { } target && target.Mark == mark)
                    uses[target].Add(new NameUsage(function, function.Tree.Nodes[sites[i].Node].FirstToken));
            }
            if (function.Details?.Edits is not null)
                ForEachGeneratedUse(function, (symbol, use) => uses.GetValueOrDefault(symbol)?.Add(use));
        }
        return uses;
    }

    // A name printed as it was written was not captured in the source. For a path, indexing noted any local of its last segment's name.
    private static bool MayBeCaptured(in Site site, string text, string name)
    {
        var written = text.AsSpan(site.Start, site.End - site.Start);
        return site.Kind == SiteKind.Name
            ? !written.SequenceEqual(name)
            : site.Local >= 0 || written.Length <= name.Length || written[^(name.Length + 1)] != ':' || !written.EndsWith(name);
    }

    // A placeholder is itself declared in the function, so it must differ from every local there.
    private static bool IsCaptured(Symbol symbol, NameUsage use) => symbol.Origin == SymbolOrigin.Placeholder
        ? LocalScopes.Declares(use.Function, symbol.Name)
        : LocalScopes.Capturing(use.Function, symbol.Name, use.Token) >= 0;

    private static void ForEachGeneratedUse(Symbol function, Action<Symbol, NameUsage> action)
    {
        foreach (var edit in function.Details!.Edits!)
        {
            foreach (var piece in edit.Text.Pieces)
            {
                if (piece is { Kind: PieceKind.Symbol, Symbol: { } symbol })
                    action(symbol, new NameUsage(function, function.Tree.TokenAt(edit.Start)));
            }
        }
    }

    private void Check(Symbol symbol, NameUsage use)
    {
        if (symbol.Origin == SymbolOrigin.Inline)
            return;
        if (symbol.Kind != DeclarationKind.Override && !symbol.Has(Traits.EntryPoint))
        {
            if (IsCaptured(symbol, use))
                (_captured ??= []).Add(symbol);
            return;
        }

        // The host sets an override by its name, so here the local gives way.
        while (LocalScopes.Capturing(use.Function, symbol.Name, use.Token) is var local and >= 0)
            use.Function.EnsureDetails().RenameLocal(local);
    }
}
