using System.Runtime.CompilerServices;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Linking;

/// <summary>A module as one link sees it: with its conditions decided and its names resolved. The parsed module stays untouched.</summary>
internal sealed class ModuleInstance(Module module, ParsedModule parsed, Truth[] presence, string path)
{
    private Symbol?[]? _resolved;

    public Module Module { get; } = module;

    public ParsedModule Parsed { get; } = parsed;

    public SyntaxTree Tree { get; } = parsed.Tree;

    /// <summary>The path that its declarations are known by. A `lib` that stands in for a package module has the package's.</summary>
    public string Path { get; } = path;

    /// <summary>The symbol of each declaration that something has referred to.</summary>
    public Symbol?[] Symbols { get; } = new Symbol?[parsed.Declarations.Length];

    /// <summary>What each of the module's name uses means, once it is known.</summary>
    public Symbol?[] Resolved => _resolved ??= new Symbol?[Parsed.NameUses.Length];

    /// <summary>Whether any of its declarations is in the output, which brings in its directives and assertions.</summary>
    public bool Contributes { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLive(int guard) => presence[guard] != Truth.False;

    public bool IsCertain(int guard) => presence[guard] == Truth.True;

    /// <summary>Whether a member, parameter, statement or clause is present. Any other node is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLiveNode(int node) =>
        Tree.Nodes[node] is var it && (it.Data == 0 || it.Kind is NodeKind.Reference or NodeKind.Type || IsLive(it.Data));

    /// <summary>The children of one kind that are present, such as a struct's members or a function's parameters.</summary>
    public List<int> LiveChildren(int node, NodeKind kind)
    {
        List<int> children = [];
        foreach (var child in Tree.Children(node))
        {
            if (Tree.KindOf(child) == kind && IsLiveNode(child))
                children.Add(child);
        }
        return children;
    }

    /// <summary>The first of <paramref name="item"/> and its later namesakes that is present.</summary>
    public Item? FirstLive(Item? item)
    {
        while (item is not null && !IsLive(item.Guard))
            item = item.Namesake;
        return item;
    }

    public Symbol SymbolOf(Declaration declaration) => Symbols[declaration.Index] ??= new Symbol(this, declaration);

    public SourceLocation Locate(Item item) => Tree.LocateToken(item.NameToken);
}
