namespace Wesl.Tests.Properties;

internal enum ItemKind
{
    Const,
    Override,
    Variable,
    Alias,
    Struct,
    Function,
}

/// <summary>The values of the variables during one run of the model, by <see cref="GraphItem"/> or <see cref="GraphLocal"/>.</summary>
internal sealed class Memory : Dictionary<object, uint>;

/// <summary>An expression or statement: its source, and what it does.</summary>
internal sealed record Code(string Text, Func<Memory, uint> Run);

/// <summary>A module-scope declaration. It refers only to those of a lower <see cref="Rank"/>, so there are no cycles.</summary>
internal sealed class GraphItem(GraphModule module, string name, ItemKind kind, int rank)
{
    public GraphModule Module => module;

    public string Name => name;

    public ItemKind Kind => kind;

    public int Rank => rank;

    public string Source { get; set; } = "";

    /// <summary>A constant's value, or a variable's first.</summary>
    public uint Value { get; set; }

    public bool IsTemplate { get; set; }

    /// <summary>Calls a function with its template argument, if it takes one, and its argument.</summary>
    public Func<Memory, uint, uint, uint> Call { get; set; } = (_, _, _) => throw new InvalidOperationException("Not a function.");

    /// <summary>How many calls one call makes in all. The device inlines them.</summary>
    public int Cost { get; set; } = 1;

    public GraphItem? Hook { get; set; }
}

internal sealed class GraphLocal(string name, bool isMutable = false)
{
    public string Name => name;

    public bool IsMutable => isMutable;
}

/// <summary>A module, with WESL's rules for what a bare name means at its top level.</summary>
internal sealed class GraphModule(string path)
{
    public string Path => path;

    public string Package => path.Split("::")[0];

    public List<GraphItem> Items { get; } = [];

    public List<string> ImportLines { get; } = [];

    /// <summary>What each import binds: an item or a module.</summary>
    public Dictionary<string, object> Imports { get; } = [];

    public List<GraphModule> Wildcards { get; } = [];

    /// <summary>All that a name might mean, at the highest precedence that has any. None means predeclared or unknown.</summary>
    public List<object> Meanings(string name) =>
        Items.Find(item => item.Name == name) is { } own ? [own]
        : Imports.TryGetValue(name, out var imported) ? [imported]
        : [.. Wildcards.SelectMany(source => source.Items).Where(item => item.Name == name).Distinct()];

    /// <summary>The ways to write another module's path from here.</summary>
    public IEnumerable<string> PathsTo(GraphModule other)
    {
        if (other.Package != Package || Package != "package")
            yield return other.Path;
        if (other.Package != Package)
            yield break;
        var below = other.Path[Package.Length..];
        yield return "package" + below;
        if (path.Split("::").Length - 1 is var depth and > 0)
            yield return string.Join("::", Enumerable.Repeat("super", depth)) + below;
    }

    public bool CanUse(GraphModule other) => Package == "package" || other.Package == Package;
}

/// <summary>The locals of one block.</summary>
internal sealed class GraphScope(GraphScope? parent)
{
    public List<GraphLocal> Locals { get; } = [];

    /// <summary>The locals of this block's conditional blocks that are present and have ended.</summary>
    public List<GraphLocal> Ended { get; } = [];

    public GraphLocal? Visible(string name) => Locals.Find(local => local.Name == name) ?? parent?.Visible(name);

    public List<GraphLocal> EndedCalled(string name) => [.. Ended.Where(local => local.Name == name), .. parent?.EndedCalled(name) ?? []];
}
