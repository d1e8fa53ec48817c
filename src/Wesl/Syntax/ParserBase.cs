using System.Runtime.CompilerServices;
using Antlr4.Runtime;

namespace Wesl.Syntax;

/// <summary>
/// What the generated parser calls. It records our compact tree as rules are entered and left, and hides the runtime's
/// virtual members behind ones that can be inlined.
/// </summary>
internal abstract class ParserBase : Parser
{
    private Node[] _nodes = new Node[1024];
    private int _count;
    private int _expressionDepth;
    private int _blockDepth;
    private int _importDepth;
    private (int Length, int EndToken) _attributeRun;
    private OperatorMix _operators;

    protected ParserBase(TokenStream input)
        : base(input, TextWriter.Null, TextWriter.Null)
    {
        TokenStream = input;
        ErrorHandler = new ErrorStrategy(input);
        BuildParseTree = false;
    }

    public new TokenStream TokenStream { get; }

    public new ErrorStrategy ErrorHandler { get; }

    public Node[] TakeNodes()
    {
        var nodes = GC.AllocateUninitializedArray<Node>(_count);
        _nodes.AsSpan(0, _count).CopyTo(nodes);
        (_count, _attributeRun) = (0, default);
        return nodes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected new void Match(int kind)
    {
        if ((int)TokenStream.Current == kind)
            TokenStream.Consume();
        else
            ErrorHandler.Expected((TokenKind)kind);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected new void Consume() => TokenStream.Consume();

    // The rule is a constant at each call, so inlining leaves only the lines that concern it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int EnterRule(int rule)
    {
        var kind = (NodeKind)rule;
        if (kind == NodeKind.BinaryOperator && !_operators.TryAdd(TokenStream.Current))
            ErrorHandler.MixedOperators();
        if (!MakesNode(kind))
            return -1;

        if (_count == _nodes.Length)
            Array.Resize(ref _nodes, _count * 2);
        ref var node = ref _nodes[_count];
        node.FirstToken = TokenStream.Index;
        node.Data = 0;

        if (kind == NodeKind.Expression)
        {
            node.Data = _operators.Bits;
            _operators = default;
            if (++_expressionDepth > Limits.ExpressionDepth)
                ErrorHandler.PastLimit("nested brackets", Limits.ExpressionDepth - 1);
        }
        else if (IsBlock(kind) && ++_blockDepth > Limits.BlockDepth)
        {
            ErrorHandler.PastLimit("nested blocks", Limits.BlockDepth);
        }
        else if (kind == NodeKind.ImportPath && ++_importDepth > Limits.ImportDepth)
        {
            ErrorHandler.PastLimit("segments in an import", Limits.ImportDepth);
        }
        else if (kind == NodeKind.Attribute)
        {
            _attributeRun.Length = _attributeRun.EndToken == TokenStream.Index ? _attributeRun.Length + 1 : 1;
            if (_attributeRun.Length > Limits.AttributesInARow)
                ErrorHandler.PastLimit("attributes in a row", Limits.AttributesInARow);
        }
        return _count++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void ExitRule(int rule, int index)
    {
        var kind = (NodeKind)rule;
        if (TokenStream.IsStalled)
            ErrorHandler.Unwind(kind, index < 0 ? 0 : _nodes[index].FirstToken);
        if (!MakesNode(kind))
            return;

        ref var node = ref _nodes[index];
        node.KindAndEnd = (uint)_count << 8 | (uint)kind;
        node.EndToken = TokenStream.Index;

        if (kind == NodeKind.Expression)
        {
            _operators = new OperatorMix(node.Data);
            node.Data = 0;
            _expressionDepth--;
        }
        else if (IsBlock(kind))
        {
            _blockDepth--;
        }
        else if (kind == NodeKind.ImportPath)
        {
            _importDepth--;
        }
        else if (kind == NodeKind.Attribute)
        {
            _attributeRun.EndToken = TokenStream.Index;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlock(NodeKind kind) => kind == NodeKind.Body || kind == NodeKind.Block || kind == NodeKind.ItemBlock;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MakesNode(NodeKind kind) =>
        kind != NodeKind.Unary && kind != NodeKind.BinaryOperator && kind != NodeKind.Arguments && kind != NodeKind.Anchor
        && kind != NodeKind.CaseSelector;
}
