using Wesl.Emit;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Naming;

/// <summary>Knows which predeclared names the output uses, since nothing may hide those.</summary>
internal sealed class PredeclaredUses(LinkedProgram program)
{
    private Dictionary<string, (Symbol Symbol, int Node)>? _uses;

    /// <summary>
    /// Where the output first uses a predeclared name, or null. Few links declare such a name, so the search waits for one.
    /// </summary>
    public SourceLocation? FirstUse(string name) =>
        !(_uses ??= FindAll()).TryGetValue(name, out var use)
            ? null
            : use.Node < 0 ? use.Symbol.Location : use.Symbol.Tree.Locate(use.Node);

    /// <summary>The words that the output uses without declaring: predeclared names, and those in attributes that we do not know.</summary>
    public bool Contains(string name) => (_uses ??= FindAll()).ContainsKey(name);

    /// <summary>Renames any local that would hide a predeclared name from text that the linker puts into its function.</summary>
    public void ProtectInGeneratedText()
    {
        foreach (var function in program.Symbols)
        {
            if (function.Details is not { } details || function.Kind != DeclarationKind.Function || !function.HasSource)
                continue;
            foreach (var edit in details.Edits ?? [])
                Protect(function, edit.Text, function.Tree.TokenAt(edit.Start));
            for (var i = 0; details.Instantiation is not null && i < function.Sites.Length; i++)
            {
                if (function.Targets[i] is { Origin: SymbolOrigin.Inline, Details.Text: { } text })
                    Protect(function, text, function.Tree.Nodes[function.Sites[i].Node].FirstToken);
            }
        }
    }

    private static void Protect(Symbol function, Snippet text, int token)
    {
        foreach (var piece in text.Pieces)
        {
            while (piece.Kind == PieceKind.Predeclared && LocalScopes.Capturing(function, piece.Text, token) is var local and >= 0)
                function.EnsureDetails().RenameLocal(local);
        }
    }

    private Dictionary<string, (Symbol, int)> FindAll()
    {
        Dictionary<string, (Symbol, int)> uses = [];
        HashSet<Word> seen = [];
        foreach (var symbol in program.Symbols)
        {
            var tree = symbol.Tree;
            foreach (var node in symbol.Nodes)
            {
                if (tree.KindOf(node) is NodeKind.Reference or NodeKind.Type
                    && symbol.Resolve(node) is { IsPredeclared: true, Word: not Word.None and var word }
                    && !IsRemoved(symbol, node) && (!KnownWords.IsPredeclared(word) || seen.Add(word)))
                {
                    uses.TryAdd(symbol.PredeclaredName(node), (symbol, node));
                }
            }

            foreach (var text in (symbol.Details?.Edits ?? []).Select(edit => edit.Text).Append(symbol.Details?.Text ?? Snippet.Empty))
            {
                foreach (var piece in text.Pieces.Where(piece => piece.Kind == PieceKind.Predeclared))
                    uses.TryAdd(piece.Text, (symbol, -1));
            }
        }
        return uses;
    }

    // A reference that has no target because it is not printed, as in a template's arguments, still resolved to a declaration.
    private static bool IsRemoved(Symbol symbol, int node) =>
        Binding.SiteOf(symbol.Tree.Nodes[node].Data) is var site and >= 0 && symbol.Targets[site - symbol.Declaration.FirstSite] is null
        && symbol.Module.Resolved[symbol.Module.Parsed.Sites[site].Index] is not null;
}
