using Wesl.Syntax;

namespace Wesl.Modules;

/// <summary>An `enable`, `requires` or `diagnostic` directive, or a module attribute.</summary>
internal readonly record struct Directive(int Node, int Guard);

/// <summary>Something that the WESL specification does not allow, which is an error only in strict mode.</summary>
internal readonly record struct Departure(int Token, string Message);

/// <summary>
/// Everything that can be known of a source without knowing the conditions or any other module. It never changes once built,
/// so one of these serves every variant on every thread.
/// </summary>
internal sealed class ParsedModule
{
    private const int MostLocalsScanned = 32;

    private Dictionary<string, List<int>>? _localsByName;

    public required SyntaxTree Tree { get; init; }

    /// <summary>The node of `@module path;`, or -1.</summary>
    public required int NameNode { get; init; }

    public required Declaration[] Declarations { get; init; }

    public required Import[] Imports { get; init; }

    public required Import[] Wildcards { get; init; }

    public required Declaration[] Assertions { get; init; }

    public required Directive[] Directives { get; init; }

    /// <summary>The first declaration or named import of each name.</summary>
    public required Dictionary<string, Item> ItemsByName { get; init; }

    public required Guards Guards { get; init; }

    public required Site[] Sites { get; init; }

    public required NameUse[] NameUses { get; init; }

    public required Local[] Locals { get; init; }

    public required Scope[] Scopes { get; init; }

    public required Diagnostic[] DeferredErrors { get; init; }

    public required Departure[] Departures { get; init; }

    /// <summary>Whether `public` or `private` is anywhere in the source.</summary>
    public required bool UsesVisibility { get; init; }

    /// <summary>The path in `@module path;`.</summary>
    public string? DeclaredPath => NameNode < 0
        ? null
        : string.Concat(
            Enumerable.Range(Tree.Nodes[NameNode].FirstToken + 2, Tree.Nodes[NameNode].EndToken - Tree.Nodes[NameNode].FirstToken - 2)
            .Select(Tree.TokenText));

    /// <summary>The last local of this name in a declaration that is in scope from <paramref name="token"/> or before, or -1.</summary>
    public int LastLocalBefore(Declaration declaration, string name, int token)
    {
        if (declaration.Kind != DeclarationKind.Function)
            return -1;
        if (declaration.LocalCount <= MostLocalsScanned)
        {
            var local = declaration.FirstLocal + declaration.LocalCount - 1;
            while (local >= declaration.FirstLocal
                && (Locals[local].VisibleFrom > token || !Tree.TokenSpan(Locals[local].NameToken).SequenceEqual(name)))
                local--;
            return local >= declaration.FirstLocal ? local : -1;
        }
        if (!(_localsByName ??= GroupLocals()).TryGetValue(name, out var locals))
            return -1;

        var (low, high) = (0, locals.Count);
        token = Math.Min(token, Tree.Nodes[declaration.Node].EndToken - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Locals[locals[middle]].VisibleFrom <= token ? (middle + 1, high) : (low, middle);
        }
        return low > 0 && locals[low - 1] >= declaration.FirstLocal ? locals[low - 1] : -1;
    }

    // Needed only where something is renamed in a long function, so it is built on demand. Racing threads build the same thing.
    private Dictionary<string, List<int>> GroupLocals()
    {
        Dictionary<string, List<int>> byName = [];
        for (var local = 0; local < Locals.Length; local++)
        {
            var name = Tree.TokenText(Locals[local].NameToken);
            if (!byName.TryGetValue(name, out var list))
                byName[name] = list = [];
            list.Add(local);
        }
        return byName;
    }
}
