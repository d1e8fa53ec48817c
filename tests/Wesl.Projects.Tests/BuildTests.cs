namespace Wesl.Projects.Tests;

public class BuildTests
{
    private const string Project = """
        --- wesl.toml
        [variants.low]
        [variants.high]
        conditions = ["FINE"]
        --- shaders/a.wesl
        @compute @workgroup_size(package::common::size) fn cs() {}
        --- shaders/post/b c.wesl
        @compute @workgroup_size(1) fn cs() {}
        --- shaders/common.wesl
        @if(FINE) const size = 64; @else const size = 8;
        """;

    [Fact]
    public void Each_root_is_built_in_each_variant_and_only_changes_are_written()
    {
        using var folder = new TempFolder(Project);
        List<(int, int)> progress = [];
        Assert.True(Build(folder, new() { Progress = (done, total) => progress.Add((done, total)) }).Succeeded);
        Assert.Equal([(1, 4), (2, 4), (3, 4), (4, 4)], progress);
        Assert.Equal(["high/a.wgsl", "high/post/b c.wgsl", "low/a.wgsl", "low/post/b c.wgsl"], folder.List("dist"));
        Assert.Contains("64", folder.Read("dist/high/a.wgsl"));

        Assert.Empty(Build(folder).Written);
        folder.Write("shaders/common.wesl", "@if(FINE) const size = 32; @else const size = 8;\n");
        Assert.Equal([folder["dist/high/a.wgsl"]], Build(folder).Written);
    }

    [Fact]
    public void An_error_in_one_variant_names_it_and_nothing_is_written()
    {
        using var folder = new TempFolder(Project);
        folder.Write("shaders/common.wesl", "@if(FINE) const size = nothing; @else const size = 8;");
        Assert.Contains("in the variant high", Assert.Single(Build(folder).Diagnostics).ToString());
        Assert.False(Directory.Exists(folder["dist"]));
        Assert.True(Build(folder, new() { Variants = ["low"] }).Succeeded);
        Assert.Equal("unknown_variant", Assert.Single(Build(folder, new() { Variants = ["lo"] }).Diagnostics).Code);
    }

    [Fact]
    public void A_root_declares_or_re_exports_an_entry_point_or_is_named()
    {
        using var folder = new TempFolder("""
            --- shaders/conditional.wesl
            @if(A) { @compute @workgroup_size(1) fn cs() {} }
            --- shaders/exported.wesl
            public import stdlib::fullscreen::vertex;
            --- shaders/tests.wesl
            @fragment @snapshot fn looks() -> @location(0) vec4f { return vec4f(); }
            @test @compute @workgroup_size(1) fn works() {}
            --- shaders/prelude.wesl
            public import stdlib::fullscreen::uv;
            // @vertex
            --- wesl.toml
            """);
        Assert.Equal(["package::conditional", "package::exported"], ShaderProject.Open(folder.Root).FindRoots());
        folder.Write("wesl.toml", "[build]\nroots = [\"shaders/p*.wesl\"]");
        Assert.Equal(["package::prelude"], ShaderProject.Open(folder.Root).FindRoots());
    }

    [Fact]
    public void Outputs_under_the_root_are_not_taken_for_sources()
    {
        using var folder = new TempFolder($"--- a.wesl\n{Linking.Compute}");
        var options = new BuildOptions { Reflection = true, SourceMaps = true };
        Build(folder, options);
        Assert.Equal(1, Build(folder, options).Linked);
        Assert.Equal(["a.json", "a.wgsl", "a.wgsl.map"], folder.List("dist"));
        Assert.Contains("\"../a.wesl\"", folder.Read("dist/a.wgsl.map"));
    }

    [Fact]
    public void A_build_never_overwrites_a_source()
    {
        using var folder = new TempFolder($"--- a.wgsl\n// kept\n{Linking.Compute}");
        Assert.Equal("output_conflict", Assert.Single(Build(folder, new() { Output = folder.Root }).Diagnostics).Code);
    }

    [UnixFact]
    public void The_dependency_file_gives_each_output_the_files_it_read()
    {
        using var folder = new TempFolder(Project);
        Build(folder, new() { Variants = ["low"], DependencyFile = folder["out.d"] });
        var rules = folder.Read("out.d").Replace(folder.Root.Replace(" ", "\\ ") + "/", "").Replace(" \\\n ", "");
        Assert.StartsWith("dist/low/a.wgsl: shaders/a.wesl shaders/common.wesl wesl.toml\n", rules);
        Assert.Contains("\ndist/low/post/b\\ c.wgsl: shaders/post/b\\ c.wesl wesl.toml\n", rules);
        Assert.Contains("\nshaders/common.wesl:\n", rules);
    }

    [Fact]
    public void Check_finds_errors_in_modules_that_nothing_reaches_and_in_variants()
    {
        using var folder = new TempFolder($"{Project}\n--- shaders/lonely.wesl\nfn f() {{ missing(); }}\n--- shaders/common.wgsl");
        folder.Write("wesl.toml", "[variants.low]\nentries = [\"absent\"]");
        var found = ShaderProject.Open(folder.Root).Check();
        Assert.Contains(found, d => d.Code == "unknown_name" && d.Location!.File.EndsWith("lonely.wesl", StringComparison.Ordinal));
        Assert.Contains(found, d => d.Code == "unreachable_file");
        Assert.Contains(found, d => d.Message.Contains("absent"));
    }

    [Fact]
    public void A_folder_of_projects_opens_each_once()
    {
        using var folder = new TempFolder("--- a/wesl.toml\n--- a/shaders/x.wesl\n--- b/wesl.toml\n--- b/shaders/y.wesl");
        var projects = ShaderProject.OpenAll([folder.Root, folder["a/shaders/x.wesl"]]);
        Assert.Equal([(folder["a/shaders"], 1), (folder["b/shaders"], 1)],
            projects.Select(project => (project.Root, project.FindModules().Count)));
    }

    [Fact]
    public void A_folder_with_no_shaders_is_an_error()
    {
        using var folder = new TempFolder();
        Assert.Equal("no_shaders", Assert.Single(ShaderProject.Open(folder.Root).Check()).Code);
        Assert.Equal("no_shaders", Assert.Single(Build(folder).Diagnostics).Code);
    }

    [Fact]
    public void A_new_project_is_clean_and_is_never_written_over_an_old_one()
    {
        using var folder = new TempFolder();
        ShaderProject.Create(folder.Root);
        Assert.Empty(ShaderProject.Open(folder.Root).Check());
        Assert.Equal(2, Build(folder).Written.Count);
        File.Delete(folder["wesl.toml"]);
        Assert.Throws<WeslException>(() => ShaderProject.Create(folder.Root));
        Assert.False(File.Exists(folder["wesl.toml"]));
    }

    private static BuildResult Build(TempFolder folder, BuildOptions? options = null) => ShaderProject.Open(folder.Root).Build(options);
}
