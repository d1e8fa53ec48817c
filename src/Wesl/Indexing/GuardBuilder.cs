using System.Runtime.InteropServices;
using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Compiles a module's `@if`, `@elif` and `@else` attributes.</summary>
internal sealed class GuardBuilder
{
    private readonly List<Guard> _guards = [];
    private readonly List<int> _code = [];
    private readonly List<int> _firstUses = [];
    private readonly Dictionary<Word, int> _names = [];
    private SyntaxTree _tree = null!;
    private DiagnosticBag _diagnostics = null!;

    public void Open(SyntaxTree tree, DiagnosticBag diagnostics) => (_tree, _diagnostics) = (tree, diagnostics);

    public void Clear()
    {
        _guards.Clear();
        _code.Clear();
        _firstUses.Clear();
        _names.Clear();
        Open(null!, null!);
    }

    public Guards Build()
    {
        if (_guards.Count == 0)
            return Guards.None;
        int[] firstUses = [.. _firstUses];
        return new([default, .. _guards], [.. _code], Array.ConvertAll(firstUses, use => _tree.Token(use).Text), firstUses);
    }

    public AttributeSyntax AttributeOf(int guard) => new(_tree.Node(_guards[guard - 1].Attribute));

    /// <summary>The indices of the conditions whose first use passes a test.</summary>
    public int[] NamesWhere(Func<SyntaxToken, bool> test)
    {
        List<int>? passing = null;
        for (var name = 0; name < _firstUses.Count; name++)
        {
            if (test(_tree.Token(_firstUses[name])))
                (passing ??= []).Add(name);
        }
        return passing?.ToArray() ?? [];
    }

    /// <summary>Gives a node the guard of its condition, or 0 if it has none.</summary>
    /// <param name="node">A node that may start with attributes.</param>
    /// <param name="parent">The guard of the enclosing code.</param>
    /// <param name="openArm">The `@if` or `@elif` on the previous sibling, or 0. It is updated for the next sibling.</param>
    public int Add(SyntaxNode node, int parent, ref int openArm)
    {
        var previous = openArm;
        var guard = openArm = 0;
        foreach (var attribute in node.Attributes)
        {
            if (!attribute.IsCondition)
                continue;
            var word = attribute.Name;
            if (guard != 0)
            {
                var fix = AttributeOf(guard).Name == Word.Else ? "write '@elif' in place of '@else @if'" : "join them with '&&'";
                _diagnostics.Error(Codes.InvalidCondition, "only one condition can apply here", attribute.Node.Location, fix);
            }
            if (word != Word.If && previous == 0)
                _diagnostics.Error(Codes.InvalidCondition, "this does not follow an '@if' or '@elif'", attribute.Node.Location);

            var start = _code.Count;
            if (word != Word.Else)
                CompileArgument(attribute);
            _guards.Add(new Guard(parent, word == Word.If ? 0 : previous, start, _code.Count, attribute.Node.Index));
            guard = _guards.Count;
            openArm = word == Word.Else ? 0 : guard;
        }
        return node.Annotation = guard;
    }

    private void CompileArgument(AttributeSyntax attribute)
    {
        if (attribute.Arguments.Count != 1)
        {
            _diagnostics.Error(Codes.InvalidCondition, "a condition takes one argument", attribute.Node.Location);
            return;
        }

        var expression = attribute.Argument.Node;
        var at = expression.FirstToken;
        if (!CompileChain(ref at) || at != expression.TokenAfter)
        {
            const string Message = "a condition is made of names, 'true', 'false', '!', '&&', '||' and parentheses";
            _diagnostics.Error(Codes.InvalidCondition, Message, at.Location);
        }
    }

    // The parser has refused `&&` mixed with `||`, so there is no precedence to apply.
    private bool CompileChain(ref SyntaxToken at)
    {
        if (!CompileOperand(ref at))
            return false;
        while (at.Kind is TokenKind.AndAnd or TokenKind.OrOr)
        {
            var step = at.Kind == TokenKind.AndAnd ? Guards.And : Guards.Or;
            at = at.Next;
            if (!CompileOperand(ref at))
                return false;
            _code.Add(step);
        }
        return true;
    }

    private bool CompileOperand(ref SyntaxToken at)
    {
        var negated = false;
        for (; at.Kind == TokenKind.Bang; at = at.Next)
            negated = !negated;

        switch (at.Kind)
        {
            case TokenKind.True or TokenKind.False:
                _code.Add(at.Kind == TokenKind.True ? Guards.PushTrue : Guards.PushFalse);
                break;
            case TokenKind.Name:
                ref var name = ref CollectionsMarshal.GetValueRefOrAddDefault(_names, at.Word, out var known);
                if (!known)
                {
                    name = _firstUses.Count;
                    _firstUses.Add(at.Index);
                }
                _code.Add(name);
                break;
            case TokenKind.LeftParen:
                at = at.Next;
                if (!CompileChain(ref at) || at.Kind != TokenKind.RightParen)
                    return false;
                break;
            default:
                return false;
        }

        at = at.Next;
        if (negated)
            _code.Add(Guards.Not);
        return true;
    }
}
