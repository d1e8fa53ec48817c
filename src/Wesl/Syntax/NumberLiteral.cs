namespace Wesl.Syntax;

/// <summary>Finds the extent of a numeric literal.</summary>
internal static class NumberLiteral
{
    /// <summary>The end of the longest literal at <paramref name="start"/>, which is a digit, or a point before one.</summary>
    public static int Scan(string text, int start)
    {
        var hex = text[start] == '0' && Lower(text, start + 1) == 'x';
        var digits = hex ? start + 2 : start;
        var at = SkipDigits(text, digits, hex);
        var wholeEnd = at;
        if (At(text, at) == '.')
            at = SkipDigits(text, at + 1, hex);
        if (wholeEnd == digits && at <= digits + 1)
            return start + 1;

        var hasExponent = false;
        if (Lower(text, at) == (hex ? 'p' : 'e'))
        {
            var exponent = At(text, at + 1) is '+' or '-' ? at + 2 : at + 1;
            hasExponent = char.IsAsciiDigit(At(text, exponent));
            if (hasExponent)
                at = SkipDigits(text, exponent, hex: false);
        }

        var isWhole = at == wholeEnd;
        if (isWhole && !hex && text[start] == '0' && at > start + 1)
            return start + 1;

        var suffix = At(text, at) == 'l' ? at + 1 : at;
        var fits = At(text, suffix) switch
        {
            'i' or 'u' => isWhole,
            'f' => !hex || hasExponent,
            'h' => suffix == at && (!hex || hasExponent),
            _ => false,
        };
        return fits ? suffix + 1 : at;
    }

    private static int SkipDigits(string text, int at, bool hex)
    {
        while (hex ? char.IsAsciiHexDigit(At(text, at)) : char.IsAsciiDigit(At(text, at)))
            at++;
        return at;
    }

    private static char At(string text, int at) => (uint)at < (uint)text.Length ? text[at] : '\0';

    private static char Lower(string text, int at) => (char)(At(text, at) | 0x20);
}
