using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Misc;

namespace Wesl.Syntax;

/// <summary>ANTLR's view of our tokens. Token objects are made only when the runtime reports an error.</summary>
internal sealed class TokenStream : ITokenStream
{
    private Token[] _tokens = [];
    private string _text = "";

    /// <summary>The kind of the next token, or End while the stream is stalled.</summary>
    public TokenKind Current { get; private set; }

    public int Index { get; private set; }

    /// <summary>After an error the stream seems to have ended, so that every open rule returns, until <see cref="Seek"/>.</summary>
    public bool IsStalled { get; private set; }

    public int Size => _tokens.Length;

    public string SourceName => IntStreamConstants.UnknownSourceName;

    public ITokenSource? TokenSource => null;

    public Token this[int index] => _tokens[index];

    public void Open(Token[] tokens, string text) => (_tokens, _text) = (tokens, text);

    public void Stall() => (IsStalled, Current) = (true, TokenKind.End);

    public void Seek(int index) => (IsStalled, Index, Current) = (false, index, _tokens[index].Kind);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Consume() => Current = _tokens[++Index].Kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LA(int i) => i == 1 ? (int)Current : LT(i).Type;

    public IToken LT(int k) => Get(Math.Clamp(Index + (k > 0 ? k - 1 : k), 0, Size - 1));

    public IToken Get(int i) =>
        new CommonToken((int)_tokens[i].Kind) { TokenIndex = i, StartIndex = _tokens[i].Start, StopIndex = _tokens[i].End - 1 };

    public int Mark() => 0;

    public void Release(int marker)
    {
        // All tokens stay in memory, so a mark holds nothing.
    }

    public string GetText() => _text;

    public string GetText(Interval interval) => _text[_tokens[interval.a].Start.._tokens[interval.b].End];

    public string GetText(RuleContext ctx) => GetText(ctx.SourceInterval);

    public string GetText(IToken start, IToken stop) => GetText(Interval.Of(start.TokenIndex, stop.TokenIndex));
}
