namespace Wesl.Projects.Building;

/// <summary>Names for generated C# classes.</summary>
internal static class ClassNames
{
    public static string OfShader(string name, string? variant) => Pascal($"{name} {variant} shader");

    /// <summary>Joins the runs of letters and digits in a text, each with a capital.</summary>
    public static string Pascal(string text)
    {
        var name = string.Concat(text.Select((c, i) =>
            !char.IsLetterOrDigit(c) ? "" : i == 0 || !char.IsLetterOrDigit(text[i - 1]) ? $"{char.ToUpperInvariant(c)}" : $"{c}"));
        return name is [var first, ..] && char.IsLetter(first) ? name : "_" + name;
    }
}
