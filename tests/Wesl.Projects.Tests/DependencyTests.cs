namespace Wesl.Projects.Tests;

public class DependencyTests
{
    private const string Main = "shaders/main.wesl";

    // The application has `left` and `right`. Each has a `noise`, and only `right` has `state` under a name of its own.
    private const string Diamond = """
        --- wesl.toml
        [dependencies]
        left = { path = "left" }
        right = { path = "right" }
        --- left/wesl.toml
        [dependencies]
        noise = { path = "../noise1" }
        state = { path = "../state" }
        --- left/shaders/package.wesl
        fn f() { state::n += noise::k; }
        fn sibling() { right::f(); }
        --- right/wesl.toml
        [dependencies]
        noise = { path = "../noise2" }
        memory = { path = "../state" }
        --- right/shaders/package.wesl
        fn f() { memory::n += noise::k; }
        --- noise1/package.wesl
        const k = 111;
        --- noise2/package.wesl
        const k = 222;
        --- state/package.wesl
        var<private> n: i32;
        """;

    [Fact]
    public void One_folder_is_one_package_and_two_folders_of_one_name_are_two()
    {
        using var folder = new TempFolder($"{Diamond}\n--- {Main}\nfn f() {{ left::f(); right::f(); }}");
        var shader = folder.Link(Main);
        Assert.Equal((1, 1, 1), (shader.Occurrences("var<private>"), shader.Occurrences("111"), shader.Occurrences("222")));
    }

    [Fact]
    public void Names_in_the_output_do_not_depend_on_what_was_linked_before()
    {
        using var folder =
            new TempFolder($"{Diamond}\n--- {Main}\nfn f() {{ right::f(); }}\n--- shaders/other.wesl\nfn f() {{ left::f(); }}");
        var options = new LinkOptions { Mangling = Mangling.Underscore };
        var warmed = ShaderProject.Open(folder.Root);
        warmed.LinkFile(folder["shaders/other.wesl"]);
        Assert.Equal(ShaderProject.Open(folder.Root).LinkFile(folder[Main], options).Wgsl, warmed.LinkFile(folder[Main], options).Wgsl);
    }

    [Theory]
    [InlineData("left::f(); state::n = 1;", "this project does not list 'state'")]
    [InlineData("state::n = 1; left::f();", "this project does not list 'state'")]
    [InlineData("right::f(); left::sibling();", "the package 'left' does not list 'right'")]
    [InlineData("rihgt::f();", "did you mean 'right'?")]
    public void A_package_sees_only_its_own_dependencies(string body, string note)
    {
        using var folder = new TempFolder($"{Diamond}\n--- {Main}\nfn f() {{ {body} }}");
        Assert.Contains(note, Assert.Single(folder.Refuse(Main).Diagnostics).ToString());
    }

    [Theory]
    [InlineData("[dependencies]\nkit = { path = \"nowhere\" }", "nowhere, which is not a folder")]
    [InlineData("[dependencies]\nkit = { package = \"@acme/kit\" }", "run 'npm install @acme/kit'")]
    [InlineData("package-manager = \"cargo\"\n[dependencies]\nkit = {}", "give a path")]
    [InlineData("[dependencies]\nkit = {}\n--- Cargo.toml", "give a path")]
    [InlineData("dependencies = \"auto\"", "package.json and node_modules")]
    public void A_missing_package_says_where_it_was_looked_for(string manifest, string note)
    {
        using var folder = new TempFolder($"--- wesl.toml\n{manifest}\n--- {Main}\nconst x = kit::a::k;");
        Assert.Contains(note, folder.Refuse(Main).Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--- wesl.toml\ndependencies = \"auto\"")]
    [InlineData("--- wesl.toml\n[dependencies]\nacme__my_kit = {}")]
    public void Multi_bundles_load_one_at_a_time_with_their_own_dependencies(string manifest)
    {
        using var folder = new TempFolder($$"""
            {{manifest}}
            --- package.json
            { "dependencies": { "@acme/my-kit": "1" } }
            --- {{Main}}
            const x = acme__my_kit::math::a::k;
            --- shaders/hoisted.wesl
            const x = inner::k;
            --- node_modules/@acme/my-kit/package.json
            { "exports": { "./*": { "types": "./x.d.ts", "import": "./out/*/weslBundle.js" } } }
            --- node_modules/@acme/my-kit/out/math/a/weslBundle.js
            import inner from "inner";
            export default { name: "kit", modules: { "math/a.wesl": "const k = kit::b::k + inner::k;" }, dependencies: [inner] };
            --- node_modules/@acme/my-kit/out/b/weslBundle.js
            export default { name: "kit", modules: { "b.wesl": "const k = 111;" } };
            --- node_modules/@acme/my-kit/out/unused/weslBundle.js
            broken(
            --- node_modules/inner/package.json
            {}
            --- node_modules/inner/shaders/lib.wesl
            const k = 222;
            """);
        Assert.Equal((1, 1), (folder.Link(Main).Occurrences("111"), folder.Link(Main).Occurrences("222")));
        Assert.Contains("'inner'", folder.Refuse("shaders/hoisted.wesl").Message);
    }

    [Fact]
    public void A_renamed_package_may_still_call_itself_by_its_published_name()
    {
        using var folder = new TempFolder($$"""
            --- wesl.toml
            [dependencies]
            fx = { package = "effects" }
            --- {{Main}}
            fn f() { fx::a::f(); fx::b::n = 2; }
            --- node_modules/effects/package.json
            { "name": "effects" }
            --- node_modules/effects/wesl.toml
            root = "."
            --- node_modules/effects/a.wesl
            fn f() { effects::b::n = 1; }
            --- node_modules/effects/b.wesl
            var<private> n: i32;
            """);
        Assert.Equal(1, folder.Link(Main).Occurrences("var<private>"));
    }

    [Fact]
    public void In_a_working_copy_sources_win_over_their_bundle()
    {
        using var folder = new TempFolder("""
            --- main.wesl
            const x = kit::a::k + kit::b::k;
            --- kit/package.json
            {}
            --- kit/a.wesl
            const k = 111;
            --- kit/dist/weslBundle.js
            export default { modules: { "a.wesl": "const k = 222;", "b.wesl": "const k = 333;" } };
            """);
        var shader = folder.Link(options: folder.With("kit"));
        Assert.Equal((1, 0, 1), (shader.Occurrences("111"), shader.Occurrences("222"), shader.Occurrences("333")));
    }

    [UnixFact]
    public void A_pnpm_package_finds_its_dependencies_beside_its_real_folder()
    {
        using var folder = new TempFolder("""
            --- main.wesl
            const x = kit::k;
            --- node_modules/.pnpm/kit@1/node_modules/kit/package.json
            { "dependencies": { "inner": "1" } }
            --- node_modules/.pnpm/kit@1/node_modules/kit/lib.wesl
            const k = inner::k;
            --- node_modules/.pnpm/kit@1/node_modules/inner/lib.wesl
            const k = 111;
            """);
        Directory.CreateSymbolicLink(folder["node_modules/kit"], ".pnpm/kit@1/node_modules/kit");
        Assert.Contains("111", folder.Link().Wgsl);
    }

    [Theory]
    [InlineData("wesl.toml\nroot = \"../../secret\"", "outside_package")]
    [InlineData("wesl.toml\n[dependencies]\nx = { path = \"../../secret\" }", "outside_package")]
    [InlineData("package.json\n{ \"exports\": \"./../../secret/weslBundle.js\" }", "outside_package")]
    [InlineData("package.json\n{ \"exports\": }", "invalid_manifest")]
    public void An_installed_package_that_is_broken_or_reaches_out_is_refused(string file, string code)
    {
        using var folder = new TempFolder($$"""
            --- main.wesl
            const x = kit::k;
            --- secret/lib.wesl
            const k = 1;
            --- secret/weslBundle.js
            export default { modules: { "lib.wesl": "const k = 1;" } };
            --- node_modules/kit/{{file}}
            """);
        Assert.Equal(code, folder.Refuse().Diagnostics[0].Code);
    }
}
