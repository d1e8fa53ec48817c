using System.Globalization;
using System.Text;

namespace Wesl.Syntax;

/// <summary>WGSL's classes of characters. Identifiers follow Unicode's XID_Start and XID_Continue.</summary>
internal static class Characters
{
    public static bool IsBlank(char c) => c is ' ' or (>= '\t' and <= '\r') or '\u0085' or '\u200E' or '\u200F' or '\u2028' or '\u2029';

    public static bool IsAsciiNamePart(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';

    /// <summary>Whether a character could be inside a name or a number, so that two of them must not be joined.</summary>
    public static bool IsWordLike(char c) => IsAsciiNamePart(c) || (c > 0x7F && !IsBlank(c));

    public static bool IsIdentifier(ReadOnlySpan<char> text) => text is not ([] or "_") && NameLength(text) == text.Length;

    /// <summary>The length of the name at the start of <paramref name="text"/>, or 0.</summary>
    public static int NameLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if (!(rune.Value == '_' || IsStart(rune) || (length > 0 && IsContinuation(rune))))
                break;
            length += rune.Utf16SequenceLength;
        }
        return length;
    }

    private static bool IsStart(Rune rune) => rune.Value switch
    {
        0x1885 or 0x1886 or 0x2118 or 0x212E => true,

        // Letters that would not stay identifiers under NFKC normalisation.
        0x037A or 0x0E33 or 0x0EB3 or 0x2E2F or (>= 0xFC5E and <= 0xFC63) or 0xFDFA or 0xFDFB or 0xFF9E or 0xFF9F => false,
        >= 0xFE70 and <= 0xFE7E when rune.Value % 2 == 0 => false,
        _ => Rune.GetUnicodeCategory(rune) is <= UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber,
    };

    private static bool IsContinuation(Rune rune) =>
        rune.Value is 0x00B7 or 0x0387 or 0x0E33 or 0x0EB3 or (>= 0x1369 and <= 0x1371) or 0x19DA or 0xFF9E or 0xFF9F
        || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
            or UnicodeCategory.DecimalDigitNumber or UnicodeCategory.ConnectorPunctuation;
}
