using System.Text.RegularExpressions;

namespace Wesl.Tests.Properties;

/// <summary>The repository's own sources as fixture texts, and the words that mutations add to them.</summary>
internal static class Corpus
{
    public static string[] WgslWords { get; } =
    [
        .. "fn var let const override alias struct return if else loop for while switch case default".Split(' '),
        .. "break continue continuing discard const_assert enable requires diagnostic".Split(' '),
        .. "true false _ __a self f32 u32 i32 bool vec4f vec3 mat2x2f array ptr".Split(' '),
        .. "min sin sampler texture_2d<f32> array<f32,2> atomic<u32> function private uniform storage read_write position".Split(' '),
        .. "( ) [ ] { } < > << >> >= >>= <= == != = += ++ -- - + * / % & && | || ^ ! ~ , ; : . -> @ /* */ // é 𐐀".Split(' '),
        .. "@vertex @fragment @compute @must_use @location(0) @builtin(position) @align(32) @size(64) @id(1)".Split(' '),
        "@interpolate(flat)",
    ];

    public static string[] Words { get; } =
    [
        .. WgslWords,
        .. "import as public package super package:: super:: :: constants::N package::a:: auto a b a0 f main <T> <f32> T".Split(' '),
        .. "VertexInput VertexOutput FragmentInput input output result @location(auto) @binding(auto) @group(0) @hook".Split(' '),
        .. "@inject(f) @attribute @varying @step(instance) @format(unorm8x4) @stream(s) @blend_src(1) @test @module".Split(' '),
        .. "@if(A) @if(!A) @if(true) @if(false) @if(A&&B) @elif(B) @elif(true) @else @if(A) @if(true) @if(false) @else".Split(' '),
    ];

    public static string[] Fixtures { get; } = [.. CaseTexts(), .. Folders("examples"), .. Folders("modules")];

    public static Mutator Mutator { get; } = new(Words, [.. Fixtures.SelectMany(text => text.Split('\n')).Where(IsWholeLine).Distinct()]);

    /// <summary>Mutates a fixture's modules, and keeps its options.</summary>
    public static string Mutate(string fixture, IEnumerable<Edit> edits)
    {
        var start = fixture.StartsWith('$') ? fixture.IndexOf('\n', StringComparison.Ordinal) + 1 : 0;
        return fixture[..start] + Mutator.Apply(fixture[start..], edits);
    }

    public static bool IsWholeLine(string line) => line is [.., ';' or '}'] && line.AsSpan().Count('{') == line.AsSpan().Count('}');

    private static IEnumerable<string> CaseTexts() => CaseFile.Names
        .SelectMany(name => ("\n" + File.ReadAllText(Path.Combine(CaseFile.Folder, $"{name}.cases"))).Split("\n=== ")[1..])
        .Select(block => block.TrimEnd().Split('\n', 2)[1]);

    private static IEnumerable<string> Folders(string top) =>
        Directory.GetFiles(Path.Combine(Fixture.RepositoryRoot, top), "*.wesl", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal).Select(WithNeighbours);

    /// <summary>A file as the root, with the modules beside it that it needs.</summary>
    private static string WithNeighbours(string root)
    {
        var text = File.ReadAllText(root);
        var others = Directory.GetFiles(Path.GetDirectoryName(root)!, "*.wesl")
            .Where(file => file != root).Order(StringComparer.Ordinal).ToList();
        while (others.Find(file => IsImported(Path.GetFileNameWithoutExtension(file))) is { } used)
        {
            others.Remove(used);
            text += $"\n--- {Path.GetFileNameWithoutExtension(used)}\n{File.ReadAllText(used)}";
        }
        return text;

        bool IsImported(string name) => Regex.IsMatch(text, $@"(package|super)::(\{{[^;]*)?\b{name}\b");
    }
}
