using System.Text;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Naming;

/// <summary>The name that each symbol asks for, under the WESL specification's two mangling schemes.</summary>
internal static class WantedNames
{
    public static void Choose(LinkedProgram program)
    {
        var isUnderscore = program.Options.Mangling == Mangling.Underscore;
        if (!isUnderscore && Array.Exists(program.Root.Parsed.Imports, import => import.NameToken != import.PathToken))
            TakeRootAliases(program);

        foreach (var symbol in program.Symbols)
        {
            if (isUnderscore && symbol.HasSource && symbol.Module != program.Root && !symbol.IsExposed
                && symbol.Kind != DeclarationKind.Assertion)
                symbol.Name = Underscored(symbol.Path);
            if (symbol.Details is { NameSuffix: { Length: > 0 } suffix })
                symbol.Name += suffix;
        }
    }

    /// <summary>What to put a number after, for a name that cannot be kept. WGSL reserves all that start with two underscores.</summary>
    public static string Stem(string name) => name.StartsWith("__", StringComparison.Ordinal) ? '_' + name.TrimStart('_') : name;

    /// <summary>Any text as something that can follow the start of an identifier.</summary>
    public static string Sanitize(string text)
    {
        var result = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (Characters.IsIdentifier($"a{rune}"))
                result.Append(rune.ToString());
            else if (result is not [.., '_'])
                result.Append('_');
        }
        return result.ToString();
    }

    private static string Underscored(string path)
    {
        var name = string.Join('_', ModulePath.Segments(path).Select(segment =>
        {
            segment = Characters.IsIdentifier(segment) ? segment : Sanitize(segment);
            return segment.AsSpan().Count('_') is var count and > 0 ? $"_{count}{segment}" : segment;
        }));
        return Characters.IsIdentifier(name) ? name : "_" + name;
    }

    /// <summary>An item that the root imports `as` another name takes that name: of several, the first used.</summary>
    private static void TakeRootAliases(LinkedProgram program)
    {
        var root = program.Root;
        var mark = program.NewMark();
        foreach (var symbol in program.Symbols.Where(symbol => symbol.Module == root))
        {
            var sites = symbol.Sites;
            for (var i = 0; i < sites.Length; i++)
            {
                if (sites[i].Kind != SiteKind.Name || symbol.Targets[i] is not { IsExposed: false } target || target.Mark == mark
                    || target.Module == root || (target.Details?.Forwarded?[0] ?? target) != root.Resolved[sites[i].Index]
                    || root.FirstLive(root.Parsed.NameUses[sites[i].Index].Candidates) is not Import import)
                {
                    continue;
                }
                target.Mark = mark;
                if (import.NameToken != import.PathToken)
                    target.Name = import.Name;
            }
        }
    }
}
