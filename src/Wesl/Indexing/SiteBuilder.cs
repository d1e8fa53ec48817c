using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>
/// Tracks the names in scope while a module is walked, and records its sites. A name that means the same in every link
/// (most locals and predeclared names) is settled here and gets no site. Each thread keeps one of these, for its buffers.
/// </summary>
internal sealed class SiteBuilder
{
    private const int LargestKept = 64 * 1024;

    [ThreadStatic]
    private static SiteBuilder? t_idle;

    private readonly List<int> _visible = [];
    private readonly List<(Item First, Item Last)> _namesakes = [];
    private readonly Dictionary<string, int> _pathUses = [];
    private WordState[] _words = [];
    private SyntaxTree _tree = null!;
    private bool _hasWildcard;
    private int _scope;

    public Dictionary<string, Item> ItemsByName { get; private set; } = [];

    public List<Site> Sites { get; } = [];

    public List<NameUse> NameUses { get; } = [];

    public List<Local> Locals { get; } = [];

    public List<Scope> Scopes { get; } = [];

    public List<Diagnostic> DeferredErrors { get; } = [];

    public static SiteBuilder Rent(SyntaxTree tree)
    {
        var builder = t_idle ?? new SiteBuilder();
        t_idle = null;
        (builder._tree, builder._hasWildcard, builder._scope) = (tree, false, -1);
        if (builder._words.Length < tree.WordCount)
            builder._words = new WordState[tree.WordCount * 2];
        return builder;
    }

    public void Return()
    {
        if (_tree.Nodes.Length > LargestKept)
            return;
        _words.AsSpan(0, _tree.WordCount).Clear();
        _namesakes.Clear();
        _pathUses.Clear();
        Sites.Clear();
        NameUses.Clear();
        Locals.Clear();
        Scopes.Clear();
        DeferredErrors.Clear();
        (ItemsByName, _tree, t_idle) = ([], null!, this);
    }

    public void AddItem(Item item)
    {
        if (item is Import { IsWildcard: true })
        {
            _hasWildcard = true;
            return;
        }

        ref var state = ref StateOf(item.NameToken);
        if (state.Items == 0)
        {
            _namesakes.Add((item, item));
            state.Items = _namesakes.Count;
            ItemsByName.Add(item.Name, item);
        }
        else
        {
            ref var chain = ref CollectionsMarshal.AsSpan(_namesakes)[state.Items - 1];
            chain.Last = chain.Last.Namesake = item;
        }
    }

    /// <summary>Returns what <see cref="CloseScope"/> needs.</summary>
    public int OpenScope(int node, bool isConditionalBlock = false)
    {
        Scopes.Add(new Scope(node, _scope, _tree.Nodes[node].EndToken, isConditionalBlock));
        _scope = Scopes.Count - 1;
        return _visible.Count;
    }

    public void CloseScope(int opened)
    {
        var scope = Scopes[_scope];
        _scope = scope.Parent;
        if (scope.IsConditionalBlock)
            return;
        for (var i = _visible.Count - 1; i >= opened; i--)
        {
            var local = Locals[_visible[i]];
            StateOf(local.NameToken).Local = local.Shadowed + 1;
        }
        CollectionsMarshal.SetCount(_visible, opened);
    }

    public void Declare(int node, int nameToken, int visibleFrom, int guard, bool dependsOnLink)
    {
        ref var state = ref StateOf(nameToken);
        var shadowed = state.Local - 1;
        // A scope with a higher index than the current one is a conditional block that has ended, and may hide an earlier namesake.
        if (shadowed >= 0 && Locals[shadowed].Scope >= _scope)
            Sites.Add(new Site { Kind = SiteKind.Redeclaration, Index = Locals.Count });

        _visible.Add(Locals.Count);
        Locals.Add(new Local
        {
            NameToken = nameToken,
            Node = node,
            VisibleFrom = visibleFrom,
            Scope = _scope,
            Guard = guard,
            Shadowed = shadowed,
            DependsOnLink = dependsOnLink,
        });
        state.Local = Locals.Count;
    }

    /// <summary>Binds every reference and type among a node and its descendants.</summary>
    public void BindAll(int node, bool optional = false)
    {
        var nodes = _tree.Nodes;
        for (var end = nodes[node].End; node < end; node++)
        {
            if (nodes[node].Kind is NodeKind.Reference or NodeKind.Type)
                nodes[node].Data = Bind(node, nodes[node].FirstToken, optional);
        }
    }

    /// <summary>Leaves a range of tokens, and the blanks after it, out of every output.</summary>
    public void Cut(int firstToken, int endToken) => Sites.Add(new Site
    {
        Kind = SiteKind.Cut,
        Start = _tree.Tokens[firstToken].Start,
        End = Trivia.SkipBlanks(_tree.Text, _tree.Tokens[endToken - 1].End),
    });

    /// <summary>Returns what <see cref="CloseConditional"/> needs.</summary>
    public int OpenConditional(int node, int guard)
    {
        var next = _tree.Tokens[_tree.Nodes[node].EndToken];
        var (start, end) = Trivia.Removal(_tree.Text, _tree.StartOf(node), next.Kind == TokenKind.Comma ? next.End : _tree.EndOf(node));
        Sites.Add(new Site { Kind = SiteKind.Conditional, Start = start, End = end, Index = guard, Node = node });
        return Sites.Count - 1;
    }

    public void CloseConditional(int site) => CollectionsMarshal.AsSpan(Sites)[site].Inner = Sites.Count - site - 1;

    public void DeferError(string code, string message, SourceLocation at, string? fix = null)
    {
        Sites.Add(new Site { Kind = SiteKind.Error, Index = DeferredErrors.Count });
        DeferredErrors.Add(DiagnosticBag.Make(code, message, at, fix));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref WordState StateOf(int token) => ref _words[(int)_tree.Tokens[token].Word];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Bind(int node, int token, bool optional)
    {
        var tokens = _tree.Tokens;
        if (tokens[token + 1].Kind == TokenKind.ColonColon)
            return BindPath(node, token);

        var word = tokens[token].Word;
        ref var state = ref _words[(int)word];
        if (state.Local != 0)
        {
            ref var local = ref CollectionsMarshal.AsSpan(Locals)[state.Local - 1];
            if (!local.DependsOnLink && token < Scopes[local.Scope].EndToken)
                return Binding.ToLocal(state.Local - 1);
        }
        else if (state.Items == 0 && !_hasWildcard && KnownWords.IsPredeclared(word))
        {
            return Binding.Predeclared;
        }

        if (state.Use == 0)
        {
            var candidates = CandidatesFor(state);
            NameUses.Add(new NameUse(candidates?.Name ?? _tree.TokenText(token), null, candidates));
            state.Use = NameUses.Count;
        }
        return AddReference(SiteKind.Name, node, token, token, state.Use - 1, optional);
    }

    private int BindPath(int node, int first)
    {
        var last = _tree.LastSegment(node);
        var written = _tree.Text[_tree.Tokens[first].Start.._tree.Tokens[last].End];
        ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(_pathUses, written, out var known);
        if (!known)
        {
            var path = PathReader.Read(_tree, node);
            use = NameUses.Count;
            NameUses.Add(new NameUse(path.Name, path, path.IsAnchored ? null : CandidatesFor(StateOf(first))));
        }
        return AddReference(SiteKind.Path, node, first, last, use, optional: false);
    }

    private Item? CandidatesFor(WordState state) => state.Items == 0 ? null : _namesakes[state.Items - 1].First;

    private int AddReference(SiteKind kind, int node, int first, int last, int use, bool optional)
    {
        Sites.Add(new Site
        {
            Kind = kind,
            HasTemplateList = _tree.Tokens[last + 1].Kind == TokenKind.TemplateStart,
            IsOptional = optional,
            Start = _tree.Tokens[first].Start,
            End = _tree.Tokens[last].End,
            Index = use,
            Node = node,
            Local = StateOf(last).Local - 1,
        });
        return Binding.ToSite(Sites.Count - 1);
    }

    /// <summary>Each is an index plus one, so that zero is none.</summary>
    private record struct WordState(int Items, int Use, int Local);
}
