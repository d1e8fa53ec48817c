using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Programs;
using Wesl.Syntax;

namespace Wesl.Composition;

/// <summary>A `diagnostic` directive would cover the whole output, so a library's becomes an attribute on each of its functions.</summary>
internal static class LibraryFilters
{
    public static void Apply(LinkedProgram program)
    {
        Dictionary<ModuleInstance, List<FilterSyntax>>? filters = null;
        foreach (var module in program.Modules)
        {
            if (module != program.Root && Array.Exists(module.Parsed.Directives, directive => directive.IsFilter))
                (filters ??= [])[module] = ForDevice(module);
        }
        if (filters is null || program.DropsDirectives)
            return;

        var added = 0L;
        foreach (var symbol in program.Symbols)
        {
            if (symbol is not { HasSource: true, Kind: DeclarationKind.Function } || !filters.TryGetValue(symbol.Module, out var own))
                continue;
            var attributes = AttributesFor(symbol, own);
            if ((added += attributes.Length) > Limits.OutputLength)
            {
                program.Diagnostics.Add(DiagnosticBag.OutputTooLong);
                return;
            }
            symbol.Insert(symbol.Declaration.ItemNode.Start, Snippet.Of($"{attributes}"));
        }
    }

    private static string AttributesFor(Symbol function, List<FilterSyntax> filters)
    {
        var overridden = Directives.OwnFilters(function.Declaration.ItemNode).Select(filter => filter.Rule).ToHashSet();
        return string.Concat(filters.Where(filter => !overridden.Contains(filter.Rule))
            .Select(filter => $"@diagnostic({filter.Severity}, {filter.Rule})\n"));
    }

    private static List<FilterSyntax> ForDevice(ModuleInstance module) =>
        [.. Directives.Filters(module).Where(filter => !OwnAttributes.IsLinkerRule(filter.Rule)).DistinctBy(filter => filter.Rule)];
}
