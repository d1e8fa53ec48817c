namespace Wesl.Tests;

public class LinkerTests
{
    [Fact]
    public void Adding_a_path_again_replaces_it_and_earlier_results_stay()
    {
        var linker = new Fixture("const x = package::a::k;\n--- a\nconst k = 1;").NewLinker();
        var first = linker.Link("package::main");
        linker.AddModule("package::a", "const k = 2;");

        Assert.Contains("const k = 2;", linker.Link("package::main").Wgsl);
        Assert.Equal("const k = 1;", first.SourceMap.Find(first.Wgsl.LastIndexOf('k'))?.LineText);
        Assert.Equal(["package::main", "package::a"], first.Modules);
    }

    [Fact]
    public void A_removed_module_is_missing_again()
    {
        var linker = new Fixture("const x = package::a::k;\n--- a\nconst k = 1;").NewLinker();
        linker.Link("package::main");

        Assert.True(linker.RemoveModule("package::a"));
        Assert.False(linker.RemoveModule("package::a"));
        Assert.Equal("unknown_module", Assert.Single(Assert.Throws<WeslException>(() => linker.Link("package::main")).Diagnostics).Code);
    }

    [Fact]
    public void One_parse_serves_every_variant()
    {
        var linker = new Fixture(
            "@if(A) import package::a; @else import package::b as a;\nconst x = a::k;\n--- a\nconst k = 1;\n--- b\nconst k = 2;")
            .NewLinker();
        foreach (var value in new[] { true, false, true })
        {
            var wgsl = linker.Link("package::main", new LinkOptions { Conditions = new Dictionary<string, bool> { ["A"] = value } }).Wgsl;
            Assert.EndsWith(value ? "const k = 1;\n" : "const k = 2;\n", wgsl);
        }
    }

    [Fact]
    public void A_source_can_name_itself()
    {
        var linker = new Linker();
        Assert.Equal("lighting::fog", linker.AddModule("@module lighting::fog;\nconst k = 1;"));
        Assert.Contains("const k = 1;", linker.LinkSource("const x = lighting::fog::k;").Wgsl);
        Assert.Contains("const k = 1;", linker.LinkSource("@module lighting::app;\nconst x = super::fog::k;").Wgsl);
        Assert.Equal("module_name", Assert.Throws<WeslException>(() => linker.AddModule("const k = 1;")).Diagnostics[0].Code);
    }

    [Fact]
    public void A_root_whose_path_cannot_be_spelt_may_call_itself_anything()
    {
        var linker = new Linker();
        linker.AddModule("package::my-shader", "@module lighting::fog;\nconst k = 1;");
        Assert.Equal("const k = 1;\n", linker.Link("package::my-shader").Wgsl);
    }

    [Fact]
    public void An_override_that_loses_its_id_is_reflected_without_one()
    {
        var shader = new Linker().LinkSource("@id(3) private override k = 1;");
        Assert.Equal("override k = 1;\n", shader.Wgsl);
        Assert.Null(Assert.Single(shader.Reflection.Overrides).Id);
    }

    [Fact]
    public void A_root_given_as_text_does_not_hide_a_registered_main()
    {
        var linker = new Fixture("const k = 7;").NewLinker();
        Assert.Contains("const k0 = 7;", linker.LinkSource("const k = package::main::k;").Wgsl);
    }

    [Fact]
    public void A_provider_is_asked_once_and_only_for_what_is_reached()
    {
        var provider = new Provider { ["kit::a"] = "import other::unused; const k = 1;" };
        var linker = new Linker();
        linker.AddProvider(provider);
        linker.LinkSource("@module app; const x = kit::a::k;");
        provider["kit::a"] = "const k = 2;";

        Assert.Contains("k = 1", linker.LinkSource("@module app; const x = kit::a::k;").Wgsl);
        Assert.Equal(["kit::a"], provider.Asked);
        linker.Invalidate("kit::a");
        Assert.Contains("k = 2", linker.LinkSource("@module app; const x = kit::a::k;").Wgsl);
        provider["kit::a"] = "const k = 3;";
        linker.InvalidateAll();
        Assert.Contains("k = 3", linker.LinkSource("@module app; const x = kit::a::k;").Wgsl);
    }

    [Fact]
    public void A_provider_can_report_a_broken_source()
    {
        var linker = new Linker();
        linker.AddProvider(new Provider { ["kit"] = null });

        Assert.False(linker.TryLinkSource("const x = kit::k;", null, out var shader, out var diagnostics));
        Assert.Null(shader);
        Assert.Equal("unreadable", Assert.Single(diagnostics).Code);
    }

    [Fact]
    public void Each_link_sees_one_version_of_a_module_that_is_being_replaced()
    {
        const int Links = 2000;
        var linker = new Fixture("const x = package::a::first + package::b::k;\n--- b\nconst k = package::a::second;").NewLinker();
        linker.AddModule("package::a", Version(0));

        var outputs = new string[Links];
        Parallel.For(0, Links, new ParallelOptions { MaxDegreeOfParallelism = 4 }, i =>
        {
            linker.AddModule("package::a", Version(i));
            outputs[i] = linker.Link("package::main").Wgsl;
        });

        var versions = Enumerable.Range(0, Links).Select(Version).ToHashSet();
        Assert.All(outputs, wgsl =>
            Assert.Contains(Assert.Single(wgsl.Split('\n'), line => line.StartsWith("const first", StringComparison.Ordinal)), versions));

        static string Version(int number) => $"const first = {number}; const second = {number};";
    }

    [Fact]
    public void A_link_stops_when_it_is_cancelled_part_way()
    {
        using var cancellation = new CancellationTokenSource();
        var provider = new Provider { ["kit::a"] = "const k = kit::b::k;", ["kit::b"] = "const k = 1;", OnAsked = cancellation.Cancel };
        var linker = new Fixture("const x = kit::a::k;").NewLinker();
        linker.AddProvider(provider);

        Assert.Throws<OperationCanceledException>(() => linker.Link("package::main", null, cancellation.Token));
        Assert.Equal(["kit::a"], provider.Asked);
        Assert.Contains("const k0 = 1;", linker.Link("package::main").Wgsl);
    }

    [Fact]
    public void Changing_the_options_afterwards_does_not_change_the_result()
    {
        Dictionary<string, bool> conditions = new() { ["A"] = true };
        var shader = new Linker().LinkSource("@if(A) override a = 1;", new LinkOptions { Conditions = conditions });
        conditions["A"] = false;
        Assert.Equal("a", Assert.Single(shader.Reflection.Overrides).Name);
    }

    [Theory]
    [InlineData("")]
    [InlineData("package::")]
    [InlineData("::a")]
    [InlineData("a::::b")]
    public void A_malformed_path_cannot_be_registered_or_linked(string path)
    {
        Assert.Throws<ArgumentException>(() => new Linker().AddModule(path, ""));
        Assert.False(new Linker().TryLink(path, null, out _, out _));
    }

    [Fact]
    public void A_path_stays_text_in_the_comments_of_the_output()
    {
        var linker = new Linker();
        linker.AddModule(
            "package::a*/\nb",
            "struct In { @location(0) p: vec4f } @attribute var a: f32; @vertex fn vs(i: In) -> @builtin(position) vec4f { return i.p * a; }");
        var wgsl = linker.Link("package::a*/\nb").Wgsl;
        Assert.Contains("/* package::a___b */", wgsl);
    }

    private sealed class Provider : Dictionary<string, string?>, IModuleProvider
    {
        public List<string> Asked { get; } = [];

        public Action? OnAsked { get; init; }

        public ModuleSource? GetModule(string path)
        {
            Asked.Add(path);
            OnAsked?.Invoke();
            return !TryGetValue(path, out var text) ? null
                : text is null ? throw new WeslException(new Diagnostic(DiagnosticSeverity.Error, "unreadable", "the disk is away"))
                : new ModuleSource(text);
        }
    }
}
