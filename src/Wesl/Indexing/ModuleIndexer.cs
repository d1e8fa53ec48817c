using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Lists a source's imports, directives and declarations, then has each declaration's sites found.</summary>
internal sealed class ModuleIndexer
{
    // Buffers that grew for more nodes than this are let go.
    private const int LargestKept = 64 * 1024;

    [ThreadStatic]
    private static Buffers? t_idle;

    private readonly SyntaxTree _tree;
    private readonly DiagnosticBag _diagnostics;
    private readonly GuardBuilder _guards;
    private readonly SiteBuilder _sites;
    private readonly AttributeReader _attributes;
    private readonly List<Declaration> _declarations;
    private readonly List<Import> _imports;
    private readonly List<Directive> _directives = [];
    private readonly List<Departure> _departures = [];
    private ModuleNameSyntax? _declaredName;
    private int _wildcards;
    private bool _usesVisibility;
    private bool _hasEmptyDeclaration;

    private ModuleIndexer(SyntaxTree tree, DiagnosticBag diagnostics, Buffers buffers)
    {
        (_tree, _diagnostics) = (tree, diagnostics);
        (_guards, _sites, _declarations, _imports) = buffers;
        _guards.Open(tree, diagnostics);
        _sites.Open(tree);
        _attributes = new AttributeReader(_sites, diagnostics, _departures);
    }

    public static ParsedModule Index(SyntaxTree tree, DiagnosticBag diagnostics)
    {
        var buffers = t_idle ?? new Buffers(new(), new(), [], []);
        t_idle = null;
        var module = new ModuleIndexer(tree, diagnostics, buffers).Build();
        if (tree.NodeCount <= LargestKept)
        {
            buffers.Clear();
            t_idle = buffers;
        }
        return module;
    }

    private static bool IsPlayerUniforms(Declaration declaration) =>
        declaration.Kind == DeclarationKind.Struct && OwnAttributes.Find(declaration.ItemNode, "uniforms") is not null;

    private ParsedModule Build()
    {
        AddItems(_tree.Items, 0);
        _sites.FinishItems();

        var walker = new DeclarationWalker(_guards, _sites, _attributes, new StatementRules(_diagnostics));
        foreach (var declaration in _declarations)
            walker.Walk(declaration);

        var (declarations, imports) = (_declarations.ToArray(), _imports.ToArray());
        return new ParsedModule
        {
            Tree = _tree,
            DeclaredName = _declaredName,
            Declarations = declarations,
            Imports = imports,
            Wildcards = Array.FindAll(imports, import => import.IsWildcard),
            Assertions = Array.FindAll(declarations, declaration => declaration.Kind == DeclarationKind.Assertion),
            Directives = [.. _directives],
            ItemsByName = _sites.ItemsByName,
            Guards = _guards.Build(),
            ConditionsLikeItems = _guards.NamesWhere(_sites.MayNameValue),
            Sites = [.. _sites.Sites],
            NameUses = [.. _sites.NameUses],
            Locals = [.. _sites.Locals],
            Scopes = [.. _sites.Scopes],
            Deferred = [.. _sites.Deferred],
            PlayerUniforms = _departures.Count == 0 ? null : Array.Find(declarations, IsPlayerUniforms),
            Departures = [.. _departures],
            UsesVisibility = _usesVisibility,
        };
    }

    private void AddItems(Siblings items, int parentGuard)
    {
        var openArm = 0;
        foreach (var item in items)
        {
            // The `;` of `struct S { … };` does not come between an `@if` and its `@else`.
            if (item.IsOneToken)
            {
                _hasEmptyDeclaration = true;
                continue;
            }

            var own = _guards.Add(item, parentGuard, ref openArm);
            if (item.Content is { } content)
                AddItem(item, content, own == 0 ? parentGuard : own);
            else
                _attributes.CheckUnprinted(item, takesFilters: false);
        }
    }

    private void AddItem(SyntaxNode item, SyntaxNode content, int guard)
    {
        var first = content.FirstToken;
        var visibility = first.Previous.Kind switch
        {
            TokenKind.Public => Visibility.Public,
            TokenKind.Private => Visibility.Private,
            _ => Visibility.Package,
        };
        _usesVisibility |= visibility != Visibility.Package;

        var kind = content.Kind;
        if (kind <= NodeKind.ModuleAttribute)
            _attributes.CheckUnprinted(item, takesFilters: kind == NodeKind.ImportStatement);

        switch (kind)
        {
            case NodeKind.ItemBlock:
                if (item.Annotation == 0)
                    _diagnostics.Error(Codes.Syntax, "expected a declaration, found '{'", first.Location, "a block here needs an '@if'");
                _departures.Add(new Departure(first, "a block of declarations is not standard WESL"));
                AddItems(content.Children, guard);
                break;
            case NodeKind.ModuleName:
                if (!first.IsFirst)
                    _diagnostics.Error(Codes.Syntax, "'@module' must be the first thing in its source", content.Location);
                _declaredName = new ModuleNameSyntax(content);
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

    private void AddImports(SyntaxNode item, SyntaxNode statement, int guard, Visibility visibility)
    {
        var keyword = statement.FirstToken;
        RequireBeforeDeclarations("an import", keyword);
        if (_directives.Count > 0)
            _departures.Add(new Departure(keyword, "in standard WESL, imports come before directives"));
        if (visibility == Visibility.Private)
            _diagnostics.Error(
                Codes.Syntax, "an import cannot be 'private'", keyword.Previous.Location, "a plain import is not visible outside");

        var publish = OwnAttributes.Find(item, "publish");
        if (publish is { NameToken: var word })
            _departures.Add(new Departure(word, "'@publish' is wesl-rs's; standard WESL has 'public import'"));
        PathReader.Flatten(statement, _diagnostics, (path, pathToken, nameToken) =>
        {
            var isPublished = publish is not null && visibility == Visibility.Package && path.Name != Import.Wildcard;
            var import = new Import
            {
                Name = nameToken == pathToken ? path.Name : nameToken.Text,
                NameToken = nameToken,
                ItemNode = item,
                Guard = guard,
                Index = _imports.Count,
                Visibility = isPublished ? Visibility.Public : visibility,
                IsPublished = isPublished,
                Path = path,
                PathToken = pathToken,
            };
            if (import.IsWildcard && visibility == Visibility.Public)
                _diagnostics.Error(Codes.Syntax, "a wildcard cannot be re-exported", pathToken.Location, "name each item");
            if (import.IsWildcard)
                RequireWithin(++_wildcards, Limits.Wildcards, "wildcard imports", pathToken);
            _imports.Add(import);
            _sites.AddItem(import);
        });
    }

    private void RequireWithin(int count, int limit, string what, SyntaxToken at)
    {
        if (count == limit + 1)
            _diagnostics.Error(Codes.LimitExceeded, $"this module has more than {limit} {what}", at.Location);
    }

    private void RequireBeforeDeclarations(string what, SyntaxToken at, bool isAfterEmptyOne = false)
    {
        if (_declarations.Count > 0 || isAfterEmptyOne)
            _diagnostics.Error(Codes.Syntax, $"{what} must come before every declaration", at.Location);
    }

    private void AddDeclaration(SyntaxNode item, SyntaxNode node, int guard, Visibility visibility)
    {
        var kind = node.Kind switch
        {
            NodeKind.Function => DeclarationKind.Function,
            NodeKind.Structure => DeclarationKind.Struct,
            NodeKind.TypeAlias => DeclarationKind.Alias,
            NodeKind.Constant => DeclarationKind.Const,
            NodeKind.Overridable => DeclarationKind.Override,
            NodeKind.Variable => DeclarationKind.Variable,
            _ => DeclarationKind.Assertion,
        };
        var nameToken = kind switch
        {
            DeclarationKind.Assertion => node.FirstToken,
            DeclarationKind.Variable => new VariableSyntax(node).NameToken,
            _ => node.FirstToken.Next,
        };
        var gapStart = item.FirstToken.IsFirst ? 0 : Trivia.WithTrailingComment(_tree.Text, item.FirstToken.Previous.End);
        var declaration = new Declaration
        {
            Name = nameToken.Text,
            NameToken = nameToken,
            ItemNode = item,
            Guard = guard,
            Index = _declarations.Count,
            Visibility = visibility,
            Kind = kind,
            Node = node,
            GapStart = gapStart,
            TextStart = Trivia.SkipBlanks(_tree.Text, gapStart),
            TextEnd = Trivia.WithTrailingComment(_tree.Text, item.End),
        };
        _declarations.Add(declaration);
        if (kind != DeclarationKind.Assertion)
            _sites.AddItem(declaration);
    }

    /// <summary>What each thread keeps from one module to the next, so that its lists need not grow again.</summary>
    private sealed record Buffers(GuardBuilder Guards, SiteBuilder Sites, List<Declaration> Declarations, List<Import> Imports)
    {
        public void Clear()
        {
            Guards.Clear();
            Sites.Clear();
            Declarations.Clear();
            Imports.Clear();
        }
    }
}
