using CsCheck;

namespace Wesl.Projects.Tests;

internal static class Damage
{
    /// <summary>A text with a few stretches cut out or replaced by characters that matter to parsers.</summary>
    public static Gen<string> Of(string text) =>
        Gen.Select(Gen.Int[0, text.Length], Gen.Int[0, 6], Gen.String[Gen.Char["\"'`\\{}[]=:,.;/*#$+-\n\r u0x\ud800"], 0, 3]).Array[1, 4]
            .Select(edits => edits.Aggregate(text, (current, edit) =>
            {
                var at = Math.Min(edit.Item1, current.Length);
                return current.Remove(at, Math.Min(edit.Item2, current.Length - at)).Insert(at, edit.Item3);
            }));
}
