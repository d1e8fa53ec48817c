using Antlr4.Runtime.Atn;
using Wesl.Syntax;

namespace Wesl.Tests;

public class GrammarTests
{
    [Fact]
    public void One_token_decides_every_choice()
    {
        var automaton = new WeslParser(new TokenStream()).Atn;
        Assert.NotEmpty(automaton.decisionToState);
        foreach (var decision in automaton.decisionToState)
        {
            var alternatives = new LL1Analyzer(automaton).GetDecisionLookahead(decision);
            var tokens = alternatives.SelectMany(alternative => alternative.ToList())
                .Where(token => token >= Antlr4.Runtime.TokenConstants.MinUserTokenType).ToList();
            Assert.True(tokens.Count == tokens.Distinct().Count(),
                $"a choice in '{WeslParser.ruleNames[decision.ruleIndex]}' needs more than one token");
        }
    }

    [Fact]
    public void The_lexer_gives_each_fixed_token_of_the_grammar()
    {
        for (var kind = TokenKind.Alias; kind < TokenKind.Blank; kind++)
        {
            if (WeslParser.DefaultVocabulary.GetLiteralName((int)kind) is not { } literal)
                continue;

            // The table of punctuation is not asked at the very start.
            Assert.Equal(kind, new Lexer().Tokenize($"{literal[1..^1]} ;")[1].Kind);
            Assert.Equal(kind, new Lexer().Tokenize($"1 2 {literal[1..^1]} ;")[3].Kind);
        }
    }

    [Fact]
    public void Tokens_are_the_same_wherever_the_lexers_blocks_end()
    {
        string[] pieces =
        [
            .. "( ) [ ] { } , ; . : = + - * / < > ! & @ 1 _ a var else fifteen_letters exactly_16_chars é Ł 𐐀".Split(' '),
            " ", "\n", "\t",
        ];
        var (random, lexer) = (new Random(1), new Lexer());
        for (var round = 0; round < 300; round++)
        {
            var text = string.Concat(random.GetItems(pieces, 60)).Replace("/*", "/* */", StringComparison.Ordinal);
            var expected = Tokens(text, 0);
            for (var shift = 1; shift <= CharacterVectors.Block; shift++)
                Assert.Equal(expected, Tokens($"{new string(' ', shift)}{text}\n{new string(' ', shift)}", shift));
        }

        (TokenKind, Word, int, int)[] Tokens(string text, int shift) =>
            Array.ConvertAll(lexer.Tokenize(text)[1..^1], token => (token.Kind, token.Word, token.Start - shift, token.End - shift));
    }

    [Fact]
    public void A_word_is_one_spelling_whatever_its_length_and_place()
    {
        var names = Enumerable.Range(1, 40).SelectMany(length => "xyéŁ".Select(last => new string('A', length - 1) + last)).ToList();
        var words = new Lexer().Tokenize(string.Join(' ', [.. names, .. Enumerable.Reverse(names)]))[1..^1].Select(token => token.Word);

        Assert.Equal(names.Count, words.Distinct().Count());
        Assert.Equal(words.Reverse(), words);
    }

    [Fact]
    public void Each_named_word_has_its_spelling()
    {
        foreach (var word in Enum.GetValues<Word>().Skip(1))
            Assert.Equal(word, KnownWords.Find(System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(word.ToString())));
    }

    [Theory]
    [InlineData("a<b>c", "a ⟨ b ⟩ c")]
    [InlineData("a<b||c>d", "a < b || c > d")]
    [InlineData("a<(b||c)>d", "a ⟨ ( b || c ) ⟩ d")]
    [InlineData("a<b<c>>=d", "a ⟨ b ⟨ c ⟩ ⟩ = d")]
    [InlineData("a<b<<c>()", "a ⟨ b << c ⟩ ( )")]
    [InlineData("a<(b>>c)>", "a ⟨ ( b >> c ) ⟩")]
    [InlineData("a<b<=c>", "a ⟨ b <= c ⟩")]
    [InlineData("a<b::c>", "a ⟨ b :: c ⟩")]
    [InlineData("a<b:c>d", "a < b : c > d")]
    [InlineData("a[b<c]>d", "a [ b < c ] > d")]
    [InlineData("1<a>b", "1 < a > b")]
    [InlineData("true<a>b", "true < a > b")]
    [InlineData("a/**/<b/*>*/;>", "a < b ; >")]
    [InlineData("a--b", "a - - b")]
    [InlineData("a--/**/;", "a -- ;")]
    public void Template_lists_are_discovered_as_WGSL_says(string source, string expected)
    {
        var tokens = new Lexer().Tokenize(source)[1..^1].Select(token => token.Kind switch
        {
            TokenKind.TemplateStart => "⟨",
            TokenKind.TemplateEnd => "⟩",
            _ => source[token.Start..token.End],
        });
        Assert.Equal(expected, string.Join(' ', tokens));
    }

    [Theory]
    [InlineData(true, "0 0i 0u 12 0x1F 0X1fu 0f 1h 1. .5 01.5 1.5f 1e3 00e+1h 1.e-3f 0x.8 0x1. 0x1.f 0x1p2 0x1.8P-1h 1li 1lu 1.5lf")]
    [InlineData(false, "00 01 01f 0x 0x. 1.5u 1e 1e+ 0x1h 0x1.0h 1ii 1lh 1l 1_000 0b1")]
    public void Numbers_are_those_of_WGSL_and_wgpu(bool valid, string literals) => Assert.All(
        literals.Split(' '), literal => Assert.Equal(valid, new Lexer().Tokenize(literal) is [_, { Kind: TokenKind.Number }, _]));
}
