using System.Text.Json;

namespace Wesl.Cli.Tests;

public class LinkTests
{
    private const string Project = """
        --- main.wesl
        // A comment.
        @group(0) @binding(auto) var<uniform> tint: vec4f;
        @hook fn shade(c: vec4f) -> vec4f { return c; }
        @vertex fn vs(@location(0) a: vec2f, @location(1) b: vec2f) -> @builtin(position) vec4f { return vec4f(a, b); }
        @fragment fn fs() -> @location(0) vec4f {
            @if(KIT) return tint * kit::k;
            @elif(HOST) return tint * constants::K;
            @elif(DEVICE) return vendor_color();
            @else return shade(tint) * package::util::one;
        }
        --- util.wesl
        const one = 111.0;
        const two = 222.0;
        @inject(shade) fn dim(c: vec4f) -> vec4f { return c * 333.0; }
        --- kit/package.wesl
        const k = 444.0;
        --- wesl.toml
        [variants.host]
        conditions = ["HOST"]
        constants = { K = 555.0 }
        """;

    [Theory]
    [InlineData("", "111.0", "@hook")]
    [InlineData("-D KIT --package kit=~/kit", "444.0", "111.0")]
    [InlineData("-DKIT -D KIT=false", "111.0", "444.0")]
    [InlineData("-D HOST=true --const K=f32(1==1)", "f32(1==1)", "111.0")]
    [InlineData("--variant host", "555.0", "111.0")]
    [InlineData("--variant host --const K=666.0", "666.0", "555.0")]
    [InlineData("-D DEVICE --predeclared vendor_color", "vendor_color()", "111.0")]
    [InlineData("--entry fs", "fn fs", "fn vs")]
    [InlineData("--plugin package::util", "333.0", "@inject")]
    [InlineData("--replace package::util::one=package::util::two", "222.0", "111.0")]
    [InlineData("--bind tint=2:3", "@binding(3)", "@group(0)")]
    [InlineData("--mangle underscore", "package_util_one", "const one")]
    [InlineData("--minify", "fn fs", "comment")]
    public void Each_option_reaches_the_linker(string options, string has, string lacks)
    {
        using var folder = new TempFolder(Project);
        var wgsl = Run.In(folder, $"link ~/main.wesl {options}").Succeeded();
        Assert.Contains(has, wgsl);
        Assert.DoesNotContain(lacks, wgsl);
    }

    [Fact]
    public void Strict_refuses_a_condition_that_is_not_set()
    {
        using var folder = new TempFolder("--- main.wesl\n@if(A) const x = 1;");
        Assert.Equal((0, 1), (Run.In(folder, "link ~/main.wesl").Status, Run.In(folder, "link ~/main.wesl --strict").Status));
    }

    [Fact]
    public void Standard_input_imports_from_the_root_and_has_a_name()
    {
        using var folder = new TempFolder(Project);
        Assert.Contains("111.0", Run.In(folder, "link - --root ~", "const x = super::util::one;").Succeeded());
        Assert.StartsWith("<stdin>:2:11: error", Run.In(folder, "link - --root ~", "\nconst x = nothing;").Error);
    }

    [Fact]
    public void Link_writes_all_its_files_and_agrees_with_reflect()
    {
        using var folder = new TempFolder(Project);
        var run =
            Run.In(folder, "link ~/main.wesl -o ~/out/a.wgsl --reflect ~/out/a.json --source-map ~/out/maps/a.map --depfile ~/out/a.d");
        Assert.Equal(new Run(0, "", ""), run);
        Assert.Equal(Run.In(folder, "link ~/main.wesl").Output, folder.Read("out/a.wgsl"));
        Assert.Equal(Run.In(folder, "reflect ~/main.wesl").Output, folder.Read("out/a.json"));
        Assert.Contains("util.wesl", folder.Read("out/a.d"));
        using var map = JsonDocument.Parse(folder.Read("out/maps/a.map"));
        Assert.Equal("../a.wgsl", map.RootElement.GetProperty("file").GetString());
        Assert.Contains("../../util.wesl", map.RootElement.GetProperty("sources").EnumerateArray().Select(source => source.GetString()));
    }

    [Theory]
    [InlineData("interleaved", 1)]
    [InlineData("separate", 2)]
    public void Reflect_groups_vertex_buffers_as_asked(string mode, int buffers)
    {
        using var folder = new TempFolder(Project);
        using var json = JsonDocument.Parse(Run.In(folder, $"reflect ~/main.wesl --entry vs --vertex-buffers {mode}").Succeeded());
        Assert.Equal(buffers, json.RootElement.GetProperty("entryPoints")[0].GetProperty("vertexBuffers").GetArrayLength());
    }

    [Fact]
    public void The_table_is_not_json()
    {
        using var folder = new TempFolder(Project);
        var table = Run.In(folder, "reflect ~/main.wesl --table").Succeeded();
        Assert.Contains("tint", table);
        Assert.DoesNotContain("\"entryPoints\"", table);
    }

    [Fact]
    public void Generate_names_its_class_after_the_file_and_the_variant()
    {
        using var folder = new TempFolder(Project);
        Assert.Contains("public static partial class MainHostShader",
            Run.In(folder, "generate csharp ~/main.wesl --variant host").Succeeded());
        var code = Run.In(folder, "generate csharp ~/main.wesl --namespace Game --class Lit --internal --no-wgsl").Succeeded();
        Assert.Contains("namespace Game;", code);
        Assert.Contains("internal static partial class Lit", code);
        Assert.DoesNotContain("@fragment", code);
    }
}
