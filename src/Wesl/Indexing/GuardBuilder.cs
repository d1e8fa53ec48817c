using System.Runtime.InteropServices;
using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Compiles a module's `@if`, `@elif` and `@else` attributes.</summary>
internal sealed class GuardBuilder(SyntaxTree tree, DiagnosticBag diagnostics)
{
    private readonly List<Guard> _guards = [];
    private readonly List<int> _code = [];
    private readonly List<int> _firstUses = [];
    private readonly Dictionary<Word, int> _names = [];

    public static bool IsCondition(Word attribute) => attribute is Word.If or Word.Elif or Word.Else;

    public Guards Build() =>
        _guards.Count == 0
            ? Guards.None
            : new([default, .. _guards], [.. _code], [.. _firstUses.ConvertAll(tree.TokenText)], [.. _firstUses]);

    /// <summary>Gives a node the guard of its condition, or 0 if it has none.</summary>
    /// <param name="node">A node that may start with attributes.</param>
    /// <param name="parent">The guard of the enclosing code.</param>
    /// <param name="openArm">The `@if` or `@elif` on the previous sibling, or 0. It is updated for the next sibling.</param>
    public int Add(int node, int parent, ref int openArm)
    {
        var previous = openArm;
        var guard = openArm = 0;
        foreach (var attribute in tree.Children(node))
        {
            if (tree.KindOf(attribute) != NodeKind.Attribute)
                break;
            var word = tree.AttributeName(attribute);
            if (!IsCondition(word))
                continue;
            if (guard != 0)
                diagnostics.Error(
                    Codes.InvalidCondition, "only one condition can apply here", tree.Locate(attribute), "join them with '&&'");
            if (word != Word.If && previous == 0)
                diagnostics.Error(Codes.InvalidCondition, "this does not follow an '@if' or '@elif'", tree.Locate(attribute));

            var start = _code.Count;
            if (word != Word.Else)
                CompileArgument(attribute);
            _guards.Add(new Guard(parent, word == Word.If ? 0 : previous, start, _code.Count, attribute));
            guard = _guards.Count;
            openArm = word == Word.Else ? 0 : guard;
        }
        return tree.Nodes[node].Data = guard;
    }

    private void CompileArgument(int attribute)
    {
        var expression = attribute + 1;
        if (expression == tree.Nodes[attribute].End || tree.Nodes[expression].End != tree.Nodes[attribute].End)
        {
            diagnostics.Error(Codes.InvalidCondition, "a condition takes one argument", tree.Locate(attribute));
            return;
        }

        var at = tree.Nodes[expression].FirstToken;
        if (!CompileChain(ref at) || at != tree.Nodes[expression].EndToken)
        {
            const string Message = "a condition is made of names, 'true', 'false', '!', '&&', '||' and parentheses";
            diagnostics.Error(Codes.InvalidCondition, Message, tree.LocateToken(at));
        }
    }

    // The parser has refused `&&` mixed with `||`, so there is no precedence to apply.
    private bool CompileChain(ref int at)
    {
        if (!CompileOperand(ref at))
            return false;
        while (tree.Tokens[at].Kind is var op and (TokenKind.AndAnd or TokenKind.OrOr))
        {
            at++;
            if (!CompileOperand(ref at))
                return false;
            _code.Add(op == TokenKind.AndAnd ? Guards.And : Guards.Or);
        }
        return true;
    }

    private bool CompileOperand(ref int at)
    {
        var negated = false;
        for (; tree.Tokens[at].Kind == TokenKind.Bang; at++)
            negated = !negated;

        var token = tree.Tokens[at];
        switch (token.Kind)
        {
            case TokenKind.True or TokenKind.False:
                _code.Add(token.Kind == TokenKind.True ? Guards.PushTrue : Guards.PushFalse);
                break;
            case TokenKind.Name:
                ref var name = ref CollectionsMarshal.GetValueRefOrAddDefault(_names, token.Word, out var known);
                if (!known)
                {
                    name = _firstUses.Count;
                    _firstUses.Add(at);
                }
                _code.Add(name);
                break;
            case TokenKind.LeftParen:
                at++;
                if (!CompileChain(ref at) || tree.Tokens[at].Kind != TokenKind.RightParen)
                    return false;
                break;
            default:
                return false;
        }

        at++;
        if (negated)
            _code.Add(Guards.Not);
        return true;
    }
}
