using System.Globalization;
using System.Text;

namespace Wesl.Reflection;

/// <summary>Gives out distinct C# names for the members of one type.</summary>
/// <param name="typeName">The type's own name, which C# does not let a member have.</param>
internal sealed class NameScope(string typeName)
{
    private static readonly HashSet<string> Keywords =
    [
        .. ("abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum "
            + "event explicit extension extern false file finally fixed float for foreach goto if implicit in int interface internal is "
            + "lock long namespace new null object operator out override params partial private protected public readonly record ref "
            + "required return sbyte scoped sealed short sizeof stackalloc static string struct switch this throw true try typeof uint "
            + "ulong unchecked unsafe ushort using virtual void volatile while __arglist __makeref __reftype __refvalue").Split(' '),
    ];

    // With each name goes the last number that was added to it. The members of object are taken from the start.
    private readonly Dictionary<string, int> _taken =
        new[] { typeName.TrimStart('@'), "Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString" }
            .Distinct().ToDictionary(name => name, _ => 1);

    /// <summary>A name that the user chose, changed only as far as C# demands.</summary>
    public static string Verbatim(string name)
    {
        var legal = string.Concat(name.TrimStart('@').Select(c => IsPart(c) ? c : '_'));
        return Keywords.Contains(legal) ? "@" + legal : WithLegalStart(legal);
    }

    /// <summary><c>light_count</c> and <c>LIGHT_COUNT</c> as <c>LightCount</c>. No C# keyword starts with a capital.</summary>
    public static string Pascal(string name)
    {
        var shouting = (name.Contains('_') || name.Length > 3) && !name.Any(char.IsLower);
        var (result, atStart) = (new StringBuilder(), true);
        foreach (var rune in name.EnumerateRunes())
        {
            if (rune.Value == '_')
            {
                atStart = true;
                continue;
            }
            if (!rune.IsBmp || !IsPart((char)rune.Value))
                result.Append(CultureInfo.InvariantCulture, $"U{rune.Value:X4}");
            else
                result.Append((char)(atStart ? Rune.ToUpperInvariant(rune) : shouting ? Rune.ToLowerInvariant(rune) : rune).Value);
            atStart = false;
        }
        return WithLegalStart(result.ToString());
    }

    /// <summary>Takes <paramref name="name"/>, or the same with the lowest free number from 2.</summary>
    public string Take(string name)
    {
        var free = name;
        while (!_taken.TryAdd(free, 1))
            free = $"{name}{(char.IsAsciiDigit(name[^1]) ? "_" : "")}{++_taken[name]}";
        return free;
    }

    /// <summary>Takes a C# name for each WGSL name. Those that need no number choose first, so a number never displaces one.</summary>
    public string[] TakeAll(IEnumerable<string> wgslNames)
    {
        var wanted = wgslNames.Select(Pascal).ToArray();
        var got = Array.ConvertAll(wanted, name => _taken.TryAdd(name, 1));
        return [.. wanted.Select((name, i) => got[i] ? name : Take(name))];
    }

    private static string WithLegalStart(string name) =>
        name is [var first, ..] && (first == '_' || char.IsLetter(first)) ? name : "_" + name;

    private static bool IsPart(char c) => char.IsLetterOrDigit(c) || char.GetUnicodeCategory(c) is UnicodeCategory.LetterNumber
        or UnicodeCategory.ConnectorPunctuation or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
