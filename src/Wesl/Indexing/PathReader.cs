using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Reads the paths of references and imports from their tokens.</summary>
internal static class PathReader
{
    public static Diagnostic TooLong(SourceLocation? at) =>
        DiagnosticBag.Make(Codes.LimitExceeded, $"this path is longer than {Limits.PathLength} characters", at);

    public static WrittenPath Read(SyntaxTree tree, int reference)
    {
        var at = tree.Nodes[reference].FirstToken;
        var last = tree.LastSegment(reference);
        var (fromPackage, supers) = ReadAnchor(tree, ref at);
        var qualifier = at == last ? ""
            : at + 2 == last ? tree.TokenText(at)
            : string.Concat(Enumerable.Range(at, last - 1 - at).Select(tree.TokenText));
        return new WrittenPath(fromPackage, supers, qualifier, tree.TokenText(last));
    }

    /// <summary>
    /// Calls <paramref name="add"/> with each flattened path of an import statement, its last token and the token of its name.
    /// </summary>
    public static void Flatten(SyntaxTree tree, int statement, DiagnosticBag diagnostics, Action<WrittenPath, int, int> add)
    {
        var first = tree.Nodes[statement].FirstToken + 1;
        var (fromPackage, supers) = ReadAnchor(tree, ref first);
        Visit(statement + 1, "");

        void Visit(int node, string qualifier)
        {
            var token = tree.Nodes[node].FirstToken;
            var isLeaf = tree.Nodes[node].End == node + 1;
            if (tree.KindOf(node) == NodeKind.ImportList)
            {
                foreach (var child in tree.Children(node))
                    Visit(child, qualifier);
            }
            else if (qualifier.Length > Limits.PathLength)
            {
                diagnostics.Add(TooLong(tree.LocateToken(token)));
            }
            else if (!isLeaf)
            {
                Visit(node + 1, ModulePath.Join(qualifier, tree.TokenText(token)));
            }
            else if (tree.Tokens[token].Kind == TokenKind.Star && qualifier.Length == 0 && !fromPackage && supers == 0)
            {
                diagnostics.Error(Codes.Syntax, "a wildcard must follow a module's path", tree.LocateToken(token));
            }
            else
            {
                add(new WrittenPath(fromPackage, supers, qualifier, tree.TokenText(token)), token, tree.Nodes[node].EndToken - 1);
            }
        }
    }

    private static (bool FromPackage, int Supers) ReadAnchor(SyntaxTree tree, ref int at)
    {
        if (tree.Tokens[at].Kind == TokenKind.Package)
        {
            at += 2;
            return (true, 0);
        }

        var supers = 0;
        for (; tree.Tokens[at].Kind == TokenKind.Super; at += 2)
            supers++;
        return (false, supers);
    }
}
