using Wesl.Projects.Npm;

namespace Wesl.Projects.Tests;

public class BundleTests
{
    private const string Sample = """
        // made by a packager
        import a from "@acme/noise/simplex";
        import { b } from 'plain';
        /* the bundle */
        export const weslBundle = {
          name: "kit",
          "edition": 'unstable_2025_1',
          modules: {
            "./lib.wgsl": "a\n\t\"\\\u00e9\u{1F600}\x41" + 'b\'',
            "deep/x.wesl": `one
        two \` \${}`,
          },
          dependencies: [a, b,],
        }
        export default weslBundle;
        """;

    [Fact]
    public void Every_form_of_literal_is_read()
    {
        var bundle = Parse(Sample);
        Assert.Equal("kit", bundle.Name);
        Assert.Equal(["@acme/noise", "plain"], bundle.Dependencies);
        Assert.Equal(new Dictionary<string, string> { ["lib.wgsl"] = "a\n\t\"\\é😀Ab'", ["deep/x.wesl"] = "one\ntwo ` ${}" },
            bundle.Modules);
    }

    [Fact]
    public void A_minified_bundle_is_read() =>
        Assert.Equal("x",
            Parse("""const m={"a.wesl":"x"},e={name:"k",modules:m},z={};export{e as default,e as weslBundle};""").Modules["a.wesl"]);

    [Theory]
    [InlineData("export default {\nmodules: { \"a.wesl\": read(\"/etc/passwd\") } }", "invalid_bundle", 2, "never run")]
    [InlineData("export default { modules: {\n\"a.wesl\": `${run()}` } }", "invalid_bundle", 2, "would run code")]
    [InlineData("\nprocess.exit(1)", "invalid_bundle", 2, "never run")]
    [InlineData("export default { modules: {\n\n\"a.wesl\": 4 } }", "invalid_bundle", 3, "'modules.a.wesl' must be a string")]
    [InlineData("export default { name: \"k\" }", "invalid_bundle", 1, "no 'modules'")]
    [InlineData("export default {\nedition: \"2099\", modules: {} }", "invalid_bundle", 2, "'edition'")]
    [InlineData("export default { modules: { \"a\": \"open\n} }", "invalid_bundle", 1, "never closed")]
    [InlineData("export default { modules: {\n\"../up.wesl\": \"\" } }", "outside_package", 2, "../up.wesl")]
    [InlineData("export default { modules: { \"a\\\\..\\\\..\\\\b\": \"\" } }", "outside_package", 1, "leads out")]
    [InlineData("export default { modules: { \"/abs.wesl\": \"\" } }", "outside_package", 1, "leads out")]
    public void A_fault_names_its_line_and_field(string text, string code, int line, string message)
    {
        var error = Assert.Single(Assert.Throws<WeslException>(() => Parse(text)).Diagnostics);
        Assert.Equal((code, line), (error.Code, error.Location!.Line));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Deep_nesting_is_an_error_and_not_a_stack_overflow() =>
        Assert.Contains("nested", Assert.Throws<WeslException>(() => Parse("export default " + new string('[', 1_000_000))).Message);

    [Fact]
    public void Any_damage_gives_a_bundle_or_diagnostics() =>
        Damage.Of(Sample).Check(3000, text => Assert.True(Record.Exception(() => Parse(text)) is null or WeslException, text));

    private static Bundle Parse(string text) => Bundle.Parse(new(text, "weslBundle.js"));
}
