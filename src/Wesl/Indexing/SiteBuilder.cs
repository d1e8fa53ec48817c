using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Reflection;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>
/// Tracks the names in scope while a module is walked, and records its sites. A name that means the same in every link
/// (most locals and predeclared names) is settled here and gets no site.
/// </summary>
internal sealed class SiteBuilder
{
    private readonly List<int> _visible = [];
    private readonly List<(Item First, Item Last)> _namesakes = [];
    private readonly Dictionary<string, int> _pathUses = [];
    private WordState[] _words = [];
    private SyntaxTree _tree = null!;
    private bool _hasWildcard;
    private int _scope;

    /// <summary>Made by <see cref="FinishItems"/>.</summary>
    public Dictionary<string, Item> ItemsByName { get; private set; } = null!;

    public List<Site> Sites { get; } = [];

    public List<NameUse> NameUses { get; } = [];

    public List<Local> Locals { get; } = [];

    public List<Scope> Scopes { get; } = [];

    public List<Diagnostic> Deferred { get; } = [];

    public void Open(SyntaxTree tree)
    {
        _tree = tree;
        _hasWildcard = false;
        _scope = -1;
        if (_words.Length < tree.WordCount)
            _words = new WordState[tree.WordCount * 2];
    }

    public void Clear()
    {
        _words.AsSpan(0, _tree.WordCount).Clear();
        _namesakes.Clear();
        _pathUses.Clear();
        Sites.Clear();
        NameUses.Clear();
        Locals.Clear();
        Scopes.Clear();
        Deferred.Clear();
        ItemsByName = null!;
        _tree = null!;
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
        }
        else
        {
            ref var chain = ref CollectionsMarshal.AsSpan(_namesakes)[state.Items - 1];
            chain.Last = chain.Last.Namesake = item;
        }
    }

    public void FinishItems()
    {
        ItemsByName = new(_namesakes.Count);
        foreach (var (first, _) in _namesakes)
            ItemsByName.Add(first.Name, first);
    }

    /// <summary>Returns what <see cref="CloseScope"/> needs.</summary>
    public int OpenScope(SyntaxNode node, bool isConditionalBlock = false)
    {
        Scopes.Add(new Scope(node.Index, _scope, node.TokenAfter.Index, isConditionalBlock));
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
            StateOf(_tree.Token(local.NameToken)).Local = local.Shadowed + 1;
        }
        CollectionsMarshal.SetCount(_visible, opened);
    }

    public void Declare(SyntaxNode node, SyntaxToken name, SyntaxToken visibleFrom, int guard, bool dependsOnLink)
    {
        ref var state = ref StateOf(name);
        var shadowed = state.Local - 1;
        // A scope with a higher index than the current one is a conditional block that has ended, and may hide an earlier namesake.
        if (shadowed >= 0 && Locals[shadowed].Scope >= _scope)
            Sites.Add(new Site { Kind = SiteKind.Redeclaration, Index = Locals.Count });

        _visible.Add(Locals.Count);
        Locals.Add(new Local
        {
            NameToken = name.Index,
            Node = node.Index,
            VisibleFrom = visibleFrom.Index,
            Scope = _scope,
            Guard = guard,
            Shadowed = shadowed,
            DependsOnLink = dependsOnLink,
        });
        state.Local = Locals.Count;
    }

    /// <summary>The latest local of a token's name, if its scope is still open there.</summary>
    public Local? LocalInScope(SyntaxToken name)
    {
        var latest = StateOf(name).Local - 1;
        return latest >= 0 && name.Index < Scopes[Locals[latest].Scope].EndToken ? Locals[latest] : null;
    }

    /// <summary>Whether a const or override of this name may be in the module's scope.</summary>
    public bool MayNameValue(SyntaxToken name)
    {
        var item = CandidatesFor(StateOf(name));
        while (item is Declaration { Kind: not (DeclarationKind.Const or DeclarationKind.Override) })
            item = item.Namesake;
        return item is not null || _hasWildcard;
    }

    /// <summary>Binds every reference and type among a node and its descendants.</summary>
    public void BindAll(SyntaxNode root, bool optional = false)
    {
        foreach (var name in root.Names)
            name.Node.Annotation = Bind(name, optional);
    }

    /// <summary>Leaves some tokens, and the blanks after them, out of every output.</summary>
    public void Cut(SyntaxToken first, SyntaxToken last) =>
        Sites.Add(new Site { Kind = SiteKind.Cut, Start = first.Start, End = Trivia.SkipBlanks(_tree.Text, last.End) });

    /// <summary>Returns what <see cref="CloseConditional"/> needs.</summary>
    public int OpenConditional(SyntaxNode node, int guard)
    {
        var last = node.TokenAfter.Kind == TokenKind.Comma ? node.TokenAfter : node.LastToken;
        var (start, end) = Trivia.Removal(_tree.Text, node.Start, last.End);
        Sites.Add(new Site { Kind = SiteKind.Conditional, Start = start, End = end, Index = guard, Node = node.Index });
        return Sites.Count - 1;
    }

    public void CloseConditional(int site) => CollectionsMarshal.AsSpan(Sites)[site].Inner = Sites.Count - site - 1;

    public void DeferError(string code, string message, SourceLocation at, string? fix = null) =>
        Defer(DiagnosticBag.Make(code, message, at, fix));

    public void Defer(Diagnostic diagnostic)
    {
        Sites.Add(new Site { Kind = SiteKind.Deferred, Index = Deferred.Count });
        Deferred.Add(diagnostic);
    }

    /// <summary>The `A` of wgpu's `coop_mat8x8&lt;f32, A&gt;` is a word of that type's, and hides no declaration elsewhere.</summary>
    private static bool IsMatrixRole(NameSyntax name) => name.Node.FirstToken.Span is "A" or "B" or "C"
        && name.Node.Parent.Parent is { Kind: NodeKind.TemplateList } list && name.Node.FirstToken.Previous.Kind == TokenKind.Comma
        && list.FirstToken.Previous.Span.StartsWith("coop_mat", StringComparison.Ordinal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref WordState StateOf(SyntaxToken name) => ref _words[(int)name.Word];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Bind(NameSyntax name, bool optional)
    {
        var token = name.Node.FirstToken;
        if (token.Next.Kind == TokenKind.ColonColon)
            return BindPath(name);

        var word = token.Word;
        ref var state = ref _words[(int)word];
        if (state.Local != 0)
        {
            ref var local = ref CollectionsMarshal.AsSpan(Locals)[state.Local - 1];
            if (!local.DependsOnLink && token.Index < Scopes[local.Scope].EndToken)
                return Binding.ToLocal(state.Local - 1);
        }
        else if (state.Items == 0 && !_hasWildcard && KnownWords.IsPredeclared(word))
        {
            return Binding.Predeclared;
        }

        if (token.Next.Kind == TokenKind.TemplateEnd && IsMatrixRole(name))
            return Binding.PlainWord;
        if (state.Use == 0)
        {
            var candidates = CandidatesFor(state);
            NameUses.Add(new NameUse(candidates?.Name ?? token.Text, null, candidates));
            state.Use = NameUses.Count;
        }
        return AddReference(SiteKind.Name, name, token, state.Use - 1, optional);
    }

    private int BindPath(NameSyntax name)
    {
        var last = name.LastSegment;
        var written = _tree.Text[name.Node.Start..last.End];
        ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(_pathUses, written, out var known);
        if (!known)
        {
            var path = PathReader.Read(name);
            use = NameUses.Count;
            NameUses.Add(new NameUse(path.Name, path, path.IsAnchored ? null : CandidatesFor(StateOf(name.Node.FirstToken))));
        }
        return AddReference(SiteKind.Path, name, last, use, optional: false);
    }

    private Item? CandidatesFor(WordState state) => state.Items == 0 ? null : _namesakes[state.Items - 1].First;

    private int AddReference(SiteKind kind, NameSyntax name, SyntaxToken last, int use, bool optional)
    {
        Sites.Add(new Site
        {
            Kind = kind,
            HasTemplateList = last.Next.Kind == TokenKind.TemplateStart,
            IsOptional = optional,
            Start = name.Node.Start,
            End = last.End,
            Index = use,
            Node = name.Node.Index,
            Local = StateOf(last).Local - 1,
        });
        return Binding.ToSite(Sites.Count - 1);
    }

    /// <summary>Each is an index plus one, so that zero is none.</summary>
    private record struct WordState(int Items, int Use, int Local);
}
