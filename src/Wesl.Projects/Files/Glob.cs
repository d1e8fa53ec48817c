namespace Wesl.Projects.Files;

/// <summary>A pattern of <c>wesl.toml</c>: names, <c>*</c>, <c>?</c>, <c>[a-z]</c> and <c>**/</c>. Letter case always counts.</summary>
internal sealed class Glob(string pattern)
{
    private readonly string[] _parts = Split(pattern);

    /// <summary>Whether the pattern names the path, which has forward slashes, or a folder that holds it.</summary>
    public bool Covers(string path) => Follow(path, orFolderAbove: true)[_parts.Length];

    /// <summary>Whether the pattern names the file. One that ends in a plain name takes all that is in that folder.</summary>
    public bool Includes(string file) =>
        Follow(file, orFolderAbove: _parts is [] || _parts[^1].AsSpan().IndexOfAny("*?[") < 0)[_parts.Length];

    private static string[] Split(string path) => Array.FindAll(path.Split('/', '\\'), part => part is not ("" or "."));

    /// <summary>For each count of the pattern's parts, whether that many match the whole path. This never backtracks.</summary>
    private bool[] Follow(string path, bool orFolderAbove)
    {
        var reached = new bool[_parts.Length + 1];
        reached[0] = true;
        SkipEmptyWildcards(reached);
        foreach (var name in path.Split('/'))
        {
            var next = new bool[reached.Length];
            next[^1] = orFolderAbove && reached[^1];
            for (var i = 0; i < _parts.Length; i++)
            {
                if (reached[i] && _parts[i] == "**")
                    next[i] = true;
                else if (reached[i] && Matches(_parts[i], name))
                    next[i + 1] = true;
            }
            SkipEmptyWildcards(reached = next);
        }
        return reached;
    }

    private void SkipEmptyWildcards(bool[] reached)
    {
        for (var i = 0; i < _parts.Length; i++)
            reached[i + 1] |= reached[i] && _parts[i] == "**";
    }

    private static bool Matches(string part, string name)
    {
        int p = 0, n = 0, star = -1, resume = 0;
        while (n < name.Length)
        {
            if (p < part.Length && part[p] == '*')
                (star, resume) = (++p, n);
            else if (p < part.Length && MatchOne(part.AsSpan(p), name[n]) is var width and > 0)
                (p, n) = (p + width, n + (part[p] == '?' && char.IsSurrogatePair(name, n) ? 2 : 1));
            else if (star >= 0)
                (p, n) = (star, ++resume);
            else
                return false;
        }
        return !part.AsSpan(p).ContainsAnyExcept('*');
    }

    /// <summary>How much of the pattern one character uses up, or 0 if it does not match.</summary>
    private static int MatchOne(ReadOnlySpan<char> part, char c)
    {
        if (part[0] != '[' || part.IndexOf(']') is not (var end and > 1))
            return part[0] == '?' || part[0] == c ? 1 : 0;
        var negated = part[1] is '!' or '^';
        var found = false;
        for (var i = negated ? 2 : 1; i < end; i++)
        {
            var isRange = i + 2 < end && part[i + 1] == '-';
            found |= isRange ? part[i] <= c && c <= part[i + 2] : part[i] == c;
            i += isRange ? 2 : 0;
        }
        return found != negated ? end + 1 : 0;
    }
}
