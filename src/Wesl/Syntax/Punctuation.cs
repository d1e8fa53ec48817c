using System.Runtime.CompilerServices;

namespace Wesl.Syntax;

/// <summary>Finds by table the tokens of one character, which are half of all, so that the lexer need not branch on each.</summary>
internal static class Punctuation
{
    private const int Ascii = 128;

    private static readonly Row[] s_rows = Build();

    /// <summary>The token that <paramref name="c"/> surely is by itself, or End if it may be more or something else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TokenKind Alone(char c, char next)
    {
        var rows = s_rows;
        return (c | next) >= Ascii || (rows[c].MayGrow & rows[next].MayExtend) ? TokenKind.End : rows[c].Kind;
    }

    private static Row[] Build()
    {
        var rows = new Row[Ascii];
        ReadOnlySpan<TokenKind> whole =
        [
            TokenKind.LeftParen, TokenKind.RightParen, TokenKind.LeftBracket, TokenKind.RightBracket, TokenKind.LeftBrace,
            TokenKind.RightBrace, TokenKind.Comma, TokenKind.Semicolon,
        ];
        for (var i = 0; i < whole.Length; i++)
            rows["()[]{},;"[i]].Kind = whole[i];

        ReadOnlySpan<TokenKind> growing =
            [TokenKind.Dot, TokenKind.Colon, TokenKind.Assign, TokenKind.Plus, TokenKind.Minus, TokenKind.Star, TokenKind.Slash];
        for (var i = 0; i < growing.Length; i++)
            rows[".:=+-*/"[i]] = new Row(growing[i], MayGrow: true, MayExtend: false);

        foreach (var c in "0123456789:=+->*/")
            rows[c].MayExtend = true;
        return rows;
    }

    private record struct Row(TokenKind Kind, bool MayGrow, bool MayExtend);
}
