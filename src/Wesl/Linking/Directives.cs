using Wesl.Emit;
using Wesl.Indexing;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Linking;

/// <summary>The two parts of a `diagnostic` directive or attribute.</summary>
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
                yield return FilterAt(tree, node, tree.Nodes[node].FirstToken + 2);
        }
    }

    /// <summary>An item's `@diagnostic` attributes.</summary>
    public static IEnumerable<DiagnosticFilter> OwnFilters(SyntaxTree tree, Item item)
    {
        foreach (var attribute in tree.Children(item.ItemNode))
        {
            if (tree.KindOf(attribute) == NodeKind.Attribute && tree.AttributeName(attribute) == Word.Diagnostic)
                yield return FilterAt(tree, attribute, tree.Nodes[attribute + 1].FirstToken);
        }
    }

    /// <summary>A directive would cover the whole output, so a library's becomes an attribute on each of its functions.</summary>
    public static void ApplyLibraryFilters(LinkedProgram program)
    {
        Dictionary<ModuleInstance, List<DiagnosticFilter>>? filters = null;
        foreach (var module in program.Modules)
        {
            if (module != program.Root && module.Parsed.Directives.Length > 0)
                (filters ??= [])[module] =
                    [.. Filters(module).Where(filter => !AttributeReader.IsLinkerRule(filter.Rule)).DistinctBy(filter => filter.Rule)];
        }
        if (filters is null)
            return;

        var added = 0L;
        foreach (var symbol in program.Symbols)
        {
            if (symbol is not { HasSource: true, Kind: DeclarationKind.Function } || !filters.TryGetValue(symbol.Module, out var own))
                continue;
            var overridden = OwnFilters(symbol.Tree, symbol.Declaration).Select(filter => filter.Rule).ToHashSet();
            var attributes = string.Concat(own.Where(filter => !overridden.Contains(filter.Rule))
                .Select(filter => $"@diagnostic({filter.Severity}, {filter.Rule})\n"));
            if ((added += attributes.Length) > Limits.OutputLength)
            {
                program.Diagnostics.Add(OutputBuffer.TooLong);
                return;
            }
            symbol.Insert(symbol.Tree.StartOf(symbol.Declaration.ItemNode), Snippet.Of($"{attributes}"));
        }
    }

    private static DiagnosticFilter FilterAt(SyntaxTree tree, int node, int severity)
    {
        var rule = tree.TokenText(severity + 2)
            + (tree.Tokens[severity + 3].Kind == TokenKind.Dot ? $".{tree.TokenText(severity + 4)}" : "");
        return new DiagnosticFilter(node, tree.TokenText(severity), rule);
    }
}
