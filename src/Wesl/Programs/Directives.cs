using Wesl.Syntax;
using Wesl.Validation;

namespace Wesl.Programs;

/// <summary>Reads the directives that the conditions leave.</summary>
internal static class Directives
{
    /// <summary>Each extension of WGSL's that a contributing module enables or requires, once, with its keyword.</summary>
    public static IEnumerable<(SyntaxToken Keyword, SyntaxToken Name)> Extensions(LinkedProgram program) =>
        program.DropsDirectives ? [] : Named(program, ofWesl: false);

    /// <summary>Each feature of WESL's that a contributing module requires. Those are not for the device.</summary>
    public static IEnumerable<SyntaxToken> WeslFeatures(LinkedProgram program) => Named(program, ofWesl: true).Select(entry => entry.Name);

    /// <summary>A module's `diagnostic` directives.</summary>
    public static IEnumerable<FilterSyntax> Filters(ModuleInstance module) => module.Parsed.Directives
        .Where(directive => directive.IsFilter && module.IsLive(directive.Guard))
        .Select(directive => new FilterSyntax(directive.Node));

    /// <summary>False if a program certainly has no `diagnostic` directive or attribute.</summary>
    public static bool HasFilters(LinkedProgram program) =>
        program.Modules.Exists(module => module.Tree.Text.Contains("diagnostic", StringComparison.Ordinal));

    /// <summary>The `@diagnostic` attributes of an item, statement or body.</summary>
    public static IEnumerable<FilterSyntax> OwnFilters(SyntaxNode owner)
    {
        foreach (var attribute in owner.ChildrenOf<AttributeSyntax>())
        {
            if (attribute.Name == Word.Diagnostic)
                yield return new FilterSyntax(attribute.Node);
        }
    }

    private static IEnumerable<(SyntaxToken Keyword, SyntaxToken Name)> Named(LinkedProgram program, bool ofWesl)
    {
        HashSet<(TokenKind, string)>? seen = null;
        foreach (var module in program.Modules)
        {
            foreach (var (node, guard) in module.Parsed.Directives)
            {
                if (node.As<ExtensionDirectiveSyntax>() is not { } directive || !module.IsLive(guard))
                    continue;
                foreach (var name in directive.Names)
                {
                    var isWesl = directive.Keyword.Kind == TokenKind.Requires && name.Span.StartsWith("wesl_");
                    if (isWesl == ofWesl && (seen ??= []).Add((directive.Keyword.Kind, name.Text)))
                        yield return (directive.Keyword, name);
                }
            }
        }
    }
}
