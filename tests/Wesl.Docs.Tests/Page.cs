using System.Text.RegularExpressions;
using Wesl.Tests;

namespace Wesl.Docs.Tests;

/// <summary>A page of the manual, by its path from the repository's root.</summary>
internal sealed partial class Page(string name)
{
    public static IEnumerable<string> Names =>
    [
        "README.md",
        "src/PackageReadme.md",
        .. Directory.GetFiles(Path.Combine(Fixture.RepositoryRoot, "docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}")
        .Order(StringComparer.Ordinal),
    ];

    public string File { get; } = Path.Combine(Fixture.RepositoryRoot, name);

    public string Text => System.IO.File.ReadAllText(File);

    /// <summary>The text outside code.</summary>
    public string Prose => Code().Replace(Text, "");

    /// <summary>The anchors that GitHub gives the headings.</summary>
    public IEnumerable<string> Anchors => Heading().Matches(Fence().Replace(Text, ""))
        .Select(heading =>
            string.Concat(
                heading.Groups[1].Value.ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c is '-' or '_')));

    /// <summary>Fails if the page is not <paramref name="expected"/>. With WESL_UPDATE_DOCS=1, makes it so.</summary>
    public void MustBe(string expected)
    {
        if (Environment.GetEnvironmentVariable("WESL_UPDATE_DOCS") == "1")
            System.IO.File.WriteAllText(File, expected);
        Assert.Equal(expected, Text);
    }

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex("^```.*?^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex("^```.*?^```|`[^`\n]*`", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Code();
}
