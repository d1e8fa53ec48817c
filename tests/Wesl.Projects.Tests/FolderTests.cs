using System.Text;

namespace Wesl.Projects.Tests;

public class FolderTests
{
    [Fact]
    public void A_wesl_file_hides_a_wgsl_file_which_can_still_be_a_root()
    {
        using var folder = new TempFolder("""
            --- main.wesl
            const x = package::a::k + package::deep::b::j;
            --- a.wesl
            const k = 111;
            --- a.wgsl
            const k = 222;
            --- deep/b.wgsl
            const j = 333;
            """);
        Assert.Equal((1, 0, 1), (folder.Link().Occurrences("111"), folder.Link().Occurrences("222"), folder.Link().Occurrences("333")));
        Assert.Contains("222", folder.Link("a.wgsl").Wgsl);
    }

    [Theory]
    [InlineData("pbr.frag.wgsl")]
    [InlineData("my-shader.wesl")]
    [InlineData("2 d.txt")]
    [InlineData("bare")]
    [InlineData("package.wesl")]
    public void Any_file_can_be_a_root(string name)
    {
        using var folder = new TempFolder($"--- {name}\nconst x = package::a::k;\n--- a.wesl\nconst k = 111;");
        Assert.Contains("111", folder.Link(name).Wgsl);
    }

    [Fact]
    public void A_root_outside_the_root_folder_hides_no_module_of_its_name()
    {
        using var folder = new TempFolder("--- main.wesl\nconst x = package::main::k;\n--- lib/main.wesl\nconst k = 111;");
        Assert.Contains("111", folder.Link(options: new() { Root = folder["lib"] }).Wgsl);
    }

    [Theory]
    [InlineData("Fog/light.wesl", "'Fog' differs only in letter case")]
    [InlineData("fog/Light.wesl", "'Light.wesl' differs only in letter case")]
    [InlineData("fog/light.WESL", "'light.WESL' differs only in letter case")]
    [InlineData("fog/lihgt.wesl", "did you mean 'lihgt'?")]
    public void A_missing_module_says_what_is_close(string file, string note)
    {
        using var folder = new TempFolder($"--- main.wesl\nconst x = package::fog::light::k;\n--- {file}\nconst k = 1;");
        Assert.Contains(note, folder.Refuse().Message);
    }

    [Fact]
    public void Files_that_are_not_reached_are_not_read()
    {
        using var folder = new TempFolder("""
            --- wesl.toml
            root = "."
            [dependencies]
            broken = { path = "broken" }
            absent = { path = "absent" }
            good = { path = "good" }
            --- main.wesl
            const x = good::a::k;
            --- good/a.wesl
            const k = 1;
            --- good/unused.wesl
            --- unused.wesl
            --- broken/wesl.toml
            = = =
            """);
        var project = ShaderProject.Open(folder.Root);
        project.LinkFile(folder["main.wesl"]);
        Assert.Equal([folder["good/a.wesl"], folder["main.wesl"], folder["wesl.toml"]],
            project.Modules.Inputs().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Lib_is_the_package_module_unless_strict()
    {
        using var folder = new TempFolder("--- main.wesl\nconst x = kit::k;\n--- kit/lib.wgsl\npublic const k = 111;");
        Assert.Contains("111", folder.Link(options: folder.With("kit")).Wgsl);
        Assert.Contains("lib", folder.Refuse(options: folder.With("kit") with { Strict = true }).Message);
        folder.Write("kit/package.wesl", "public const k = 222;");
        Assert.Contains("222", folder.Link(options: folder.With("kit")).Wgsl);
    }

    [Fact]
    public void Lib_is_one_module_under_both_its_names()
    {
        using var folder = new TempFolder("--- main.wesl\nfn f() { kit::n = kit::lib::n; }\n--- kit/lib.wesl\nvar<private> n: u32;");
        Assert.Equal(1, folder.Link(options: folder.With("kit")).Occurrences("var<private>"));
    }

    [Fact]
    public void In_options_package_means_the_package_of_the_root()
    {
        using var folder = new TempFolder("--- kit/main.wesl\nconst a = 111;\nconst b = 222;\nconst x = a;");
        var project = ShaderProject.Open(folder["kit/main.wesl"], folder.With("kit"));
        Assert.Equal("kit::main", project.GetModulePath(folder["kit/main.wesl"]));
        var options = new LinkOptions { Replacements = new Dictionary<string, string> { ["package::main::a"] = "package::main::b" } };
        Assert.Contains("x = b", project.LinkFile(folder["kit/main.wesl"], options).Wgsl);
    }

    [Fact]
    public void Stdlib_needs_no_setup_and_gives_way_to_a_package_of_its_name()
    {
        using var folder = new TempFolder("""
            --- main.wesl
            fn f() -> vec2f { return stdlib::fullscreen::uv(0u); }
            --- stdlib/fullscreen.wesl
            fn uv(i: u32) -> vec2f { return vec2f(111); }
            """);
        Assert.Contains("vertex_index", folder.Link().Wgsl);
        Assert.Contains("111", folder.Link(options: folder.With("stdlib")).Wgsl);
    }

    [Fact]
    public void Modules_that_the_host_registers_can_be_imported()
    {
        using var folder = new TempFolder("--- main.wesl\nconst x = engine::view::k;");
        var linker = new Linker();
        linker.AddProvider(ShaderProject.Open(folder.Root));
        linker.AddModule("engine::view", "const k = 111;");
        Assert.Contains("111", linker.Link("package::main").Wgsl);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("latin1", "\r")]
    public void Shaders_and_manifests_read_the_same_however_they_were_saved(string encodingName, string lineEnd)
    {
        using var folder = new TempFolder("""
            --- wesl.toml
            # café
            root = "src"
            [link]
            constants = { K = 111 }
            --- src/main.wesl
            // naïve
            const x = constants::K;
            """);
        var clean = folder.Link("src/main.wesl").Wgsl;
        var encoding = Encoding.GetEncoding(encodingName);
        var manifest = folder.Read("wesl.toml");
        Save("wesl.toml", manifest);
        Save("src/main.wesl", folder.Read("src/main.wesl"));
        Assert.Equal(clean, folder.Link("src/main.wesl").Wgsl);
        Save("wesl.toml", manifest + "minify = 3\n");
        Assert.Equal(5, folder.Refuse("src/main.wesl").Diagnostics[0].Location!.Line);

        void Save(string name, string text) =>
            folder.Write(name, [.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))]);
    }

    [Fact]
    public void Binary_and_huge_files_are_refused()
    {
        using var folder = new TempFolder("--- main.wesl\nconst x = package::a::k;");
        folder.Write("a.wesl", [0x89, (byte)'P', (byte)'N', (byte)'G', 0, 0, 0, 13]);
        Assert.Equal("binary_file", folder.Refuse().Diagnostics[0].Code);
        using (var file = File.OpenWrite(folder["a.wesl"]))
            file.SetLength(30_000_000);
        Assert.Equal("file_too_large", folder.Refuse().Diagnostics[0].Code);
    }

    [UnixFact]
    public void Symbolic_links_work_inside_a_package_but_do_not_lead_out_or_round()
    {
        using var folder = new TempFolder("""
            --- app/main.wesl
            const x = package::link::k;
            --- app/real.wesl
            const k = 111;
            --- secret.wesl
            const k = 222;
            """);
        File.CreateSymbolicLink(folder["app/link.wesl"], "real.wesl");
        Assert.Contains("111", folder.Link("app/main.wesl").Wgsl);
        foreach (var (target, code) in new[] { ("../secret.wesl", "outside_package"), ("link.wesl", "unreadable_file") })
        {
            File.Delete(folder["app/link.wesl"]);
            File.CreateSymbolicLink(folder["app/link.wesl"], target);
            Assert.Equal(code, folder.Refuse("app/main.wesl").Diagnostics[0].Code);
        }
    }

    [UnixFact]
    public void A_linked_folder_neither_leads_out_nor_traps_a_walk()
    {
        using var folder = new TempFolder("--- app/main.wesl\nconst x = package::up::secret::k;\n--- secret.wesl\nconst k = 1;");
        Directory.CreateSymbolicLink(folder["app/up"], "..");
        Assert.Equal("outside_package", folder.Refuse("app/main.wesl").Diagnostics[0].Code);
        Assert.Equal(["package::main"], ShaderProject.Open(folder["app"]).FindModules());
    }

    [Fact]
    public void Each_stream_is_linked_afresh_and_then_forgotten()
    {
        using var folder = new TempFolder("--- a.wesl\nconst k = 1;");
        var project = ShaderProject.Open(folder.Root);
        Assert.Contains("first", project.LinkStream(new MemoryStream("const first = package::a::k;"u8.ToArray()), "one").Wgsl);
        Assert.Contains("second", project.LinkStream(new MemoryStream("const second = 2;"u8.ToArray()), "two").Wgsl);
        Assert.Equal("package::a", Assert.Single(project.Modules.Supplied()).Path);
    }

    [Fact]
    public void A_missing_root_suggests_a_neighbour()
    {
        using var folder = new TempFolder("--- main.wesl");
        Assert.Equal("did you mean 'main.wesl'?", folder.Refuse("mian.wesl").Diagnostics[0].Fix);
    }
}
