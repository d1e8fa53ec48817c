using Wesl.Emit;
using Wesl.Indexing;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Linking;

/// <summary>A `diagnostic` directive's two parts.</summary>
internal readonly record struct DiagnosticFilter(int Node, string Severity, string Rule);

/// <summary>What becomes of each module's directives when modules are joined.</summary>
internal static class Directives
{
    /// <summary>Each extension that a contributing module enables or requires, once: its keyword's token and its own.</summary>
    public static IEnumerable<(ModuleInstance Module, int Keyword, int Name)> Extensions(LinkedProgram program)
    {
        HashSet<(TokenKind, string)>? seen = null;
        foreach (var module in program.Modules)
        {
            foreach (var (node, guard) in module.Parsed.Directives)
            {
                var tree = module.Tree;
                if (tree.KindOf(node) != NodeKind.ExtensionDirective || !module.IsLive(guard))
                    continue;
                var keyword = tree.Nodes[node].FirstToken;
                for (var name = keyword + 1; name < tree.Nodes[node].EndToken; name += 2)
                {
                    if ((seen ??= []).Add((tree.Tokens[keyword].Kind, tree.TokenText(name))))
                        yield return (module, keyword, name);
                }
            }
        }
    }

    public static IEnumerable<DiagnosticFilter> Filters(ModuleInstance module)
    {
        var tree = module.Tree;
        foreach (var (node, guard) in module.Parsed.Directives)
        {
            if (tree.KindOf(node) == NodeKind.DiagnosticDirective && module.IsLive(guard))
                yield return new DiagnosticFilter(node, tree.TokenText(tree.Nodes[node].FirstToken + 2), RuleAt(tree, tree.Nodes[node].FirstToken + 4));
        }
    }

    /// <summary>The severity that an item's own `@diagnostic` attribute gives a rule, if it has one for it.</summary>
    public static string? OwnSeverity(SyntaxTree tree, Item item, string rule)
    {
        foreach (var attribute in tree.Children(item.ItemNode))
        {
            if (tree.KindOf(attribute) == NodeKind.Attribute && tree.AttributeName(attribute) == Word.Diagnostic
                && RuleAt(tree, tree.Nodes[tree.Arguments(attribute)[1]].FirstToken) == rule)
            {
                return tree.WordArgument(attribute);
            }
        }
        return null;
    }

    /// <summary>A directive would cover the whole output, so a library's becomes an attribute on each of its functions.</summary>
    public static void ApplyLibraryFilters(LinkedProgram program)
    {
        Dictionary<ModuleInstance, List<DiagnosticFilter>>? filters = null;
        foreach (var module in program.Modules)
        {
            if (module != program.Root && module.Parsed.Directives.Length > 0)
                (filters ??= [])[module] = [.. Filters(module).Where(filter => !AttributeReader.IsLinkerRule(filter.Rule)).DistinctBy(filter => filter.Rule)];
        }
        if (filters is null)
            return;

        foreach (var symbol in program.Symbols)
        {
            if (symbol is not { HasSource: true, Kind: DeclarationKind.Function } || !filters.TryGetValue(symbol.Module, out var own))
                continue;
            foreach (var filter in own.Where(filter => OwnSeverity(symbol.Tree, symbol.Declaration, filter.Rule) is null))
                symbol.Insert(symbol.Tree.StartOf(symbol.Declaration.ItemNode), Snippet.Of($"@diagnostic({filter.Severity}, {filter.Rule})\n"));
        }
    }

    private static string RuleAt(SyntaxTree tree, int token) =>
        tree.Tokens[token + 1].Kind == TokenKind.Dot ? $"{tree.TokenText(token)}.{tree.TokenText(token + 2)}" : tree.TokenText(token);
}
