using System.Numerics;
using System.Runtime.CompilerServices;

namespace Wesl.Syntax;

/// <summary>Turns text into the tokens of grammar/WeslTokens.g4. One lexer serves many texts, one at a time.</summary>
internal sealed class Lexer
{
    private readonly WordTable _words = KnownWords.Table.Copy();
    private readonly TemplateDiscovery _templates = new();
    private Token[] _tokens = new Token[1024];
    private int _count;
    private int _lastAt;

    /// <summary>One more than the highest <see cref="Word"/> in the last text.</summary>
    public int WordCount => _words.Count;

    /// <summary>Whether the next token can close no template list, open no attribute's arguments and repeat no comma.</summary>
    private bool NeedsNoContext
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !_templates.HasCandidates && _count > _lastAt + 2 && _tokens[_count - 1].Kind != TokenKind.Comma;
    }

    /// <summary>The tokens of <paramref name="text"/>, between two of kind End, so that every token has neighbours.</summary>
    public Token[] Tokenize(string text)
    {
        _words.Clear();
        _templates.Reset();
        _count = _lastAt = 0;
        Add(TokenKind.End, 0, 0);

        for (var at = 0; at < text.Length;)
            at = AddBlock(text, at);

        Add(TokenKind.End, text.Length, text.Length);
        var tokens = GC.AllocateUninitializedArray<Token>(_count);
        _tokens.AsSpan(0, _count).CopyTo(tokens);
        return tokens;
    }

    /// <summary>
    /// Adds the tokens that start in one block of the text, and returns where to go on. Their starts are found together, so the
    /// processor need not find the end of one token before it begins the next.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddBlock(string text, int block)
    {
        var end = block;
        for (var starts = CharacterVectors.TokenStarts(text.AsSpan(block)); starts != 0;)
        {
            var start = block + BitOperations.TrailingZeroCount(starts);
            starts &= starts - 1;
            var c = text[start];
            if (char.IsAsciiLetter(c) || c == '_')
            {
                if (TryAddShortName(text, start, out end))
                    continue;
                end = Name(text, start);
            }
            else if (Punctuation.Alone(c, At(text, start + 1)) is var kind and not TokenKind.End && NeedsNoContext)
            {
                Add(kind, start, start + 1);
                continue;
            }
            else
            {
                end = Other(text, start, c);
            }

            if (end - block >= CharacterVectors.Block)
                break;
            starts &= ulong.MaxValue << (end - block);
        }
        return Math.Max(end, block + CharacterVectors.Block);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipAsciiName(string text, int at)
    {
        for (; at <= text.Length - CharacterVectors.Width; at += CharacterVectors.Width)
        {
            if (CharacterVectors.NameLength(CharacterVectors.Load(text.AsSpan(at))) is var length and < CharacterVectors.Width)
                return at + length;
        }
        while (at < text.Length && Characters.IsAsciiNamePart(text[at]))
            at++;
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char At(string text, int at) => (uint)at < (uint)text.Length ? text[at] : '\0';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAddShortName(string text, int start, out int end)
    {
        end = start;
        if (start > text.Length - CharacterVectors.Width)
            return false;
        var bytes = CharacterVectors.Load(text.AsSpan(start, CharacterVectors.Width));
        var length = CharacterVectors.NameLength(bytes);
        if (length == CharacterVectors.Width || !char.IsAscii(text[start + length]))
            return false;
        end = AddWord(_words.Intern(CharacterVectors.KeyOf(bytes, length), start, length), start, start + length);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Name(string text, int start)
    {
        var end = SkipAsciiName(text, start);
        if (At(text, end) > 0x7F)
            end = start + Characters.NameLength(text.AsSpan(start));
        return end == start
            ? Add(TokenKind.Invalid, start, start + (char.IsSurrogatePair(text, start) ? 2 : 1))
            : AddWord(_words.Intern(text, start, end - start), start, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddWord(Word word, int start, int end)
    {
        var kind = KnownWords.KindOf(word);
        ref var previous = ref _tokens[_count - 1];
        if (previous.Kind == TokenKind.At)
        {
            kind = TokenKind.Name;
            if (word == Word.Module)
                previous = previous.As(TokenKind.AtModule);
        }
        else if (previous.Word == Word.Private && StartsDeclaration(kind))
        {
            previous = previous.As(TokenKind.Private);
        }
        return Add(kind, start, end, word);
    }

    private static bool StartsDeclaration(TokenKind kind) =>
        kind is TokenKind.Fn or TokenKind.Var or TokenKind.Const or TokenKind.Override or TokenKind.Struct or TokenKind.Alias
            or TokenKind.Import;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Other(string text, int at, char c)
    {
        var next = At(text, at + 1);
        switch (c)
        {
            case '(':
                _templates.EnterBrackets();
                if (_count > 2 && _tokens[_count - 2].Kind == TokenKind.At && _tokens[_count - 1].Word != Word.Else)
                    _tokens[_count - 2] = _tokens[_count - 2].As(TokenKind.AtWithArguments);
                return Add(TokenKind.LeftParen, at, at + 1);
            case '[':
                _templates.EnterBrackets();
                return Add(TokenKind.LeftBracket, at, at + 1);
            case ')' or ']':
                _templates.LeaveBrackets();
                return Add(c == ')' ? TokenKind.RightParen : TokenKind.RightBracket, at, at + 1);
            case ',':
                return Add(_tokens[_count - 1].Kind == TokenKind.Comma ? TokenKind.Invalid : TokenKind.Comma, at, at + 1);
            case ';':
                return EndExpression(TokenKind.Semicolon, at, 1);
            case '{':
                return EndExpression(TokenKind.LeftBrace, at, 1);
            case '}':
                return Add(TokenKind.RightBrace, at, at + 1);
            case ':':
                return next == ':' ? Add(TokenKind.ColonColon, at, at + 2) : EndExpression(TokenKind.Colon, at, 1);
            case '.':
                return char.IsAsciiDigit(next) ? Number(text, at) : Add(TokenKind.Dot, at, at + 1);
            case >= '0' and <= '9':
                return Number(text, at);
            case '@':
                _lastAt = _count;
                return Add(TokenKind.At, at, at + 1);
            case '~':
                return Add(TokenKind.Tilde, at, at + 1);
            case '=':
                return next == '=' ? Add(TokenKind.EqualEqual, at, at + 2) : EndExpression(TokenKind.Assign, at, 1);
            case '!':
                if (_tokens[_count - 1].Kind == TokenKind.At)
                    _tokens[_count - 1] = _tokens[_count - 1].As(TokenKind.AtBang);
                return next == '=' ? Add(TokenKind.BangEqual, at, at + 2) : Add(TokenKind.Bang, at, at + 1);
            case '+':
                return next == '+' ? Add(TokenKind.Increment, at, at + 2) : Operator(TokenKind.Plus, at, 1, next);
            case '-':
                return next == '>' ? Add(TokenKind.Arrow, at, at + 2)
                    : next == '-' && At(text, SkipTrivia(text, at + 2)) is ';' or ')' ? Add(TokenKind.Decrement, at, at + 2)
                    : Operator(TokenKind.Minus, at, 1, next);
            case '*':
                return Operator(TokenKind.Star, at, 1, next);
            case '%':
                return Operator(TokenKind.Percent, at, 1, next);
            case '^':
                return Operator(TokenKind.Xor, at, 1, next);
            case '&' or '|' when next == c:
                _templates.DropCandidatesAtThisDepth();
                return Add(c == '&' ? TokenKind.AndAnd : TokenKind.OrOr, at, at + 2);
            case '&' or '|':
                return Operator(c == '&' ? TokenKind.And : TokenKind.Or, at, 1, next);
            case '<':
                return LessThan(text, at, next);
            case '>':
                return GreaterThan(text, at, next);
            case '/' when next is '/' or '*':
                return SkipComment(text, at) is var end and >= 0 ? end : Add(TokenKind.Invalid, at, text.Length);
            case '/':
                return Operator(TokenKind.Slash, at, 1, next);
            default:
                return Characters.IsBlank(c) ? at + 1 : Name(text, at);
        }
    }

    private int LessThan(string text, int at, char next)
    {
        if (next == '<')
            return Operator(TokenKind.ShiftLeft, at, 2, At(text, at + 2));
        if (next == '=')
            return Add(TokenKind.LessEqual, at, at + 2);
        if (_tokens[_count - 1].Kind is TokenKind.Name or TokenKind.Var)
            _templates.AddCandidate(_count);
        return Add(TokenKind.Less, at, at + 1);
    }

    private int GreaterThan(string text, int at, char next)
    {
        if (_templates.Close() is var opening and >= 0)
        {
            _tokens[opening] = _tokens[opening].As(TokenKind.TemplateStart);
            return Add(TokenKind.TemplateEnd, at, at + 1);
        }
        return next == '>' ? Operator(TokenKind.ShiftRight, at, 2, At(text, at + 2))
            : next == '=' ? Add(TokenKind.GreaterEqual, at, at + 2)
            : Add(TokenKind.Greater, at, at + 1);
    }

    private int Number(string text, int start)
    {
        var end = NumberLiteral.Scan(text, start);
        // Nothing valid has a letter or digit right after a literal, and one error for `1.0d` or `007` reads better than two tokens.
        return Characters.IsAsciiNamePart(At(text, end))
            ? Add(TokenKind.Invalid, start, SkipAsciiName(text, end))
            : Add(TokenKind.Number, start, end);
    }

    /// <summary>The end of the comment at <paramref name="at"/>, or -1 if it is never closed.</summary>
    private static int SkipComment(string text, int at)
    {
        if (text[at + 1] == '/')
        {
            // Every line break is outside the printable ASCII range, which is the cheapest thing to search for.
            for (int found; (found = text.AsSpan(at).IndexOfAnyExceptInRange(' ', '~')) >= 0; at++)
            {
                at += found;
                if (SourceText.LineBreaks.Contains(text[at]))
                    return at;
            }
            return text.Length;
        }

        return at + Trivia.BlockCommentLength(text.AsSpan(at)) ?? -1;
    }

    private static int SkipTrivia(string text, int at)
    {
        while (at >= 0 && at < text.Length)
        {
            if (Characters.IsBlank(text[at]))
                at++;
            else if (text[at] == '/' && At(text, at + 1) is '/' or '*')
                at = SkipComment(text, at);
            else
                break;
        }
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Operator(TokenKind kind, int at, int length, char after) =>
        after == '=' ? EndExpression(TokenKind.CompoundAssign, at, length + 1) : Add(kind, at, at + length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndExpression(TokenKind kind, int at, int length)
    {
        _templates.Reset();
        return Add(kind, at, at + length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(TokenKind kind, int start, int end, Word word = Word.None)
    {
        if (_count == _tokens.Length)
            Array.Resize(ref _tokens, _count * 2);
        _tokens[_count++] = new Token(kind, start, end, word);
        return end;
    }
}
