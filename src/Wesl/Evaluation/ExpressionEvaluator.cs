using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Evaluation;

/// <summary>An array size that depends on overrides and is more than one override's name. WGSL makes each such size its own type.</summary>
internal sealed record OverrideExpression(Symbol Within, int Node)
{
    public override string ToString() => Within.Tree.TextOf(Node);
}

/// <summary>
/// Evaluates one expression or type node. The expressions inside it are evaluated first, innermost outwards, so that deep brackets
/// need no deep stack. An expression is flat in the tree, so precedence is applied here.
/// </summary>
internal readonly struct ExpressionEvaluator
{
    private readonly Evaluator _declarations;
    private readonly Symbol _within;
    private readonly SyntaxTree _tree;
    private readonly int _root;

    // For each inner expression: a ConstValue, a WgslType, an enumerant's name, or the failure to throw if it turns out to be needed.
    private readonly object?[] _outcomes;

    public ExpressionEvaluator(Evaluator declarations, Symbol within, int root)
    {
        (_declarations, _within, _tree, _root) = (declarations, within, within.Tree, root);
        var size = _tree.Nodes[root].End - root;
        _outcomes = size > 1 && (size > 2 || _tree.KindOf(root + 1) == NodeKind.Expression) ? new object?[size] : [];
        if (_outcomes.Length > 0)
            EvaluateInnerExpressions();
    }

    public ConstValue Value(int expression) => Meaning(expression) as ConstValue
        ?? throw Evaluator.Failure(_within, expression, $"'{NameOf(expression + 1)}' cannot be used in a const-expression");

    public WgslType Type(int node) => _within.Resolve(node) switch
    {
        { Symbol: { Kind: DeclarationKind.Struct or DeclarationKind.Alias } symbol } => _declarations.TypeOf(symbol),
        { IsPredeclared: true } =>
            At(node, (_within.PredeclaredName(node), Arguments(node)), static it => TypeFactory.Create(it.Item1, it.Item2)),
        _ => throw Evaluator.Failure(_within, node, $"'{NameOf(node)}' is not a type"),
    };

    public TemplateArgument Argument(int expression) => Meaning(expression) switch
    {
        WgslType type => TemplateArgument.Of(type),
        string enumerant => TemplateArgument.OfEnumerant(enumerant),
        ConstValue { IsKnown: true } value => TemplateArgument.Of(value),
        _ when _tree.SoleReference(expression) is var reference and >= 0
            && _within.Resolve(reference).Symbol is { Kind: DeclarationKind.Override } size =>
            TemplateArgument.OfOverride(size),
        _ => TemplateArgument.OfOverride(new OverrideExpression(_within, expression)),
    };

    private static int Precedence(TokenKind op) => op switch
    {
        TokenKind.End => 0,
        TokenKind.Star or TokenKind.Slash or TokenKind.Percent => 5,
        TokenKind.Plus or TokenKind.Minus => 4,
        TokenKind.ShiftLeft or TokenKind.ShiftRight => 3,
        >= TokenKind.Less and <= TokenKind.BangEqual => 2,
        _ => 1,
    };

    private void EvaluateInnerExpressions()
    {
        var (nodes, end) = (_tree.Nodes, _tree.Nodes[_root].End);
        Stack<int> open = [];
        for (var node = _root + 1; node < end || open.Count > 0;)
        {
            if (open.TryPeek(out var innermost) && node >= nodes[innermost].End)
            {
                // An expression stops at its first failing part, so the parts after that are not needed.
                if (!TrySettle(open.Pop()))
                    node = open.TryPeek(out var outer) ? nodes[outer].End : end;
            }
            else if (nodes[node].Kind == NodeKind.TemplateList && _within.Resolve(node - 1).Symbol is not null)
            {
                // Binding has used these arguments already, to choose the instance.
                node = nodes[node].End;
            }
            else if (nodes[node++].Kind == NodeKind.Expression)
            {
                open.Push(node - 1);
            }
        }
    }

    private bool TrySettle(int expression)
    {
        try
        {
            _outcomes[expression - _root] = Compute(expression);
            return true;
        }
        catch (WeslException failure)
        {
            _outcomes[expression - _root] = failure.Diagnostics[0];
            return false;
        }
    }

    private object Meaning(int expression) =>
        expression == _root
            ? Compute(expression)
            : _outcomes[expression - _root] is Diagnostic failure ? throw new WeslException(failure) : _outcomes[expression - _root]!;

    private object Compute(int expression)
    {
        if (_tree.SoleReference(expression) is var reference and >= 0 && !_tree.IsCall(reference))
        {
            var referent = _within.Resolve(reference);
            if (referent.IsPredeclared && (KnownWords.IsEnumerant(referent.Word) || IsWgpuEnumerant(reference)))
                return _within.PredeclaredName(reference);
            if (referent is { IsPredeclared: true } or { Symbol.Kind: DeclarationKind.Struct or DeclarationKind.Alias })
                return Type(reference);
        }
        return Operations(expression);
    }

    private ConstValue Operations(int expression)
    {
        var cursor = new Cursor { Token = _tree.Nodes[expression].FirstToken, Child = expression + 1 };
        var value = Operand(expression, ref cursor);

        Stack<(ConstValue Left, int Operator)>? pending = null;
        while (true)
        {
            var op = cursor.Token < _tree.Nodes[expression].EndToken ? _tree.Tokens[cursor.Token].Kind : TokenKind.End;
            while (pending is { Count: > 0 } && Precedence(_tree.Tokens[pending.Peek().Operator].Kind) >= Precedence(op))
            {
                var (left, earlier) = pending.Pop();
                value = At(expression, (_tree.TokenText(earlier), left, value), static it => Operators.Binary(it.Item1, it.left, it.value));
            }

            // `&&` and `||` do not mix, so the first operand that decides one decides the whole expression.
            if (op == TokenKind.End || (op is TokenKind.AndAnd or TokenKind.OrOr && value.Equals(ConstValue.Of(op == TokenKind.OrOr))))
                return value;
            (pending ??= new()).Push((value, cursor.Token++));
            value = Operand(expression, ref cursor);
        }
    }

    private ConstValue Operand(int expression, ref Cursor cursor)
    {
        var firstPrefix = cursor.Token;
        while (_tree.Tokens[cursor.Token].Kind is TokenKind.Minus or TokenKind.Bang or TokenKind.Tilde or TokenKind.Star or TokenKind.And)
            cursor.Token++;
        var primary = cursor.Token;

        var value = _tree.Tokens[primary].Kind switch
        {
            TokenKind.Number or TokenKind.True or TokenKind.False =>
                At(expression, (Tree: _tree, Token: cursor.Token++), static it => Literals.Parse(it.Tree.TokenSpan(it.Token))),
            TokenKind.LeftParen => Value(cursor.TakeChild(_tree, closers: 1)),
            _ => Reference(cursor.TakeChild(_tree, closers: 0)),
        };

        while (_tree.Tokens[cursor.Token].Kind is var postfix and (TokenKind.Dot or TokenKind.LeftBracket))
        {
            value = postfix == TokenKind.Dot
                ? At(expression, (value, Name: _tree.TokenText((cursor.Token += 2) - 1)), static it => Access.Member(it.value, it.Name))
                : At(expression, (value, Index: Value(cursor.TakeChild(_tree, closers: 1))), static it => Access.Index(it.value, it.Index));
        }
        for (var prefix = primary - 1; prefix >= firstPrefix; prefix--)
            value = At(expression, (_tree.TokenText(prefix), value), static it => Operators.Unary(it.Item1, it.value));
        return value;
    }

    private ConstValue Reference(int reference) => (_tree.IsCall(reference), _within.Resolve(reference)) switch
    {
        (true, { IsPredeclared: true }) =>
            At(reference, (Name: _within.PredeclaredName(reference), Template: Arguments(reference), Values: Values(reference)),
                static it => ConstFunctions.Call(it.Name, it.Template, [.. it.Values])),
        (true, { Symbol: { Kind: DeclarationKind.Struct or DeclarationKind.Alias } type }) =>
            Construct(reference, _declarations.TypeOf(type)),
        (false, { Symbol: { Kind: DeclarationKind.Const or DeclarationKind.Override } symbol }) => _declarations.ValueOf(symbol),
        (false, { Local: >= 0 and var local }) when _tree.KindOf(_within.Module.Parsed.Locals[local].Node) == NodeKind.Constant =>
            _declarations.LocalValue(_within, local),
        _ => throw Evaluator.Failure(_within, reference, $"'{NameOf(reference)}' cannot be used in a const-expression"),
    };

    private ConstValue Construct(int reference, WgslType type)
    {
        // The output's constructor has a zero for each spliced member.
        var arguments = Values(reference);
        if (arguments.Count > 0 && type is WgslStruct { Tag: Symbol { Details.SplicedMembers: { } spliced } })
            arguments.AddRange(spliced.Select(member => ConstValue.Zero(member.Type)));
        return At(reference, (type, arguments), static it => Constructors.Construct(it.type, [.. it.arguments]));
    }

    private List<ConstValue> Values(int call)
    {
        List<ConstValue> values = [];
        foreach (var argument in _tree.Arguments(call))
            values.Add(Value(argument));
        return values;
    }

    private TemplateArgument[] Arguments(int node)
    {
        if (_tree.TemplateList(node) is not (var list and >= 0))
            return [];
        List<TemplateArgument> arguments = [];
        foreach (var argument in _tree.Children(list))
            arguments.Add(Argument(argument));
        return [.. arguments];
    }

    private bool IsWgpuEnumerant(int reference) => _tree.SoleToken(reference) is var token and >= 0
        && _tree.TokenSpan(token) is "atomic" or "push_constant" or "task_payload" or "r64uint" or "rg11b10float" or "vertex_return";

    private string NameOf(int reference) => _tree.TokenText(_tree.LastSegment(reference));

    private TResult At<TState,
        TResult>(int node, TState state, Func<TState, TResult> operation) => Evaluator.At(_within, node, state, operation);

    /// <summary>A position in an expression: the next token, and the next child node at or after it.</summary>
    private struct Cursor
    {
        public int Token;
        public int Child;

        public int TakeChild(SyntaxTree tree, int closers)
        {
            var child = Child;
            (Token, Child) = (tree.Nodes[child].EndToken + closers, tree.Nodes[child].End);
            return child;
        }
    }
}
