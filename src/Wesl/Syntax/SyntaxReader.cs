using Wesl.Diagnostics;

namespace Wesl.Syntax;

/// <summary>Runs the lexer and the parser over a source. Each thread keeps one, for its buffers.</summary>
internal sealed class SyntaxReader
{
    // Buffers that grew for a larger source than this are let go.
    private const int LongestSourceKeptFor = 512 * 1024;

    [ThreadStatic]
    private static SyntaxReader? t_idle;

    private readonly Lexer _lexer = new();
    private readonly WeslParser _parser = new(new TokenStream());

    /// <summary>The tree of <paramref name="source"/>, or null if it has errors.</summary>
    public static SyntaxTree? Parse(SourceText source, DiagnosticBag diagnostics)
    {
        if (source.Text.Length > Limits.SourceLength)
        {
            var start = new SourceLocation(source.FileName, 1, 1);
            diagnostics.Error(Codes.LimitExceeded, $"the source is longer than {Limits.SourceLength} characters", start);
            return null;
        }
        if (source.Text.IndexOf('\0') is var nul and >= 0)
        {
            var at = source.Locate(nul, nul + 1) with { LineText = "" };
            diagnostics.Error(
                Codes.Syntax, "the source has a NUL character", at, "it may be a binary file, or UTF-16 with no byte-order mark");
            return null;
        }

        var reader = t_idle ?? new SyntaxReader();
        t_idle = null;
        var tree = reader.Read(source, diagnostics);
        if (source.Text.Length <= LongestSourceKeptFor)
            t_idle = reader;
        return diagnostics.HasErrors ? null : tree;
    }

    private SyntaxTree? Read(SourceText source, DiagnosticBag diagnostics)
    {
        var tokens = _lexer.Tokenize(source.Text);
        if (tokens.Length - 2 > Limits.SourceTokens)
        {
            var excess = tokens[Limits.SourceTokens + 1];
            diagnostics.Error(
                Codes.LimitExceeded, $"the source has more than {Limits.SourceTokens} tokens", source.Locate(excess.Start, excess.End));
            return null;
        }

        var stream = _parser.TokenStream;
        stream.Open(tokens, source.Text);
        stream.Seek(1);
        _parser.ErrorHandler.Open(source, diagnostics);

        while (stream.Current != TokenKind.End && !_parser.ErrorHandler.HasGivenUp)
            _parser.item();

        stream.Open([], "");
        _parser.ErrorHandler.Open(null, null);
        return new SyntaxTree(source, tokens, _parser.TakeNodes(), _lexer.WordCount);
    }
}
