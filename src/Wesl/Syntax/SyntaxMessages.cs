using System.Text;
using Wesl.Diagnostics;

namespace Wesl.Syntax;

/// <summary>Puts syntax errors into words, with the WGSL spelling of habits from other languages.</summary>
internal sealed class SyntaxMessages(SourceText source, TokenStream tokens, DiagnosticBag diagnostics)
{
    private const int LongestQuoted = 40;
    private const int LongestImport = 200;

    private int _lastReported = -1;

    public DiagnosticBag Diagnostics => diagnostics;

    public void Expected(TokenKind kind, int at) => Report(at, kind switch
    {
        TokenKind.Name => "a name",
        TokenKind.TemplateEnd => "'>'",
        TokenKind.RightBrace when tokens[at - 1].Kind is TokenKind.Semicolon or TokenKind.LeftBrace or TokenKind.RightBrace => "'}'",
        TokenKind.RightBrace => "',' or '}'",
        _ => WeslParser.DefaultVocabulary.GetLiteralName((int)kind),
    });

    public void Expected(NodeKind rule, int at) => Report(at, rule switch
    {
        NodeKind.Item => "a declaration",
        NodeKind.Statement or NodeKind.ForClause or NodeKind.Action => "a statement",
        NodeKind.SwitchClause => "'case' or 'default'",
        NodeKind.ImportStatement or NodeKind.ImportPath or NodeKind.ModuleName => "a name",
        _ => "an expression",
    });

    public void MixedOperators(int at) => diagnostics.Error(
        Codes.Syntax, $"'{TextOf(at)}' cannot follow the operator before it without parentheses", Locate(at),
            "add parentheses to say which comes first");

    public void PastLimit(string what, int limit, int at) =>
        diagnostics.Error(Codes.LimitExceeded, $"there are more than {limit} {what} here", Locate(at));

    private void Report(int at, string expected)
    {
        var token = tokens[at];
        // After an unclosed comment, the rest of the file is missing for one reason.
        if (at == _lastReported || (token.Kind == TokenKind.End && IsUnclosedComment(at - 1)))
            return;
        _lastReported = at;

        var message = token.Kind switch
        {
            TokenKind.End => $"expected {expected}, but the file ends",
            TokenKind.Invalid when IsUnclosedComment(at) => "this comment is never closed",
            TokenKind.Invalid when source.Text[token.Start] is '.' or (>= '0' and <= '9') => $"'{TextOf(at)}' is not a number",
            TokenKind.Invalid when source.Text[token.Start] > '~' => $"expected {expected}, found U+{CodePointAt(token.Start):X4}",
            >= TokenKind.Alias and <= TokenKind.While when expected == "a name" => $"'{TextOf(at)}' is a keyword, so it cannot be a name",
            _ => $"expected {expected}, found '{TextOf(at)}'",
        };
        diagnostics.Error(Codes.Syntax, message, Locate(at), FixFor(at, expected));
    }

    private string? FixFor(int at, string expected) => JavaScriptImport(at) ?? TextOf(at) switch
    {
        "#" => "there is no preprocessor: write 'import a::b;' and '@if(NAME)'",
        "?" => "there is no '?:' operator: write 'select(if_false, if_true, condition)'",
        "let" when expected == "a declaration" => "outside a function, write 'const'",
        var text when expected == "a declaration" && tokens[at].Kind == TokenKind.Name =>
            Suggestions.DidYouMean(
                text, ["alias", "const", "const_assert", "enable", "import", "override", "public", "private", "struct", "var"]),
        _ when expected == "';'" && source.Position(tokens[at].Start).Line > source.Position(tokens[at - 1].Start).Line =>
            $"add ';' after '{TextOf(at - 1)}'",
        _ => null,
    };

    /// <summary>For <c>import { a, b as c } from './x/y.wesl'</c> and its relatives, the same in WESL.</summary>
    private string? JavaScriptImport(int error)
    {
        var import = error;
        while (import > 0 && error - import < LongestImport && tokens[import].Kind is not (TokenKind.Import or TokenKind.Semicolon))
            import--;
        if (tokens[import].Kind != TokenKind.Import)
            return null;

        var from = import + 1;
        while (from - import < LongestImport && tokens[from].Kind is not (TokenKind.End or TokenKind.Semicolon) && TextOf(from) != "from")
            from++;
        if (TextOf(from) != "from")
            return null;

        var specifier = source.Text.AsSpan(tokens[from + 1].Start).TrimStart("'\"");
        if (specifier.IndexOfAny("'\";\n") is var end and >= 0)
            specifier = specifier[..end];
        var items = string.Join(' ', Enumerable.Range(import + 1, from - import - 1).Select(TextOf))
            .Replace(" ,", ",", StringComparison.Ordinal);
        items = items.StartsWith("* as ", StringComparison.Ordinal) ? items[1..] : "::" + items;
        return $"in WESL this is 'import {ModulePathOf(specifier.ToString())}{items};'";
    }

    private static string ModulePathOf(string specifier)
    {
        var parts = specifier.Split('/', StringSplitOptions.RemoveEmptyEntries).ToList();
        if (parts is [['@', ..], _, ..])
            parts = [$"{parts[0][1..]}__{parts[1]}", .. parts[2..]];
        if (parts is ["..", ..])
            parts.Insert(0, ".");
        return string.Join("::", parts.Select(part => part is "." or ".." ? "super" : part.Split('.')[0].Replace('-', '_')));
    }

    private int CodePointAt(int offset) => Rune.TryGetRuneAt(source.Text, offset, out var rune) ? rune.Value : source.Text[offset];

    private bool IsUnclosedComment(int at) => tokens[at].Kind == TokenKind.Invalid && source.Text[tokens[at].Start] == '/';

    private string TextOf(int at)
    {
        var token = tokens[at];
        return token.End - token.Start <= LongestQuoted
            ? source.Text[token.Start..token.End]
            : $"{source.Text.AsSpan(token.Start, LongestQuoted)}…";
    }

    private SourceLocation Locate(int at) => source.Locate(tokens[at].Start, IsUnclosedComment(at) ? tokens[at].Start + 2 : tokens[at].End);
}
