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
        rows['('].Kind = TokenKind.LeftParen;
        rows[')'].Kind = TokenKind.RightParen;
        rows['['].Kind = TokenKind.LeftBracket;
        rows[']'].Kind = TokenKind.RightBracket;
        rows['{'].Kind = TokenKind.LeftBrace;
        rows['}'].Kind = TokenKind.RightBrace;
        rows[','].Kind = TokenKind.Comma;
        rows[';'].Kind = TokenKind.Semicolon;
        rows['.'].Kind = TokenKind.Dot;
        rows[':'].Kind = TokenKind.Colon;
        rows['='].Kind = TokenKind.Assign;
        rows['+'].Kind = TokenKind.Plus;
        rows['-'].Kind = TokenKind.Minus;
        rows['*'].Kind = TokenKind.Star;
        rows['/'].Kind = TokenKind.Slash;

        foreach (var c in ".:=+-*/")
            rows[c].MayGrow = true;
        foreach (var c in "0123456789:=+->*/")
            rows[c].MayExtend = true;
        return rows;
    }

    private record struct Row(TokenKind Kind, bool MayGrow, bool MayExtend);
}
