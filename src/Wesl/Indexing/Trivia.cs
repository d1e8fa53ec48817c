using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Widens spans over the blanks and comments that belong with them, so that the output has no holes.</summary>
internal static class Trivia
{
    public static int SkipBlanks(string text, int at)
    {
        while (at < text.Length && Characters.IsBlank(text[at]))
            at++;
        return at;
    }

    /// <summary>The end of a line comment that follows <paramref name="end"/> on its line, or <paramref name="end"/>.</summary>
    public static int WithTrailingComment(string text, int end)
    {
        var rest = text.AsSpan(end).TrimStart(" \t");
        return !rest.StartsWith("//")
            ? end
            : rest.IndexOfAny(SourceText.LineBreaks) is var found and >= 0 ? text.Length - rest.Length + found : text.Length;
    }

    /// <summary>The start of the line of <paramref name="start"/> if only blanks come before it there, or -1.</summary>
    public static int LineStartBefore(string text, int start) =>
        text.AsSpan(0, start).TrimEnd(" \t") is [.., '\n'] before ? before.Length : -1;

    /// <summary>What to leave out with a node: its whole lines if it has them to itself.</summary>
    public static (int Start, int End) Removal(string text, int start, int end)
    {
        var lineStart = LineStartBefore(text, start);
        var after = text.Length - text.AsSpan(lineStart < 0 ? end : WithTrailingComment(text, end)).TrimStart(" \t").Length;
        return lineStart >= 0 && after < text.Length && text[after] == '\n' ? (lineStart, after + 1) : (start, after);
    }
}
