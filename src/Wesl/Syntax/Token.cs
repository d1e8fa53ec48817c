namespace Wesl.Syntax;

/// <summary>A token: its kind and its span of the text. Names and keywords also carry their <see cref="Syntax.Word"/>.</summary>
internal readonly struct Token(TokenKind kind, int start, int end, Word word = Word.None)
{
    private readonly uint _kindAndWord = (uint)word << 8 | (uint)kind;

    public int Start { get; } = start;

    public int End { get; } = end;

    public TokenKind Kind => (TokenKind)_kindAndWord;

    public Word Word => (Word)(_kindAndWord >> 8);

    public Token As(TokenKind other) => new(other, Start, End, Word);
}
