using Antlr4.Runtime;
using Wesl.Diagnostics;

namespace Wesl.Syntax;

/// <summary>
/// Reports syntax errors and recovers from them. At an error the token stream stalls, so every open rule returns. The innermost
/// statement or item then skips to its own end, and parsing goes on from there.
/// </summary>
internal sealed class ErrorStrategy(TokenStream tokens) : IAntlrErrorStrategy
{
    private SyntaxMessages? _messages;
    private bool _foundNoAlternative;
    private bool _abandoned;

    public bool HasGivenUp => _abandoned || Messages.Diagnostics.IsFull;

    private SyntaxMessages Messages => _messages ?? throw new InvalidOperationException("No source is open.");

    public void Open(SourceText? source, DiagnosticBag? diagnostics)
    {
        _messages = source is null || diagnostics is null ? null : new SyntaxMessages(source, tokens, diagnostics);
        Reset(null);
    }

    public void Expected(TokenKind kind)
    {
        if (!tokens.IsStalled)
            Messages.Expected(kind, tokens.Index);
        tokens.Stall();
    }

    public void MixedOperators() => Messages.MixedOperators(tokens.Index);

    public void PastLimit(string what, int limit)
    {
        if (!tokens.IsStalled)
            Messages.PastLimit(what, limit, tokens.Index);
        _abandoned = true;
        tokens.Stall();
    }

    /// <summary>Called as each rule returns while the stream is stalled.</summary>
    public void Unwind(NodeKind rule, int firstToken)
    {
        if (_foundNoAlternative)
            Messages.Expected(rule, tokens.Index);
        _foundNoAlternative = false;
        if (rule is NodeKind.Statement or NodeKind.Item && !HasGivenUp)
            SkipToEnd(rule, firstToken);
    }

    public void ReportError(Parser recognizer, RecognitionException e) => RecoverInline(recognizer);

    public IToken RecoverInline(Parser recognizer)
    {
        // The message depends on the rule, which is known when it returns.
        _foundNoAlternative |= !tokens.IsStalled;
        tokens.Stall();
        return tokens.LT(1);
    }

    public void Recover(Parser recognizer, RecognitionException e) => tokens.Stall();

    public bool InErrorRecoveryMode(Parser recognizer) => tokens.IsStalled;

    public void Reset(Parser? recognizer) => _foundNoAlternative = _abandoned = false;

    public void Sync(Parser recognizer)
    {
        // A token that starts no alternative is reported by the match that follows, which can say what was expected.
    }

    public void ReportMatch(Parser recognizer)
    {
        // A match does not end recovery; only Unwind does.
    }

    private void SkipToEnd(NodeKind rule, int first)
    {
        var error = tokens.Index;
        var depth = 0;
        var isLoopHeader = false;
        for (var at = first; ; at++)
        {
            var kind = tokens[at].Kind;
            isLoopHeader |= kind == TokenKind.For && at <= error;
            if (kind == TokenKind.End || (kind is TokenKind.Fn or TokenKind.Struct && at >= error && at > first))
            {
                // A function lacks its closing brace, so only its item can go on from here.
                if (rule == NodeKind.Item)
                    tokens.Seek(at);
                return;
            }

            depth += kind == TokenKind.LeftBrace ? 1 : kind == TokenKind.RightBrace ? -1 : 0;
            if (at < error || depth > 0)
                continue;
            if (depth < 0)
            {
                tokens.Seek(Math.Max(at, first + 1));
                return;
            }

            var endsHere = kind == TokenKind.Semicolon
                ? !isLoopHeader
                : kind == TokenKind.RightBrace && tokens[at + 1].Kind != TokenKind.Else && tokens[first].Kind != TokenKind.Import;
            if (endsHere)
            {
                tokens.Seek(at + 1);
                return;
            }
        }
    }
}
