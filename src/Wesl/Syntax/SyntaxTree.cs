using System.Runtime.CompilerServices;

namespace Wesl.Syntax;

/// <summary>The tokens and nodes of one source. Tokens and nodes are referred to by index; -1 is no node.</summary>
internal sealed class SyntaxTree(SourceText source, Token[] tokens, Node[] nodes, int wordCount)
{
    public SourceText Source { get; } = source;

    public string Text { get; } = source.Text;

    public Token[] Tokens { get; } = tokens;

    public Node[] Nodes { get; } = nodes;

    /// <summary>One more than the highest <see cref="Word"/> here.</summary>
    public int WordCount { get; } = wordCount;

    public ChildNodes Items => new(Nodes, 0, Nodes.Length);

    public ChildNodes Children(int node) => new(Nodes, node + 1, Nodes[node].End);

    public NodeKind KindOf(int node) => Nodes[node].Kind;

    /// <summary>The parent of a node that is not an item. This is a search, since nodes do not record it.</summary>
    public int Parent(int node)
    {
        var parent = node - 1;
        while (Nodes[parent].End <= node)
            parent--;
        return parent;
    }

    /// <summary>The first child of a kind, or -1.</summary>
    public int Child(int node, NodeKind kind)
    {
        foreach (var child in Children(node))
        {
            if (Nodes[child].Kind == kind)
                return child;
        }
        return -1;
    }

    /// <summary>The first child that is not an attribute, or -1.</summary>
    public int Content(int node)
    {
        foreach (var child in Children(node))
        {
            if (Nodes[child].Kind != NodeKind.Attribute)
                return child;
        }
        return -1;
    }

    /// <summary>The arguments of a call or an attribute, or those of a template list.</summary>
    public List<int> Arguments(int node)
    {
        List<int> arguments = [];
        foreach (var child in Children(node))
        {
            if (Nodes[child].Kind == NodeKind.Expression)
                arguments.Add(child);
        }
        return arguments;
    }

    public Word AttributeName(int attribute) => Tokens[Nodes[attribute].FirstToken + 1].Word;

    /// <summary>The attribute with this name on an item, member, parameter, result or statement, or -1.</summary>
    public int Attribute(int owner, Word name)
    {
        foreach (var child in Children(owner))
        {
            if (Nodes[child].Kind != NodeKind.Attribute)
                break;
            if (AttributeName(child) == name)
                return child;
        }
        return -1;
    }

    /// <summary>The text of an attribute's argument that is a plain word, such as the `flat` of `@interpolate(flat)`.</summary>
    public string? WordArgument(int attribute, int position = 0) =>
        attribute >= 0 && Arguments(attribute) is var arguments && position < arguments.Count ? TextOf(arguments[position]) : null;

    /// <summary>Whether this is `@location(auto)` or `@binding(auto)`.</summary>
    public bool IsAuto(int attribute) =>
        attribute >= 0 && Nodes[attribute].End > attribute + 1 && SoleToken(attribute + 1) is var token and >= 0
            && Tokens[token].Word == Word.Auto;

    /// <summary>The token of a node that has only one, or -1.</summary>
    public int SoleToken(int node) => Nodes[node].EndToken == Nodes[node].FirstToken + 1 ? Nodes[node].FirstToken : -1;

    /// <summary>The reference that is the whole of an expression, or -1.</summary>
    public int SoleReference(int expression)
    {
        var child = expression + 1;
        return child < Nodes[expression].End && Nodes[child].Kind == NodeKind.Reference
            && Nodes[child].FirstToken == Nodes[expression].FirstToken && Nodes[child].EndToken == Nodes[expression].EndToken ? child : -1;
    }

    public bool IsCall(int reference) => Tokens[Nodes[reference].EndToken - 1].Kind == TokenKind.RightParen;

    /// <summary>The first name or call in an expression or an assignment, within any brackets, or -1.</summary>
    public int FirstReference(int owner)
    {
        var node = owner + 1;
        while (node < Nodes[owner].End && KindOf(node) == NodeKind.Expression)
            node++;
        return node < Nodes[owner].End ? node : -1;
    }

    /// <summary>The template list of a reference, type or variable, or -1.</summary>
    public int TemplateList(int node) => node + 1 < Nodes[node].End && Nodes[node + 1].Kind == NodeKind.TemplateList ? node + 1 : -1;

    /// <summary>The last segment of the path of a reference or type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastSegment(int reference)
    {
        var token = Nodes[reference].FirstToken;
        while (Tokens[token + 1].Kind == TokenKind.ColonColon)
            token += 2;
        return token;
    }

    /// <summary>The name that a declaration, member or parameter declares.</summary>
    public int NameToken(int node) => Nodes[node].Kind switch
    {
        NodeKind.Member or NodeKind.Parameter => Nodes[Content(node)].FirstToken - 2,
        NodeKind.Variable when TemplateList(node) is var list and >= 0 => Nodes[list].EndToken,
        _ => Nodes[node].FirstToken + 1,
    };

    /// <summary>The opening brace of a body or block, which may come after attributes.</summary>
    public int OpeningBrace(int block)
    {
        var token = Nodes[block].FirstToken;
        foreach (var child in Children(block))
        {
            if (Nodes[child].Kind != NodeKind.Attribute)
                break;
            token = Nodes[child].EndToken;
        }
        return token;
    }

    /// <summary>The first token that ends after <paramref name="offset"/>, or the End token.</summary>
    public int TokenAt(int offset)
    {
        var (low, high) = (1, Tokens.Length - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Tokens[middle].End <= offset ? (middle + 1, high) : (low, middle);
        }
        return low;
    }

    public int StartOf(int node) => Tokens[Nodes[node].FirstToken].Start;

    public int EndOf(int node) => Tokens[Nodes[node].EndToken - 1].End;

    public ReadOnlySpan<char> TokenSpan(int token) => Text.AsSpan(Tokens[token].Start, Tokens[token].End - Tokens[token].Start);

    public string TokenText(int token) => Text[Tokens[token].Start..Tokens[token].End];

    public string TextOf(int node) => Text[StartOf(node)..EndOf(node)];

    public SourceLocation Locate(int node) => Source.Locate(StartOf(node), EndOf(node));

    public SourceLocation LocateToken(int token) => Source.Locate(Tokens[token].Start, Tokens[token].End);
}

/// <summary>Siblings, in source order.</summary>
internal struct ChildNodes(Node[] nodes, int first, int end)
{
    private int _next = first;

    public int Current { get; private set; }

    public readonly ChildNodes GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_next >= end)
            return false;
        Current = _next;
        _next = nodes[_next].End;
        return true;
    }
}
