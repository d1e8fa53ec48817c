using System.Runtime.CompilerServices;
using Wesl.Diagnostics;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Where a statement is: its own node with the attributes, its block, and the kind of thing that the block belongs to.</summary>
internal readonly record struct StatementPlace(int Statement, int Block, NodeKind Owner);

/// <summary>The rules of WGSL's statement syntax that an LL(1) grammar does not express.</summary>
internal sealed class StatementRules(SyntaxTree tree, DiagnosticBag diagnostics)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Check(int node, StatementPlace place)
    {
        switch (tree.KindOf(node))
        {
            case NodeKind.Action:
                Action(node);
                break;
            case NodeKind.IfStatement:
                ElseIsLast(node);
                break;
            case NodeKind.ContinuingStatement:
                Ends(node, place, NodeKind.LoopStatement, "'continuing' must be the last thing in a 'loop'");
                break;
            case NodeKind.BreakStatement when tree.Nodes[node].End > node + 1:
                Ends(node, place, NodeKind.ContinuingStatement, "'break if' must be the last thing in a 'continuing' block");
                break;
            case NodeKind.Variable or NodeKind.Constant or NodeKind.LetBinding when place.Owner == NodeKind.ForClause:
                if (tree.Tokens[tree.Nodes[place.Statement].FirstToken - 1].Kind == TokenKind.Semicolon)
                    Refuse("the last part of a 'for' cannot declare a name", tree.Nodes[node].FirstToken);
                break;
        }
    }

    /// <summary>The reference that an assignment or increment writes through, or -1 if the action is neither.</summary>
    public static int Target(SyntaxTree tree, int action)
    {
        var first = tree.Nodes[action].FirstToken;
        return tree.Tokens[first].Kind == TokenKind.Underscore || !Writes(tree, action) ? -1 : tree.FirstReference(action);
    }

    private static bool Writes(SyntaxTree tree, int action)
    {
        if (tree.Tokens[tree.Nodes[action].EndToken - 1].Kind is TokenKind.Increment or TokenKind.Decrement)
            return true;
        var last = -1;
        foreach (var child in tree.Children(action))
            last = child;
        return last >= 0 && tree.Tokens[tree.Nodes[last].FirstToken - 1].Kind is TokenKind.Assign or TokenKind.CompoundAssign;
    }

    private void Action(int action)
    {
        var first = tree.Nodes[action].FirstToken;
        if (tree.Tokens[first].Kind == TokenKind.Underscore)
            return;
        if (!Writes(tree, action))
        {
            if (tree.SoleReference(action) < 0 || !tree.IsCall(action + 1))
                Refuse("expected an assignment or a call", tree.Nodes[action].EndToken);
            return;
        }

        // A target is a name, within any `*`, `&` and parentheses, and with no operator inside those.
        var at = first;
        while (tree.Tokens[at].Kind is TokenKind.Star or TokenKind.And or TokenKind.LeftParen)
            at++;
        var fits = tree.Tokens[at].Kind is TokenKind.Name or TokenKind.Package or TokenKind.Super;
        var node = action + 1;
        for (; fits && tree.KindOf(node) == NodeKind.Expression; node++)
            fits = IsSingleOperand(node);
        if (!fits || (tree.TemplateList(node) >= 0 && !tree.IsCall(node)))
            Refuse("this cannot be assigned to", first);
    }

    private bool IsSingleOperand(int expression)
    {
        // After the first child, anything but closing brackets and postfixes is a binary operator.
        var child = expression + 1;
        for (var at = tree.Nodes[child].EndToken; at < tree.Nodes[expression].EndToken; at++)
        {
            var kind = tree.Tokens[at].Kind;
            if (kind is >= TokenKind.Plus and <= TokenKind.OrOr)
                return false;
            if (kind == TokenKind.LeftBracket)
                at = tree.Nodes[child = tree.Nodes[child].End].EndToken;
        }
        return true;
    }

    private void ElseIsLast(int statement)
    {
        foreach (var part in tree.Children(statement))
        {
            var body = tree.Nodes[part];
            if (body.Kind == NodeKind.Body && tree.Tokens[body.FirstToken - 1].Kind == TokenKind.Else
                && body.End < tree.Nodes[statement].End)
                Refuse("nothing can follow a plain 'else'", body.EndToken);
        }
    }

    private void Ends(int node, StatementPlace place, NodeKind owner, string message)
    {
        if (place.Owner != owner || !IsLastButForOtherArms(node, place))
            Refuse(message, tree.Nodes[node].FirstToken);
    }

    private bool IsLastButForOtherArms(int node, StatementPlace place)
    {
        for (var next = tree.Nodes[place.Statement].End; next < tree.Nodes[place.Block].End; next = tree.Nodes[next].End)
        {
            if (tree.Attribute(next, Word.Elif) < 0 && tree.Attribute(next, Word.Else) < 0)
                return false;
            // Another like this one checks the rest for itself.
            if (tree.Content(next) is var content and >= 0 && tree.KindOf(content) == tree.KindOf(node)
                && tree.Nodes[content].End > content + 1)
                break;
        }
        return true;
    }

    private void Refuse(string message, int token) => diagnostics.Error(Codes.Syntax, message, tree.LocateToken(token));
}
