using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Lists a source's imports, directives and declarations, then has each declaration's sites found.</summary>
internal sealed class ModuleIndexer
{
    private readonly SyntaxTree _tree;
    private readonly DiagnosticBag _diagnostics;
    private readonly GuardBuilder _guards;
    private readonly SiteBuilder _sites;
    private readonly AttributeReader _attributes;
    private readonly List<Declaration> _declarations = [];
    private readonly List<Import> _imports = [];
    private readonly List<Directive> _directives = [];
    private readonly List<Departure> _departures = [];
    private int _nameNode = -1;
    private int _wildcards;
    private bool _usesVisibility;
    private bool _hasEmptyDeclaration;

    private ModuleIndexer(SyntaxTree tree, DiagnosticBag diagnostics)
    {
        (_tree, _diagnostics) = (tree, diagnostics);
        _guards = new GuardBuilder(tree, diagnostics);
        _sites = SiteBuilder.Rent(tree);
        _attributes = new AttributeReader(tree, _sites, diagnostics);
    }

    public static ParsedModule Index(SyntaxTree tree, DiagnosticBag diagnostics) => new ModuleIndexer(tree, diagnostics).Build();

    private ParsedModule Build()
    {
        AddItems(_tree.Items, 0);

        var walker = new DeclarationWalker(_tree, _guards, _sites, _attributes, new StatementRules(_tree, _diagnostics));
        foreach (var declaration in _declarations)
            walker.Walk(declaration);

        var (declarations, imports) = (_declarations.ToArray(), _imports.ToArray());
        var module = new ParsedModule
        {
            Tree = _tree,
            NameNode = _nameNode,
            Declarations = declarations,
            Imports = imports,
            Wildcards = Array.FindAll(imports, import => import.IsWildcard),
            Assertions = Array.FindAll(declarations, declaration => declaration.Kind == DeclarationKind.Assertion),
            Directives = [.. _directives],
            ItemsByName = _sites.ItemsByName,
            Guards = _guards.Build(),
            Sites = [.. _sites.Sites],
            NameUses = [.. _sites.NameUses],
            Locals = [.. _sites.Locals],
            Scopes = [.. _sites.Scopes],
            DeferredErrors = [.. _sites.DeferredErrors],
            Departures = [.. _departures],
            UsesVisibility = _usesVisibility,
        };
        _sites.Return();
        return module;
    }

    private void AddItems(ChildNodes items, int parentGuard)
    {
        var openArm = 0;
        foreach (var item in items)
        {
            // The `;` of `struct S { … };` does not come between an `@if` and its `@else`.
            if (_tree.SoleToken(item) >= 0)
            {
                _hasEmptyDeclaration = true;
                continue;
            }

            var own = _guards.Add(item, parentGuard, ref openArm);
            var content = _tree.Content(item);
            if (content >= 0)
                AddItem(item, content, own == 0 ? parentGuard : own);
            else
                _attributes.CheckUnprinted(item, takesFilters: false);
        }
    }

    private void AddItem(int item, int content, int guard)
    {
        var first = _tree.Nodes[content].FirstToken;
        var visibility = _tree.Tokens[first - 1].Kind switch
        {
            TokenKind.Public => Visibility.Public,
            TokenKind.Private => Visibility.Private,
            _ => Visibility.Package,
        };
        _usesVisibility |= visibility != Visibility.Package;

        var kind = _tree.KindOf(content);
        if (kind <= NodeKind.ModuleAttribute)
            _attributes.CheckUnprinted(item, takesFilters: kind == NodeKind.ImportStatement);

        switch (kind)
        {
            case NodeKind.ItemBlock:
                if (_tree.Nodes[item].Data == 0)
                    _diagnostics.Error(
                        Codes.Syntax, "expected a declaration, found '{'", _tree.LocateToken(first), "a block here needs an '@if'");
                _departures.Add(new Departure(first, "a block of declarations is not standard WESL"));
                AddItems(_tree.Children(content), guard);
                break;
            case NodeKind.ModuleName:
                if (item != 0 || content != 1)
                    _diagnostics.Error(Codes.Syntax, "'@module' must be the first thing in its source", _tree.Locate(content));
                _nameNode = content;
                break;
            case NodeKind.ImportStatement:
                AddImports(item, content, guard, visibility);
                break;
            case NodeKind.ExtensionDirective or NodeKind.DiagnosticDirective or NodeKind.ModuleAttribute:
                RequireBeforeDeclarations("a directive", first, _hasEmptyDeclaration);
                _directives.Add(new Directive(content, guard));
                RequireWithin(_directives.Count, Limits.Directives, "directives", first);
                break;
            default:
                AddDeclaration(item, content, guard, visibility);
                break;
        }
    }

    private void AddImports(int item, int statement, int guard, Visibility visibility)
    {
        var keyword = _tree.Nodes[statement].FirstToken;
        RequireBeforeDeclarations("an import", keyword);
        if (_directives.Count > 0)
            _departures.Add(new Departure(keyword, "in standard WESL, imports come before directives"));
        if (visibility == Visibility.Private)
            _diagnostics.Error(
                Codes.Syntax, "an import cannot be 'private'", _tree.LocateToken(keyword - 1), "a plain import is not visible outside");

        PathReader.Flatten(_tree, statement, _diagnostics, (path, pathToken, nameToken) =>
        {
            var import = new Import
            {
                Name = nameToken == pathToken ? path.Name : _tree.TokenText(nameToken),
                NameToken = nameToken,
                ItemNode = item,
                Guard = guard,
                Index = _imports.Count,
                Visibility = visibility,
                Path = path,
                PathToken = pathToken,
            };
            if (import.IsWildcard && visibility == Visibility.Public)
                _diagnostics.Error(Codes.Syntax, "a wildcard cannot be re-exported", _tree.LocateToken(pathToken), "name each item");
            if (import.IsWildcard)
                RequireWithin(++_wildcards, Limits.Wildcards, "wildcard imports", pathToken);
            _imports.Add(import);
            _sites.AddItem(import);
        });
    }

    private void RequireWithin(int count, int limit, string what, int token)
    {
        if (count == limit + 1)
            _diagnostics.Error(Codes.LimitExceeded, $"this module has more than {limit} {what}", _tree.LocateToken(token));
    }

    private void RequireBeforeDeclarations(string what, int token, bool isAfterEmptyOne = false)
    {
        if (_declarations.Count > 0 || isAfterEmptyOne)
            _diagnostics.Error(Codes.Syntax, $"{what} must come before every declaration", _tree.LocateToken(token));
    }

    private void AddDeclaration(int item, int node, int guard, Visibility visibility)
    {
        var kind = _tree.KindOf(node) switch
        {
            NodeKind.Function => DeclarationKind.Function,
            NodeKind.Structure => DeclarationKind.Struct,
            NodeKind.TypeAlias => DeclarationKind.Alias,
            NodeKind.Constant => DeclarationKind.Const,
            NodeKind.Overridable => DeclarationKind.Override,
            NodeKind.Variable => DeclarationKind.Variable,
            _ => DeclarationKind.Assertion,
        };
        var nameToken = kind == DeclarationKind.Assertion ? _tree.Nodes[node].FirstToken : _tree.NameToken(node);
        var previous = _tree.Nodes[item].FirstToken - 1;
        var gapStart = previous == 0 ? 0 : Trivia.WithTrailingComment(_tree.Text, _tree.Tokens[previous].End);
        var declaration = new Declaration
        {
            Name = _tree.TokenText(nameToken),
            NameToken = nameToken,
            ItemNode = item,
            Guard = guard,
            Index = _declarations.Count,
            Visibility = visibility,
            Kind = kind,
            Node = node,
            GapStart = gapStart,
            TextStart = Trivia.SkipBlanks(_tree.Text, gapStart),
            TextEnd = Trivia.WithTrailingComment(_tree.Text, _tree.EndOf(item)),
        };
        _declarations.Add(declaration);
        if (kind != DeclarationKind.Assertion)
            _sites.AddItem(declaration);
    }
}
