using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Walks a declaration in source order, by WGSL's rules of scope, to find its sites, locals and traits.</summary>
internal sealed class DeclarationWalker(
    SyntaxTree tree, GuardBuilder guards, SiteBuilder sites, AttributeReader attributes, StatementRules rules)
{
    private Traits _traits;
    private int _guard;

    public void Walk(Declaration declaration)
    {
        (declaration.FirstSite, declaration.FirstLocal) = (sites.Sites.Count, sites.Locals.Count);
        (_traits, _guard) = (Traits.None, declaration.Guard);
        var node = declaration.Node;
        var keyword = tree.Nodes[node].FirstToken;

        // Template parameters are in scope for the attributes too, as in `@workgroup_size(N)`.
        var templateScope = sites.OpenScope(declaration.ItemNode);
        var templateParameters = declaration.Kind <= DeclarationKind.Struct && tree.Tokens[keyword + 2].Kind == TokenKind.TemplateStart
            ? node + 1
            : -1;
        if (templateParameters >= 0)
            declaration.TemplateParameterCount = DeclareTemplateParameters(templateParameters);

        _traits |= attributes.Read(declaration.ItemNode);
        if (declaration.Visibility != Visibility.Package)
            sites.Cut(keyword - 1, keyword);

        if (declaration.Kind == DeclarationKind.Function)
            Function(node);
        else if (declaration.Kind == DeclarationKind.Struct)
            Structure(node);
        else
            sites.BindAll(node);
        sites.CloseScope(templateScope);

        var word = tree.Tokens[declaration.NameToken].Word;
        if (declaration.Kind == DeclarationKind.Assertion)
            _traits |= Traits.Assertion;
        else if (KnownWords.IsPredeclared(word) || KnownWords.IsReserved(word, declaration.Name))
            _traits |= Traits.KnownName;
        declaration.Traits = _traits;
        (declaration.SiteCount, declaration.LocalCount) = (sites.Sites.Count - declaration.FirstSite,
            sites.Locals.Count - declaration.FirstLocal);
    }

    private int DeclareTemplateParameters(int list)
    {
        _traits |= Traits.Template;
        var count = 0;
        for (var token = tree.Nodes[list].FirstToken + 1; tree.Tokens[token].Kind == TokenKind.Name
            && token < tree.Nodes[list].EndToken; token += 2, count++)
            sites.Declare(list, token, token, _guard, dependsOnLink: true);
        return count;
    }

    private void Structure(int structure)
    {
        Members(structure, NodeKind.Member);
        var scope = sites.OpenScope(structure);
        DeclareAll(structure, NodeKind.Member, tree.Nodes[structure].EndToken - 1);
        sites.CloseScope(scope);
    }

    private void Function(int function)
    {
        Members(function, NodeKind.Parameter);
        if (tree.Child(function, NodeKind.Result) is var result and >= 0)
        {
            _traits |= attributes.Read(result);
            sites.BindAll(tree.Content(result));
        }

        // The parameters share a scope with the body's own locals.
        var body = tree.Child(function, NodeKind.Body);
        var scope = sites.OpenScope(body);
        DeclareAll(function, NodeKind.Parameter, tree.Nodes[body].FirstToken);
        Statements(body, NodeKind.Function);
        sites.CloseScope(scope);
    }

    private void Members(int owner, NodeKind kind)
    {
        var openArm = 0;
        foreach (var member in tree.Children(owner))
        {
            if (tree.KindOf(member) != kind)
                continue;
            var region = Enter(member, ref openArm);
            RefuseReserved(tree.NameToken(member));
            sites.BindAll(tree.Content(member));
            Leave(region);
        }
    }

    private void DeclareAll(int owner, NodeKind kind, int visibleFrom)
    {
        foreach (var member in tree.Children(owner))
        {
            var own = tree.Nodes[member].Data;
            if (tree.KindOf(member) == kind)
                sites.Declare(member, tree.NameToken(member), visibleFrom, own == 0 ? _guard : own, dependsOnLink: own != 0);
        }
    }

    private void Block(int block, NodeKind owner, bool isConditional = false)
    {
        var scope = sites.OpenScope(block, isConditional);
        Statements(block, owner);
        sites.CloseScope(scope);
    }

    private void Statements(int block, NodeKind owner)
    {
        var openArm = 0;
        foreach (var child in tree.Children(block))
        {
            if (tree.KindOf(child) == NodeKind.Attribute)
            {
                attributes.ReadOne(child, block);
                continue;
            }

            if (tree.SoleToken(child) >= 0)
                continue;
            var region = Enter(child, ref openArm);
            if (tree.Content(child) is var content and >= 0)
                Statement(content, isConditional: region.Site >= 0, new StatementPlace(child, block, owner));
            Leave(region);
        }
    }

    private void Statement(int node, bool isConditional, StatementPlace place)
    {
        var kind = tree.KindOf(node);
        rules.Check(node, place);
        switch (kind)
        {
            case NodeKind.Variable or NodeKind.Constant or NodeKind.LetBinding:
                var name = tree.NameToken(node);
                RefuseReserved(name);
                sites.BindAll(node);
                sites.Declare(node, name, tree.Nodes[node].EndToken, _guard, isConditional);
                break;
            case NodeKind.Block:
                Block(node, kind, isConditional);
                break;
            case NodeKind.ForStatement:
                var scope = sites.OpenScope(node);
                Parts(node);
                sites.CloseScope(scope);
                break;
            case NodeKind.IfStatement or NodeKind.SwitchStatement:
            case NodeKind.LoopStatement or NodeKind.WhileStatement or NodeKind.ContinuingStatement:
                Parts(node);
                break;
            default:
                _traits |= kind == NodeKind.Assertion ? Traits.Assertion : Traits.None;
                sites.BindAll(node);
                break;
        }
    }

    /// <summary>The expressions, clauses and bodies of a compound statement or a clause.</summary>
    private void Parts(int node)
    {
        var openArm = 0;
        foreach (var part in tree.Children(node))
        {
            switch (tree.KindOf(part))
            {
                case NodeKind.Expression:
                    sites.BindAll(part);
                    break;
                case NodeKind.Body:
                    Block(part, tree.KindOf(node));
                    break;
                case NodeKind.Attribute when tree.KindOf(node) == NodeKind.SwitchStatement:
                    attributes.ReadOne(part, node);
                    break;
                case NodeKind.SwitchClause:
                    var clause = Enter(part, ref openArm);
                    Parts(part);
                    Leave(clause);
                    break;
                case NodeKind.ForClause:
                    openArm = 0;
                    var header = Enter(part, ref openArm);
                    Statement(tree.Content(part), isConditional: header.Site >= 0, new StatementPlace(part, node, NodeKind.ForClause));
                    Leave(header);
                    break;
            }
        }
    }

    /// <summary>Starts a node that may have attributes, a condition among them.</summary>
    private (int Site, int OuterGuard) Enter(int node, ref int openArm)
    {
        var outer = _guard;
        if (tree.Tokens[tree.Nodes[node].FirstToken].Kind is not (TokenKind.At or TokenKind.AtWithArguments))
        {
            openArm = 0;
            return (-1, outer);
        }

        var site = -1;
        if (guards.Add(node, outer, ref openArm) is var own and not 0)
            (site, _guard) = (sites.OpenConditional(node, own), own);
        _traits |= attributes.Read(node);
        return (site, outer);
    }

    private void Leave((int Site, int OuterGuard) region)
    {
        if (region.Site >= 0)
            sites.CloseConditional(region.Site);
        _guard = region.OuterGuard;
    }

    private void RefuseReserved(int name)
    {
        if (KnownWords.IsReserved(tree.Tokens[name].Word, tree.TokenSpan(name)))
            sites.DeferError(
                Codes.ReservedName, $"WGSL reserves the name '{tree.TokenText(name)}'", tree.LocateToken(name), "choose another name");
    }
}
