namespace Wesl.Testing.Tests;

public class ModuleVariantTests
{
    [Fact]
    public void Conditions_are_followed_into_the_modules_that_they_bring_in()
    {
        var linker = new Linker();
        linker.AddModule("kit::a", "fn f() { @if(A) package::b::g(); @if(FIXED) return; }");
        linker.AddModule("kit::b", "fn g() { @if(B) return; }");

        var variants =
            ModuleVariant.All(linker, options: new() { Strict = true, Conditions = new Dictionary<string, bool> { ["FIXED"] = true } });

        Assert.Equal(["kit::a", "kit::a [A, B]", "kit::a [A]", "kit::a [B]", "kit::b", "kit::b [B]"], variants.Select(v => v.ToString()));
        Assert.Equal([false, true, true, false], variants.Take(4).Select(v => v.Link().Wgsl.Contains("fn g", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(4, 64, 16), InlineData(7, 64, 64), InlineData(100, 3, 3)]
    public void Combinations_are_distinct_and_capped(int conditions, int cap, int expected)
    {
        var linker = new Linker();
        linker.AddModule("kit", string.Concat(Enumerable.Range(0, conditions).Select(i => $"@if(C{i}) const c{i} = 1;")));

        var variants = ModuleVariant.All(linker, cap: cap);

        Assert.Equal((expected, expected), (variants.Count, variants.Select(v => v.Link().Wgsl).Distinct().Count()));
        Assert.DoesNotContain(false, variants[1].Options.Conditions.Values);
    }

    [DeviceFact]
    public void A_fault_in_one_combination_fails_that_case_alone()
    {
        var linker = new Linker();
        linker.AddModule("kit::typed", "fn f() -> u32 { @if(A && !B) return true; @else return 1; }");
        linker.AddModule("kit::unparsed", "fn (");

        var failing = ModuleVariant.All(linker).Where(variant => Record.Exception(() => Gpu.Compile(variant.Link())) is WeslException);

        Assert.Equal(["kit::typed [A]", "kit::unparsed"], failing.Select(variant => variant.ToString()));
    }
}
