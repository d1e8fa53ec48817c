using System.Text.Json;
using Wesl.Projects;

namespace Wesl.Cli.Tests;

public class DiagnosticTests
{
    private const string Broken = "--- main.wesl\nconst size = 1;\nconst x = szie;\nconst y = other;";

    [Theory]
    [InlineData("link")]
    [InlineData("check")]
    public void Json_is_one_array_and_nothing_else(string command)
    {
        using var folder = new TempFolder(Broken);
        var run = Run.In(folder, $"{command} ~/main.wesl --diagnostics json");
        using var json = JsonDocument.Parse(run.Error);
        var first = json.RootElement[0];
        Assert.Equal((1, 2), (run.Status, json.RootElement.GetArrayLength()));
        Assert.Equal(("unknown_name", folder["main.wesl"]),
            (first.GetProperty("code").GetString(), first.GetProperty("file").GetString()));
        Assert.Equal((2, 11, 4),
            (first.GetProperty("line").GetInt32(), first.GetProperty("column").GetInt32(), first.GetProperty("length").GetInt32()));
        Assert.Contains("size", first.GetProperty("fix").GetString());

        folder.Write("main.wesl", "const x = 1;");
        Assert.Equal("[]\n", Run.In(folder, $"{command} ~/main.wesl --diagnostics json").Error);
    }

    [Fact]
    public void MSBuild_gets_one_line_for_each()
    {
        using var folder = new TempFolder(Broken);
        Assert.Collection(Run.In(folder, "check ~ --diagnostics msbuild").Error.TrimEnd().Split('\n'),
            line => Assert.StartsWith($"{folder["main.wesl"]}(2,11): error unknown_name: ", line),
            line => Assert.StartsWith($"{folder["main.wesl"]}(3,11): error unknown_name: ", line));
    }

    [Fact]
    public void Text_in_a_message_cannot_forge_a_line_of_the_build_log() => Assert.Equal("wesl: warning a: b c: error d: e",
        DiagnosticReport.ToMSBuild(new(DiagnosticSeverity.Warning, "a", "b\nc: error d:\u2028e")));

    [Theory]
    [InlineData("", false, false)]
    [InlineData("--color always", false, true)]
    [InlineData("--color never", true, false)]
    public void Colour_is_for_terminals_unless_asked(string option, bool isInteractive, bool hasColor)
    {
        using var folder = new TempFolder(Broken);
        Assert.Equal(hasColor, Run.In(folder, $"link ~/main.wesl {option}", isInteractive: isInteractive).Error.Contains('\e'));
    }

    [Fact]
    public void A_failed_run_touches_no_output()
    {
        using var folder = new TempFolder($"{Broken}\n--- out.wgsl\nold");
        Assert.Equal(1, Run.In(folder, "link ~/main.wesl -o ~/out.wgsl --reflect ~/out.json").Status);
        Assert.Equal(["main.wesl", "out.wgsl"], folder.List());
        Assert.Equal("old\n", folder.Read("out.wgsl"));
    }
}
