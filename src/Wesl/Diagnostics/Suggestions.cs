namespace Wesl.Diagnostics;

/// <summary>Finds the name that an author probably meant.</summary>
internal static class Suggestions
{
    private const int LongestCompared = 64;

    /// <summary>"did you mean …?" for the closest candidate, or null if none is close.</summary>
    public static string? DidYouMean(string written, IEnumerable<string> candidates) =>
        Closest(written, candidates) is { } name ? $"did you mean '{name}'?" : null;

    public static string? Closest(string written, IEnumerable<string> candidates)
    {
        if (written.Length > LongestCompared)
            return null;
        string? best = null;
        var bestDistance = Math.Clamp(written.Length / 3, written.Length > 2 ? 1 : 0, 3);
        foreach (var candidate in candidates)
        {
            if (candidate == written || Math.Abs(candidate.Length - written.Length) > bestDistance)
                continue;
            var distance = Distance(written, candidate);
            // Ties go to the first in ordinal order, so the answer does not depend on the order of registration.
            if (distance < bestDistance || (distance == bestDistance && (best is null || string.CompareOrdinal(candidate, best) < 0)))
                (best, bestDistance) = (candidate, distance);
        }
        return best;
    }

    /// <summary>Edits between two names. Swapping neighbours is one edit, and letter case is free.</summary>
    private static int Distance(string a, string b)
    {
        Span<int> older = stackalloc int[b.Length + 1], previous = stackalloc int[b.Length + 1], row = stackalloc int[b.Length + 1];
        for (var j = 0; j <= b.Length; j++)
            row[j] = j;
        for (var i = 1; i <= a.Length; i++)
        {
            previous.CopyTo(older);
            row.CopyTo(previous);
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (Same(a[i - 1], b[j - 1]) ? 0 : 1));
                if (i > 1 && j > 1 && Same(a[i - 1], b[j - 2]) && Same(a[i - 2], b[j - 1]))
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
            }
        }
        return row[b.Length];

        static bool Same(char x, char y) => char.ToLowerInvariant(x) == char.ToLowerInvariant(y);
    }
}
