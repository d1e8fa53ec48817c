namespace Wesl.Tests;

/// <summary>The files in Cases/. Each holds fixtures under <c>=== title</c> lines.</summary>
internal static class CaseFile
{
    public static string Folder { get; } = Path.Combine(Fixture.RepositoryRoot, "tests", "Wesl.Tests", "Cases");

    public static IEnumerable<string> Names =>
        Directory.GetFiles(Folder, "*.cases").Select(file => Path.GetFileNameWithoutExtension(file)).Order(StringComparer.Ordinal);

    public static IEnumerable<(string Title, Fixture Fixture)> All => Names.SelectMany(Read);

    public static IEnumerable<(string Title, Fixture Fixture)> Read(string name) =>
        ("\n" + File.ReadAllText(Path.Combine(Folder, $"{name}.cases"))).Split("\n=== ")[1..]
            .Select(block => block.TrimEnd().Split('\n', 2))
            .Select(parts => (parts[0], new Fixture(parts[1])));
}
