using System.Text.RegularExpressions;

namespace Wesl.Tests.Properties;

/// <summary>One change to a source. Any numbers will do: they are taken modulo what there is to choose from.</summary>
internal readonly record struct Edit(int Kind, int Place, int Choice);

/// <summary>Changes sources token by token, so that many mutants get past the parser.</summary>
/// <param name="words">What may be written in place of a token, or before one.</param>
/// <param name="lines">What may be written between two lines.</param>
internal sealed partial class Mutator(string[] words, string[] lines)
{
    private const int Kinds = 13;

    private static readonly string[] s_numbers =
    [
        "0", "1", "2", "3", "15", "16", "64", "-1", "0u", "1i", "0.5", "1h", "65536", "2147483647", "4294967295", "9223372036854775807",
        "1e38", "1e400", "0x1p-4", "0x", "01", "1.", ".5e", "(1 << 31)", "(1 / 0)",
    ];

    public string Apply(string text, IEnumerable<Edit> edits) => edits.Aggregate(text, Apply);

    // A module's header is one token, so that only a whole one is copied or lost.
    [GeneratedRegex(@"\n--- [^\n]*\n|\s*(?://[^\n]*|@?\w+(?:\.\d\w*)?|::|->|\S)|\s+")]
    private static partial Regex Token();

    private static bool IsName(string token) => token.TrimStart() is [var first, ..] && (char.IsLetter(first) || first == '_');

    private static T Pick<T>(IReadOnlyList<T> items, int choice) => items[choice % items.Count];

    /// <summary>The first index from <paramref name="start"/>, wrapping round, that fits. With none, the start.</summary>
    private static int Next(List<string> tokens, int start, Func<int, bool> fits) =>
        Enumerable.Range(start, tokens.Count).Select(index => index % tokens.Count).FirstOrDefault(fits, start % tokens.Count);

    /// <summary>The length of the statement or declaration that starts at an index.</summary>
    private static int StatementLength(List<string> tokens, int start)
    {
        var (end, depth) = (start, 0);
        while (end < tokens.Count && !(depth == 0 && tokens[end].EndsWith('}')))
        {
            var last = tokens[end++][^1];
            depth += last == '{' ? 1 : last == '}' ? -1 : 0;
            if (depth == 0 && last is ';' or '}')
                break;
        }
        return end - start;
    }

    private string Apply(string text, Edit edit)
    {
        List<string> tokens = [.. Token().Matches(text).Select(match => match.Value)];
        if (tokens.Count == 0)
            return Pick(lines, edit.Choice);

        var at = edit.Place % tokens.Count;
        var name = NameFrom(at);
        var statement = StatementFrom(at);
        switch (edit.Kind % Kinds)
        {
            case 0:
                tokens.RemoveAt(at);
                break;
            case 1:
                tokens[at] = " " + Pick(words, edit.Choice);
                break;
            case 2:
                tokens.Insert(at, $" {Pick(words, edit.Choice)} ");
                break;
            case 3:
                tokens.Insert(at, Pick(tokens, edit.Choice));
                break;
            case 4:
                tokens[name] = " " + tokens[NameFrom(edit.Choice)].Trim();
                break;
            case 5:
                Rename(tokens[name].Trim(), tokens[NameFrom(edit.Choice)].Trim());
                break;
            case 6:
                Rename(tokens[name].Trim(), Pick(words, edit.Choice));
                break;
            case 7:
                var number = Next(tokens, at, index => tokens[index].TrimStart() is [>= '0' and <= '9', ..]);
                tokens[number] = " " + Pick(s_numbers, edit.Choice);
                break;
            case 8:
                tokens.RemoveRange(statement, StatementLength(tokens, statement));
                break;
            case 9:
                var copied = StatementFrom(edit.Choice);
                tokens.InsertRange(statement, tokens.GetRange(copied, StatementLength(tokens, copied)));
                break;
            case 10:
                tokens.Insert(statement, $"\n{Pick(lines, edit.Choice)}\n");
                break;
            case 11:
                tokens.Insert(statement, $" {Pick(words, edit.Choice)} ");
                break;
            default:
                tokens.Insert(statement + StatementLength(tokens, statement), " }");
                tokens.Insert(statement, $" {Pick(words, edit.Choice)} {{ ");
                break;
        }
        return string.Concat(tokens);

        int NameFrom(int start) => Next(tokens, start, index => IsName(tokens[index]));

        int StatementFrom(int start) => Next(tokens, start, index => index == 0 || tokens[index - 1][^1] is ';' or '{' or '}' or '\n');

        void Rename(string old, string fresh) =>
            tokens = tokens.ConvertAll(token =>
                token.Trim() == old && old.Length > 0 ? token[..^token.TrimStart().Length] + fresh : token);
    }
}
