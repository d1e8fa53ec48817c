using Wesl.Linking;
using Wesl.Syntax;

namespace Wesl.Reflection;

/// <summary>Where something reflected was declared. Its place and comment are found only when they are asked for.</summary>
/// <param name="tree">The source.</param>
/// <param name="node">The item, member, parameter or result, with its attributes.</param>
/// <param name="nameToken">What a diagnostic points at.</param>
internal sealed class Origin(SyntaxTree tree, int node, int nameToken)
{
    public SourceLocation Location => tree.LocateToken(nameToken);

    /// <summary>The comments just before the declaration, or else the one that ends its line, without their markers.</summary>
    public string? Comment
    {
        get
        {
            var (first, end) = (tree.Nodes[node].FirstToken, tree.Nodes[node].EndToken);
            var before = Gap(first);
            // A comment on the line of the token before belongs to that token, and one above a blank line to nothing.
            if (first > 1 && before.IndexOf('\n') is >= 0 and var lineEnd && before[..lineEnd].TrimStart().StartsWith("//"))
                before = before[lineEnd..];
            var comments = Comments(before);
            var after = Gap(tree.Tokens[end].Kind == TokenKind.Comma ? end + 1 : end).TrimStart(" \t");
            if (comments.Count == 0 && after.StartsWith("//"))
                comments = Comments(after.IndexOf('\n') is >= 0 and var length ? after[..length] : after);
            return comments.Count == 0 ? null : string.Join('\n', comments).Trim();
        }
    }

    public static Origin Of(Symbol symbol) => new(symbol.Tree, symbol.Declaration.ItemNode, symbol.Declaration.NameToken);

    /// <summary>A member, parameter or result.</summary>
    public static Origin Of(SyntaxTree tree, int node) =>
        new(tree, node, tree.KindOf(node) == NodeKind.Result ? tree.Nodes[node].FirstToken : tree.NameToken(node));

    /// <summary>The lines of the comments in text that holds nothing else, from the last blank line on.</summary>
    private static List<string> Comments(ReadOnlySpan<char> text)
    {
        List<string> lines = [];
        while (true)
        {
            var start = text.IndexOf('/');
            if ((start < 0 ? text : text[..start]).Count('\n') > 1)
                lines.Clear();
            if (start < 0)
                return lines;
            text = text[start..];
            var isLine = text[1] == '/';
            var length = !isLine ? BlockLength(text) : text.IndexOfAny(SourceText.LineBreaks) is >= 0 and var end ? end : text.Length;
            foreach (var line in text[2..(isLine ? length : length - 2)].ToString().Split('\n'))
                lines.Add(line.TrimStart().TrimStart(isLine ? '/' : '*').Trim());
            text = text[length..];
        }
    }

    private static int BlockLength(ReadOnlySpan<char> text)
    {
        var at = 2;
        for (var depth = 1; depth > 0;)
        {
            var step = text[at..] switch { ['/', '*', ..] => 1, ['*', '/', ..] => -1, _ => 0 };
            (depth, at) = (depth + step, at + (step == 0 ? 1 : 2));
        }
        return at;
    }

    /// <summary>The blanks and comments before a token. Token 0 is an empty one before the text.</summary>
    private ReadOnlySpan<char> Gap(int token) => tree.Text.AsSpan()[tree.Tokens[token - 1].End..tree.Tokens[token].Start];
}
