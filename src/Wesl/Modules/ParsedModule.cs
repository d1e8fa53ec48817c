using Wesl.Syntax;

namespace Wesl.Modules;

/// <summary>An `enable`, `requires` or `diagnostic` directive, or a module attribute.</summary>
internal readonly record struct Directive(SyntaxNode Node, int Guard)
{
    public bool IsFilter => Node.Kind == NodeKind.DiagnosticDirective;
}

/// <summary>Something that the WESL specification does not allow, which is an error only in strict mode.</summary>
internal readonly record struct Departure(SyntaxToken Token, string Message);

/// <summary>
/// Everything that can be known of a source without knowing the conditions or any other module. It never changes once built,
/// so one of these serves every variant on every thread.
/// </summary>
internal sealed class ParsedModule
{
    private const int MostLocalsScanned = 32;

    private Dictionary<string, List<int>>? _localsByName;

    public required SyntaxTree Tree { get; init; }

    public required ModuleNameSyntax? DeclaredName { get; init; }

    public required Declaration[] Declarations { get; init; }

    public required Import[] Imports { get; init; }

    public required Import[] Wildcards { get; init; }

    public required Declaration[] Assertions { get; init; }

    public required Directive[] Directives { get; init; }

    /// <summary>The first declaration or named import of each name.</summary>
    public required Dictionary<string, Item> ItemsByName { get; init; }

    public required Guards Guards { get; init; }

    /// <summary>The conditions that may have the name of a const or override at module scope, as indices of their names.</summary>
    public required int[] ConditionsLikeItems { get; init; }

    public required Site[] Sites { get; init; }

    public required NameUse[] NameUses { get; init; }

    public required Local[] Locals { get; init; }

    public required Scope[] Scopes { get; init; }

    public required Diagnostic[] Deferred { get; init; }

    public required Departure[] Departures { get; init; }

    /// <summary>The struct that is marked `@uniforms`, which is the type of `env::u` if this module is the root.</summary>
    public Declaration? PlayerUniforms { get; init; }

    /// <summary>Whether `public` or `private` is anywhere in the source.</summary>
    public required bool UsesVisibility { get; init; }

    public SyntaxToken NameOfLocal(int local) => Tree.Token(Locals[local].NameToken);

    /// <summary>The node that declares a local.</summary>
    public SyntaxNode NodeOfLocal(int local) => Tree.Node(Locals[local].Node);

    /// <summary>The name or path of a site.</summary>
    public NameSyntax NameAt(in Site site) => new(Tree.Node(site.Node));

    public SourceLocation Locate(in Site site) => Tree.Source.Locate(site.Start, site.End);

    /// <summary>The last local of this name in a declaration that is in scope from <paramref name="token"/> or before.</summary>
    public int? LastLocalBefore(Declaration declaration, string name, int token)
    {
        if (declaration.Kind != DeclarationKind.Function)
            return null;
        if (declaration.LocalCount <= MostLocalsScanned)
        {
            for (var local = declaration.FirstLocal + declaration.LocalCount - 1; local >= declaration.FirstLocal; local--)
            {
                if (Locals[local].VisibleFrom <= token && NameOfLocal(local).Span.SequenceEqual(name))
                    return local;
            }
            return null;
        }
        if (!(_localsByName ??= GroupLocals()).TryGetValue(name, out var locals))
            return null;

        var (low, high) = (0, locals.Count);
        token = Math.Min(token, declaration.Node.LastToken.Index);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Locals[locals[middle]].VisibleFrom <= token ? (middle + 1, high) : (low, middle);
        }
        return low > 0 && locals[low - 1] >= declaration.FirstLocal ? locals[low - 1] : null;
    }

    // Needed only where something is renamed in a long function, so it is built on demand. Racing threads build the same thing.
    private Dictionary<string, List<int>> GroupLocals()
    {
        Dictionary<string, List<int>> byName = [];
        for (var local = 0; local < Locals.Length; local++)
        {
            var name = NameOfLocal(local).Text;
            if (!byName.TryGetValue(name, out var list))
                byName[name] = list = [];
            list.Add(local);
        }
        return byName;
    }
}
