using System.Text.Json;

namespace Wesl.Tests;

public class SourceMapTests
{
    private const string Sources = """
        const k = 1.0;
        @vertex fn vs() -> @builtin(position) vec4f {
          @if(NEVER) let gone = 1;
          return vec4f(package::fog::amount(), k, 0, 1);
        }
        --- fog
        const k = 2.0;
        @attribute var density: f32;
        fn amount() -> f32 { return k * density; }
        """;

    [Theory]
    [InlineData("return vec4f", "package::main:4:3")]
    [InlineData("amount(),", "package::main:4:16")]
    [InlineData("k, 0", "package::main:4:40")]
    [InlineData("k0 * ", "package::fog:3:29")]
    [InlineData("* density", "package::fog:3:31")]
    [InlineData("@location(0)", "package::fog:2:16")]
    [InlineData("density = ", "package::fog:2:16")]
    [InlineData("struct VertexInput", "package::main:2:12")]
    [InlineData("// ----", null)]
    public void A_place_in_the_output_leads_to_its_source(string text, string? expected)
    {
        var shader = new Fixture(Sources).Link();
        var offset = shader.Wgsl.IndexOf(text, StringComparison.Ordinal);
        var lines = shader.Wgsl[..offset].Split('\n');

        Assert.Equal(expected, shader.SourceMap.Find(offset)?.ToString());
        Assert.Equal(expected, shader.SourceMap.Find(lines.Length, lines[^1].Length + 1)?.ToString());
    }

    [Fact]
    public void A_place_outside_the_output_has_no_source()
    {
        var map = new Fixture(Sources).Link().SourceMap;
        Assert.All(
            new[] { map.Find(-1), map.Find(100_000), map.Find(0, 1), map.Find(1, 0), map.Find(1, 500), map.Find(500, 1) }, Assert.Null);
    }

    [Theory]
    [InlineData("")]
    [InlineData("$ --minify\n")]
    public void The_version_3_map_agrees_with_the_lookup(string options)
    {
        var shader = new Fixture(options + Sources).Link();
        using var json = JsonDocument.Parse(shader.SourceMap.ToJson("out.wgsl", name => name + ".wesl"));
        var sources = json.RootElement.GetProperty("sources").EnumerateArray().Select(source => source.GetString()).ToList();
        Assert.Equal(["package::main.wesl", "package::fog.wesl"], sources);
        Assert.Equal(3, json.RootElement.GetProperty("version").GetInt32());

        int[] position = [0, 0, 0, 0];
        var count = 0;
        foreach (var (line, segments) in json.RootElement.GetProperty("mappings").ToString().Split(';').Index())
        {
            position[0] = 0;
            foreach (var segment in segments.Split(',', StringSplitOptions.RemoveEmptyEntries))
            {
                position = [.. position.Zip(Decode(segment), (sum, difference) => sum + difference)];
                var found = shader.SourceMap.Find(line + 1, position[0] + 1);
                Assert.Equal((sources[position[1]], position[2] + 1, position[3] + 1),
                    (found?.File + ".wesl", found?.Line ?? 0, found?.Column ?? 0));
                count++;
            }
        }
        Assert.InRange(count, 60, 200);
    }

    private static IEnumerable<int> Decode(string segment)
    {
        var (value, shift) = (0, 0);
        foreach (var digit in segment.Select(c => Convert.FromBase64String($"AAA{c}")[2]))
        {
            (value, shift) = (value | (digit & 31) << shift, shift + 5);
            if (digit >= 32)
                continue;
            yield return (value & 1) == 0 ? value >> 1 : -(value >> 1);
            (value, shift) = (0, 0);
        }
    }
}
