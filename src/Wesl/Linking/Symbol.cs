using Wesl.Emit;
using Wesl.Indexing;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Linking;

internal enum SymbolOrigin : byte
{
    /// <summary>A declaration as its author wrote it.</summary>
    Source,

    /// <summary>
    /// A declaration printed again with other edits: a template instance, a hook's chain, or a struct that gains members.
    /// </summary>
    Copy,

    /// <summary>A declaration that the linker writes. Its <see cref="Symbol.Declaration"/> is what caused it.</summary>
    Generated,

    /// <summary>A name for a parameter or local of generated code. It is unique in the link, so that it hides nothing.</summary>
    Placeholder,

    /// <summary>A template argument that is written out at each use, such as `f32` or `3`. Its name is that text.</summary>
    Inline,
}

/// <summary>What a reference or type names: a symbol, a local of the enclosing declaration, or else a predeclared word.</summary>
internal readonly record struct Referent(Symbol? Symbol, int Local, Word Word)
{
    public bool IsPredeclared => Symbol is null && Local < 0;
}

/// <summary>A module-scope thing in one link. References lead to symbols, never to names, so renaming cannot change a meaning.</summary>
internal sealed class Symbol(ModuleInstance module, Declaration declaration)
{
    public ModuleInstance Module { get; } = module;

    public Declaration Declaration { get; } = declaration;

    public SymbolOrigin Origin { get; init; }

    public DeclarationKind Kind { get; init; } = declaration.Kind;

    public Traits Traits { get; set; } = declaration.Traits;

    /// <summary>The name that it asks for, and after naming the one that it has in reflection.</summary>
    public string Name { get; set; } = declaration.Name;

    /// <summary>The name in the output, which differs from <see cref="Name"/> only when minifying.</summary>
    public string OutputName { get; set; } = "";

    /// <summary>
    /// What it refers to: one entry for each of its sites, then those of its generated text. Null where a site names no symbol.
    /// </summary>
    public Symbol?[] Targets { get; set; } = [];

    public bool IsBound { get; set; }

    /// <summary>Whether it is in the output.</summary>
    public bool IsReached { get; set; }

    /// <summary>Whether the root re-exports it, which gives it to the host under that name.</summary>
    public bool IsExposed { get; set; }

    /// <summary>Scratch for a pass over the graph. See <see cref="LinkedProgram.NewMark"/>.</summary>
    public int Mark { get; set; }

    /// <summary>A resource's place, if it could be evaluated.</summary>
    public BindingSlot? Slot { get; set; }

    /// <summary>The evaluator's result for it, kept for the link.</summary>
    public object? Evaluated { get; set; }

    /// <summary>The rest, which most symbols never need.</summary>
    public SymbolDetails? Details { get; private set; }

    public SyntaxTree Tree => Module.Tree;

    public ReadOnlySpan<Site> Sites => Module.Parsed.Sites.AsSpan(Declaration.FirstSite, HasSource ? Declaration.SiteCount : 0);

    /// <summary>Whether its text is its declaration's, so that its tree can be read.</summary>
    public bool HasSource => Origin <= SymbolOrigin.Copy;

    /// <summary>Its full path, as in <c>package::fog::density</c>.</summary>
    public string Path => ModulePath.Join(Module.Path, Declaration.Name);

    public SourceLocation Location => Module.Locate(Declaration);

    public bool Has(Traits any) => (Traits & any) != 0;

    public SymbolDetails EnsureDetails() => Details ??= new SymbolDetails();

    /// <summary>One of its declaration's attributes, or -1.</summary>
    public int Attribute(Word name) => Tree.Attribute(Declaration.ItemNode, name);

    /// <summary>Its nodes that the conditions leave, in source order.</summary>
    public LiveNodes Nodes => new(Module, Declaration.ItemNode, HasSource ? Tree.Nodes[Declaration.ItemNode].End : 0);

    /// <summary>What one of its reference or type nodes names.</summary>
    public Referent Resolve(int node)
    {
        var data = Tree.Nodes[node].Data;
        var word = Tree.Tokens[Tree.Nodes[node].FirstToken].Word;
        if (Binding.SiteOf(data) is not (var site and >= 0))
            return new Referent(null, Binding.LocalOf(data), data == 0 ? Word.None : word);
        return Targets[site - Declaration.FirstSite] switch
        {
            null => new Referent(null, LocalScopes.Visible(this, Module.Parsed.Sites[site]), word),
            { Origin: SymbolOrigin.Inline, Evaluated: null } builtin => new Referent(null, -1, KnownWords.Find(builtin.Name)),
            var target => new Referent(target, -1, word),
        };
    }

    /// <summary>The spelling of a reference or type that names something predeclared.</summary>
    public string PredeclaredName(int node) =>
        Binding.SiteOf(Tree.Nodes[node].Data) is var site and >= 0 && Targets[site - Declaration.FirstSite] is { } argument
            ? argument.Name
            : Tree.TokenText(Tree.Nodes[node].FirstToken);

    /// <summary>Replaces a span of its text in the output, or inserts where the span is empty.</summary>
    public void Edit(int start, int end, Snippet text)
    {
        (EnsureDetails().Edits ??= new(1)).Add(new Edit(start, end, text));
        if (text.Pieces.Exists(static piece => piece.Kind == PieceKind.Symbol))
            AddTargets(text.Symbols);
    }

    public void Insert(int at, Snippet text) => Edit(at, at, text);

    public void Replace(int node, Snippet text) => Edit(Tree.StartOf(node), Tree.EndOf(node), text);

    /// <summary>Leaves one of its declaration's attributes out of the output, if it has it.</summary>
    public void RemoveAttribute(Word name)
    {
        if (Attribute(name) is var attribute and >= 0)
            Edit(Tree.StartOf(attribute), Trivia.SkipBlanks(Tree.Text, Tree.EndOf(attribute)), Snippet.Empty);
    }

    public void AddTargets(IEnumerable<Symbol> symbols)
    {
        if (symbols.Except(Targets[Math.Min(Sites.Length, Targets.Length)..]).ToList() is { Count: > 0 } added)
            Targets = [.. Targets, .. added];
    }

    /// <summary>Makes a symbol that is printed after this one.</summary>
    public Symbol AddCompanion(SymbolOrigin origin, DeclarationKind kind, string name)
    {
        var companion = new Symbol(Module, Declaration)
        {
            Origin = origin,
            Kind = kind,
            Name = name,
            Traits = origin == SymbolOrigin.Copy ? Traits & ~(Traits.Template | Traits.KnownName) : Traits.None,
            IsBound = origin != SymbolOrigin.Copy,
        };
        if (origin == SymbolOrigin.Copy && Details is { } details)
            (companion.EnsureDetails().Instantiation, companion.EnsureDetails().NameSuffix) = (details.Instantiation, details.NameSuffix);
        (Module.SymbolOf(Declaration).EnsureDetails().Companions ??= []).Add(companion);
        return companion;
    }

    public override string ToString() => Name;
}

/// <summary>Enumerates a range of nodes, stepping over those whose condition is false.</summary>
internal struct LiveNodes(ModuleInstance module, int first, int end)
{
    public int Current { get; private set; } = first;

    public readonly LiveNodes GetEnumerator() => this;

    public bool MoveNext()
    {
        var next = Current + 1;
        while (next < end && !module.IsLiveNode(next))
            next = module.Tree.Nodes[next].End;
        Current = next;
        return next < end;
    }
}
