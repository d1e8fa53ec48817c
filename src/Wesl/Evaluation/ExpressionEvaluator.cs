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

/// <summary>Evaluates expression and type nodes. An expression is flat in the tree, so precedence is applied here.</summary>
internal sealed class ExpressionEvaluator(Evaluator declarations)
{
    /// <summary>What evaluating another declaration in the middle of an expression counts as, in levels of brackets.</summary>
    public const int DeclarationCost = 4;

    private const int MostNesting = Limits.ExpressionDepth + (2 * DeclarationCost);

    private int _nesting;

    public Nesting Nest(Symbol within, int node, int cost = 1)
    {
        if (_nesting + cost > MostNesting)
            throw Evaluator.Failure(within, node, "template arguments and brackets are nested too deeply to evaluate", isLimit: true);
        _nesting += cost;
        return new Nesting(this, cost);
    }

    public ConstValue Value(Symbol within, int expression)
    {
        using var nesting = Nest(within, expression);
        var tree = within.Tree;
        var cursor = new Cursor { Token = tree.Nodes[expression].FirstToken, Child = expression + 1 };
        var value = Operand(within, expression, ref cursor);

        Stack<(ConstValue Left, int Operator)>? pending = null;
        while (true)
        {
            var op = cursor.Token < tree.Nodes[expression].EndToken ? tree.Tokens[cursor.Token].Kind : TokenKind.End;
            while (pending is { Count: > 0 } && Precedence(tree.Tokens[pending.Peek().Operator].Kind) >= Precedence(op))
            {
                var (left, earlier) = pending.Pop();
                value = Evaluator.At(within, expression, (tree.TokenText(earlier), left, value), static it => Operators.Binary(it.Item1, it.left, it.value));
            }

            // `&&` and `||` do not mix, so the first operand that decides one decides the whole expression.
            if (op == TokenKind.End || (op == TokenKind.AndAnd && value.Equals(ConstValue.False)) || (op == TokenKind.OrOr && value.Equals(ConstValue.True)))
                return value;
            (pending ??= new()).Push((value, cursor.Token++));
            value = Operand(within, expression, ref cursor);
        }
    }

    public WgslType Type(Symbol within, int node) => within.Resolve(node) switch
    {
        { Symbol: { Kind: DeclarationKind.Struct or DeclarationKind.Alias } symbol } => declarations.TypeOf(symbol),
        { IsPredeclared: true } =>
            Evaluator.At(within, node, (within.PredeclaredName(node), Arguments(within, node)), static it => TypeFactory.Create(it.Item1, it.Item2)),
        _ => throw Evaluator.Failure(within, node, $"'{NameOf(within, node)}' is not a type"),
    };

    public TemplateArgument Argument(Symbol within, int expression)
    {
        if (within.Tree.SoleReference(expression) is var reference and >= 0 && !within.Tree.IsCall(reference))
        {
            var referent = within.Resolve(reference);
            if (referent.IsPredeclared && (KnownWords.IsEnumerant(referent.Word) || IsWgpuEnumerant(within, reference)))
                return TemplateArgument.OfEnumerant(within.PredeclaredName(reference));
            if (referent.Symbol is { Kind: DeclarationKind.Override } size)
                return TemplateArgument.OfOverride(size);
            if (referent is { IsPredeclared: true } or { Symbol.Kind: DeclarationKind.Struct or DeclarationKind.Alias })
            {
                using var nesting = Nest(within, expression);
                return TemplateArgument.Of(Type(within, reference));
            }
        }

        var value = Value(within, expression);
        return value.IsKnown ? TemplateArgument.Of(value) : TemplateArgument.OfOverride(new OverrideExpression(within, expression));
    }

    private static bool IsWgpuEnumerant(Symbol within, int reference) => within.Tree.TemplateList(reference) < 0
        && within.PredeclaredName(reference) is "atomic" or "push_constant" or "task_payload" or "r64uint" or "rg11b10float" or "vertex_return";

    private static int Precedence(TokenKind op) => op switch
    {
        TokenKind.End => 0,
        TokenKind.Star or TokenKind.Slash or TokenKind.Percent => 5,
        TokenKind.Plus or TokenKind.Minus => 4,
        TokenKind.ShiftLeft or TokenKind.ShiftRight => 3,
        >= TokenKind.Less and <= TokenKind.BangEqual => 2,
        _ => 1,
    };

    private static string NameOf(Symbol within, int reference) => within.Tree.TokenText(within.Tree.LastSegment(reference));

    private TemplateArgument[] Arguments(Symbol within, int node) =>
        within.Tree.TemplateList(node) is var list and >= 0 ? [.. within.Tree.Arguments(list).ConvertAll(argument => Argument(within, argument))] : [];

    private ConstValue Operand(Symbol within, int expression, ref Cursor cursor)
    {
        var tree = within.Tree;
        var firstPrefix = cursor.Token;
        while (tree.Tokens[cursor.Token].Kind is TokenKind.Minus or TokenKind.Bang or TokenKind.Tilde or TokenKind.Star or TokenKind.And)
            cursor.Token++;
        var primary = cursor.Token;

        var value = tree.Tokens[primary].Kind switch
        {
            TokenKind.Number or TokenKind.True or TokenKind.False =>
                Evaluator.At(within, expression, (tree, cursor.Token++), static it => Literals.Parse(it.tree.TokenSpan(it.Item2))),
            TokenKind.LeftParen => Value(within, cursor.TakeChild(tree, closers: 1)),
            _ => Reference(within, cursor.TakeChild(tree, closers: 0)),
        };

        while (tree.Tokens[cursor.Token].Kind is var postfix and (TokenKind.Dot or TokenKind.LeftBracket))
        {
            value = postfix == TokenKind.Dot
                ? Evaluator.At(within, expression, (value, tree.TokenText((cursor.Token += 2) - 1)), static it => Access.Member(it.value, it.Item2))
                : Evaluator.At(within, expression, (value, Value(within, cursor.TakeChild(tree, closers: 1))), static it => Access.Index(it.value, it.Item2));
        }
        for (var prefix = primary - 1; prefix >= firstPrefix; prefix--)
            value = Evaluator.At(within, expression, (tree.TokenText(prefix), value), static it => Operators.Unary(it.Item1, it.value));
        return value;
    }

    private ConstValue Reference(Symbol within, int reference)
    {
        var referent = within.Resolve(reference);
        if (within.Tree.IsCall(reference) && referent is { IsPredeclared: true } or { Symbol.Kind: DeclarationKind.Struct or DeclarationKind.Alias })
            return Call(within, reference, referent);
        if (!within.Tree.IsCall(reference) && referent.Symbol is { Kind: DeclarationKind.Const or DeclarationKind.Override } symbol)
            return declarations.ValueOf(symbol);
        if (!within.Tree.IsCall(reference) && referent.Local >= 0 && within.Tree.KindOf(within.Module.Parsed.Locals[referent.Local].Node) == NodeKind.Constant)
            return declarations.LocalValue(within, referent.Local);
        throw Evaluator.Failure(within, reference, $"'{NameOf(within, reference)}' cannot be used in a const-expression");
    }

    private ConstValue Call(Symbol within, int reference, Referent callee)
    {
        List<ConstValue> arguments = [];
        foreach (var argument in within.Tree.Arguments(reference))
            arguments.Add(Value(within, argument));
        if (callee.Symbol is null)
        {
            var call = (Name: within.PredeclaredName(reference), Template: Arguments(within, reference), arguments);
            return Evaluator.At(within, reference, call, static it => ConstFunctions.Call(it.Name, it.Template, [.. it.arguments]));
        }

        // The output's constructor has a zero for each spliced member.
        var type = declarations.TypeOf(callee.Symbol);
        if (arguments.Count > 0 && type is WgslStruct { Tag: Symbol { Details.SplicedMembers: { } spliced } })
            arguments.AddRange(spliced.Select(member => ConstValue.Zero(member.Type)));
        return Evaluator.At(within, reference, (type, arguments), static it => Constructors.Construct(it.type, [.. it.arguments]));
    }

    public readonly struct Nesting(ExpressionEvaluator owner, int cost) : IDisposable
    {
        public void Dispose() => owner._nesting -= cost;
    }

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
