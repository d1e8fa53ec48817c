using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Reads the paths of references and imports from their tokens.</summary>
internal static class PathReader
{
    public static Diagnostic TooLong(SourceLocation? at) =>
        DiagnosticBag.Make(Codes.LimitExceeded, $"this path is longer than {Limits.PathLength} characters", at);

    public static WrittenPath Read(NameSyntax name)
    {
        var at = name.Node.FirstToken;
        var last = name.LastSegment;
        var (fromPackage, supers) = ReadAnchor(ref at);
        var qualifier = at == last ? "" : TextWithoutGaps(at, last.Previous);
        return new WrittenPath(fromPackage, supers, qualifier, last.Text);
    }

    /// <summary>
    /// Calls <paramref name="add"/> with each flattened path of an import statement, its last token and the token of its name.
    /// </summary>
    public static void Flatten(SyntaxNode statement, DiagnosticBag diagnostics, Action<WrittenPath, SyntaxToken, SyntaxToken> add)
    {
        var first = statement.FirstToken.Next;
        var (fromPackage, supers) = ReadAnchor(ref first);
        VisitChildren(statement, "");

        void VisitChildren(SyntaxNode parent, string qualifier)
        {
            foreach (var child in parent.Children)
                Visit(child, qualifier);
        }

        void Visit(SyntaxNode node, string qualifier)
        {
            var token = node.FirstToken;
            if (node.Kind == NodeKind.ImportList)
                VisitChildren(node, qualifier);
            else if (qualifier.Length > Limits.PathLength)
                diagnostics.Add(TooLong(token.Location));
            else if (node.HasChildren)
                VisitChildren(node, ModulePath.Join(qualifier, token.Text));
            else if (token.Kind == TokenKind.Star && qualifier.Length == 0 && !fromPackage && supers == 0)
                diagnostics.Error(Codes.Syntax, "a wildcard must follow a module's path", token.Location);
            else
                add(new WrittenPath(fromPackage, supers, qualifier, token.Text), token, node.LastToken);
        }
    }

    private static string TextWithoutGaps(SyntaxToken first, SyntaxToken end)
    {
        for (var token = first.Next; token != end; token = token.Next)
        {
            if (!token.Gap.IsEmpty)
                return string.Concat(first.Until(end));
        }
        return first.Tree.Text[first.Start..end.Previous.End];
    }

    private static (bool FromPackage, int Supers) ReadAnchor(ref SyntaxToken at)
    {
        if (at.Kind == TokenKind.Package)
        {
            at = at.Next.Next;
            return (true, 0);
        }

        var supers = 0;
        for (; at.Kind == TokenKind.Super; at = at.Next.Next)
            supers++;
        return (false, supers);
    }
}
