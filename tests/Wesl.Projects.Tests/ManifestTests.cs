using Wesl.Projects.Files;
using Wesl.Projects.Manifests;

namespace Wesl.Projects.Tests;

public class ManifestTests
{
    private const string Full = """
        edition = "unstable_2025"
        include = ["shaders/**/*.w[eg]sl"]
        [variants.low]
        conditions = ["FOG"]
        constants = { N = 0x10, SCALE = 1_000.0 }
        plugins = ["package::b"]
        [link]
        conditions.SHADOWS = true
        constants = { N = 2, ON = true, V = "vec2f(1, 2)" }
        plugins = ["package::a"]
        bind = { "package::view::camera" = "1:2" }
        mangle = "underscore"
        [dependencies]
        kit = { path = "../kit" }
        """;

    [Fact]
    public void A_variant_adds_to_the_link_table_wherever_that_stands()
    {
        var options = Assert.Single(Parse(Full).Variants).Options;
        Assert.Equal(new Dictionary<string, bool> { ["SHADOWS"] = true, ["FOG"] = true }, options.Conditions);
        Assert.Equal(new Dictionary<string, string> { ["N"] = "16", ["SCALE"] = "1000.0", ["ON"] = "true", ["V"] = "vec2f(1, 2)" },
            options.Constants);
        Assert.Equal(["package::a", "package::b"], options.Plugins);
        Assert.Equal((new BindingSlot(1, 2), Mangling.Underscore), (options.Bindings["package::view::camera"], options.Mangling));
    }

    [Theory]
    [InlineData("edition = \"1999\"", 1, "'edition'")]
    [InlineData("\nroot = 3", 2, "'root' must be a string")]
    [InlineData("root = \"/etc\"", 1, "not absolute")]
    [InlineData("root = 'C:\\shaders'", 1, "not absolute")]
    [InlineData("include = [\n\"a\",\n4]", 3, "'include'")]
    [InlineData("package-manager = \"pip\"", 1, "'package-manager'")]
    [InlineData("dependencies = \"all\"", 1, "'dependencies'")]
    [InlineData("[dependencies]\nkit = \"1.0\"", 2, "'dependencies.kit' must be a table")]
    [InlineData("[dependencies]\nmy-kit = {}", 2, "my_kit = { package = \"my-kit\" }")]
    [InlineData("[dependencies.kit]\n\npth = \"a\"", 3, "did you mean 'path'?")]
    [InlineData("[dependencies]\nkit = { path = \"a\", package = \"b\" }", 2, "both")]
    [InlineData("[dependencies]\nkit = { package = \"../../secret\" }", 2, "'dependencies.kit.package'")]
    [InlineData("[variants.\"../up\"]", 1, "letters, digits")]
    [InlineData("[variants.low]\n[variants.Low]", 2, "letter case")]
    [InlineData("[variants.low]\nconditions = { A = 1 }", 2, "'variants.low.conditions.A' must be true or false")]
    [InlineData("[[variants]]\nname = \"low\"", 1, "'variants' must be a table")]
    [InlineData("[link]\nconstants = { A = nan }", 2, "finite")]
    [InlineData("root = \"a\"\nroot = \"b\"", 2, "root")]
    [InlineData("root = \"a\\", 1, "invalid TOML")]
    [InlineData("# fine\nroot = \"open", 2, "invalid TOML")]
    public void A_fault_names_its_line_and_field(string text, int line, string message)
    {
        var error = Assert.Throws<WeslException>(() => Parse(text)).Diagnostics[0];
        Assert.Equal(("invalid_manifest", "wesl.toml", line), (error.Code, error.Location!.File, error.Location.Line));
        Assert.Contains(message, error.ToString());
    }

    [Fact]
    public void Every_bad_field_is_reported_in_one_run() =>
        Assert.Equal(3, Assert.Throws<WeslException>(() => Parse("edition = 1\nroot = 2\n[link]\nminfy = true")).Diagnostics.Count);

    [Fact]
    public void A_misspelt_field_is_a_warning_and_a_table_of_another_tool_is_not() =>
        Assert.Equal("did you mean 'root'?", Assert.Single(Parse("rot = \"a\"\n[formatter]\nwidth = 3").Warnings).Fix);

    [Theory]
    [InlineData("[")]
    [InlineData("{a=")]
    public void Deep_nesting_is_an_error_and_not_a_stack_overflow(string opener) =>
        Assert.Throws<WeslException>(() => Parse("x = " + string.Concat(Enumerable.Repeat(opener, 100_000))));

    [Fact]
    public void Any_damage_gives_a_manifest_or_diagnostics() =>
        Damage.Of(Full).Check(2000, text => Assert.True(Record.Exception(() => Parse(text)) is null or WeslException, text));

    [Theory]
    [InlineData("shaders/**/*.wesl", "shaders/a.wesl", true)]
    [InlineData("./shaders/**/*.wesl", "shaders/x/y/a.wesl", true)]
    [InlineData("shaders/*.wesl", "shaders/x/a.wesl", false)]
    [InlineData("shaders/*", "shaders/x/a.wesl", false)]
    [InlineData("shaders", "shaders/x/a.wgsl", true)]
    [InlineData("**/test", "a/test/b/c.wesl", true)]
    [InlineData("**/test", "a/testing/c.wesl", false)]
    [InlineData("a?.wesl", "ab.wesl", true)]
    [InlineData("a?.wesl", "a.wesl", false)]
    [InlineData("*.w[eg]sl", "a.wgsl", true)]
    [InlineData("[!a-c]*.wesl", "b1.wesl", false)]
    [InlineData("*.wesl", "a.WESL", false)]
    [InlineData("../lib/**", "../lib/x/a.wesl", true)]
    public void Globs_follow_the_specification(string pattern, string file, bool matches) =>
        Assert.Equal(matches, new Glob(pattern).Includes(file));

    [Theory]
    [InlineData("test::a", "'exclude'")]
    [InlineData("old", "'include'")]
    [InlineData("inner::b", "belongs to the project of")]
    public void What_the_manifest_leaves_out_is_neither_listed_nor_imported(string module, string note)
    {
        using var folder = new TempFolder($"""
            --- wesl.toml
            include = ["**/*.wesl"]
            exclude = ["**/test"]
            --- shaders/main.wesl
            const x = package::{module}::k;
            --- shaders/test/a.wesl
            const k = 1;
            --- shaders/old.wgsl
            const k = 1;
            --- shaders/inner/wesl.toml
            --- shaders/inner/b.wesl
            const k = 1;
            """);
        Assert.Equal(["package::main"], ShaderProject.Open(folder.Root).FindModules());
        Assert.Contains(note, folder.Refuse("shaders/main.wesl").Message);
    }

    [Fact]
    public void A_file_outside_the_manifests_root_has_its_own_folder_as_root()
    {
        using var folder = new TempFolder("--- wesl.toml\n--- shaders/deep/a.wesl\n--- tools/b.wesl");
        Assert.Equal(folder["shaders"], ShaderProject.Open(folder["shaders/deep/a.wesl"]).Root);
        Assert.Equal(folder["tools"], ShaderProject.Open(folder["tools/b.wesl"]).Root);
    }

    private static Manifest Parse(string text) => Manifest.Parse(new(text, "wesl.toml"), Path.GetTempPath());
}
