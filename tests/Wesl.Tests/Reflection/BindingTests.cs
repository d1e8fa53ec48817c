namespace Wesl.Tests.Reflection;

public class BindingTests
{
    private const string Textures = """
        @group(0) @binding(0) var a: texture_2d<f32>;
        @group(0) @binding(1) var b: texture_2d<f32>;
        @group(0) @binding(2) var s: sampler;
        @group(0) @binding(3) var depth: texture_depth_2d;
        @group(0) @binding(4) var ids: texture_2d<u32>;

        """;

    [Fact]
    public void An_entry_point_gets_exactly_what_it_reaches()
    {
        var reflection = Reflect.Link("""
            @group(0) @binding(0) var<uniform> shadowed: f32;
            @group(2) @binding(7) var<storage, read_write> called: array<f32>;
            @group(2) @binding(1) var named: sampler;
            @group(1) @binding(0) var<uniform> switched_off: f32;
            fn store(shadowed: f32) { called[0] = shadowed; @if(OFF) _ = switched_off; }
            @compute @workgroup_size(1) fn busy() { store(1); _ = named; }
            @compute @workgroup_size(1) fn idle() {}
            """).Reflection;
        Assert.Equal([(2, 1, "named"), (2, 7, "called")], reflection.EntryPoints[0].Bindings().Select(b => (b.Group, b.Binding, b.Name)));
        Assert.Empty(reflection.EntryPoints[1].BindGroups);
        Assert.Equal(4, reflection.Resources.Count);
    }

    [Theory]
    [InlineData("", "_ = textureSample(a, s, vec2f());")]
    [InlineData("", "_ = textureGather(0, (a), s, vec2f());")]
    [InlineData("", "let t = a; let u = t; _ = textureSample(u, s, vec2f());")]
    [InlineData("", "let b = a; _ = textureSample(b, s, vec2f());")]
    [InlineData("", "@if(OFF) let t = b; @else let t = a; _ = textureSample(t, s, vec2f());")]
    [InlineData("", "_ = textureSample(a, s, vec2f()); @if(OFF) _ = textureSample(b, s, vec2f());")]
    [InlineData("fn f(x: T, y: T) { _ = textureSample(y, s, textureLoad(x, vec2u(), 0).xy); }", "f(b, a);")]
    [InlineData("fn g(z: T) { _ = textureSample(z, s, vec2f()); } fn f(x: T, y: T) { let z = x; g(z); }", "f(a, b);")]
    [InlineData("fn f(@if(OFF) n: u32, x: T, y: T) { _ = textureSample(x, s, vec2f()); }", "f(a, b);")]
    [InlineData("fn f<X>() { _ = textureSample(X, s, vec2f()); }", "f<a>();")]
    [InlineData("fn g(x: T) { _ = textureSample(x, s, vec2f()); } fn f<G>(x: T) { G(x); }", "f<g>(a);")]
    [InlineData("fn f<U>(x: U, y: U) { _ = textureSample(x, s, vec2f()); }", "f<T>(a, b);")]
    [InlineData("fn textureSampleBias(x: T, y: sampler) {}", "textureSampleBias(b, s); _ = textureSample(a, s, vec2f());")]
    public void A_texture_is_filterable_only_if_it_meets_a_sampler(string helpers, string body)
    {
        var reflection = Reflect.Of($"{Textures} alias T = texture_2d<f32>; {helpers} @fragment fn fs() {{ _ = b; {body} }}");
        Assert.Equal(SampleKind.Float, ((TextureBinding)reflection.LayoutOf("fs", "a")).SampleKind);
        Assert.Equal(SampleKind.UnfilterableFloat, ((TextureBinding)reflection.LayoutOf("fs", "b")).SampleKind);
        Assert.Equal(new SamplerBinding(SamplerKind.Filtering), reflection.LayoutOf("fs", "s"));
    }

    [Theory]
    [InlineData("", "_ = textureSample(depth, s, vec2f());")]
    [InlineData("", "_ = textureGather(depth, s, vec2f());")]
    [InlineData("", "_ = textureGather(1, ids, s, vec2f());")]
    [InlineData("fn f(p: sampler, t: texture_depth_2d) { let u = t; _ = textureSample(u, p, vec2f()); }", "f(s, depth);")]
    public void A_sampler_that_meets_a_depth_or_integer_texture_does_not_filter(string helpers, string body) => Assert.Equal(
        new SamplerBinding(SamplerKind.NonFiltering),
            Reflect.Of($"{Textures} {helpers} @fragment fn fs() {{ {body} }}").LayoutOf("fs", "s"));

    [Fact]
    public void A_texture_is_followed_through_a_hook_into_its_injections()
    {
        var reflection = Reflect.Link(
            Textures + "@hook fn shade(c: vec4f, t: texture_2d<f32>, p: sampler) -> vec4f { return c; }"
            + "@fragment fn fs() { _ = shade(vec4f(), a, s); }",
            new() { Plugins = ["package::tint"] },
            """
            @module package::tint;
            @group(1) @binding(0) var<uniform> amount: f32;
            @inject(shade) fn tint(c: vec4f, t: texture_2d<f32>, p: sampler) -> vec4f { return amount * textureSample(t, p, c.xy); }
            """).Reflection;
        Assert.Equal(SampleKind.Float, ((TextureBinding)reflection.LayoutOf("fs", "a")).SampleKind);
        Assert.Equal(new BufferBinding(BufferKind.Uniform, 4), reflection.LayoutOf("fs", "amount"));
    }

    [Fact]
    public void Each_entry_point_has_its_own_layout_and_the_merge_serves_both()
    {
        var reflection = Reflect.Of(Textures + """
            @fragment fn fs() { _ = textureSample(a, s, vec2f()); }
            @compute @workgroup_size(1) fn cs() { _ = textureLoad(a, vec2u(), 0); _ = textureGather(depth, s, vec2f()); }
            """);
        Assert.Equal(SampleKind.UnfilterableFloat, ((TextureBinding)reflection.LayoutOf("cs", "a")).SampleKind);
        Assert.Equal(new SamplerBinding(SamplerKind.Filtering), reflection.LayoutOf("fs", "s"));
        var merged = reflection.BindGroups![0].Entries;
        Assert.Equal(new TextureBinding(SampleKind.Float, ViewDimension.D2, false), merged[0].Layout);
        Assert.Equal(new SamplerBinding(SamplerKind.NonFiltering), merged[1].Layout);
        Assert.Equal(ShaderStages.Fragment | ShaderStages.Compute, merged[0].Visibility);
    }

    [Fact]
    public void Binding_arrays_keep_their_counts_and_their_elements_are_followed()
    {
        var reflection = Reflect.Of("""
            @group(0) @binding(0) var all: binding_array<texture_2d<f32>, 2 * 4>;
            @group(0) @binding(1) var samplers: binding_array<sampler>;
            @fragment fn fs() { _ = textureSample(all[1], samplers[0], vec2f()); }
            """);
        Assert.Equal(
            new TextureBinding(SampleKind.Float, ViewDimension.D2, false) { IsArray = true, Count = 8 }, reflection.LayoutOf("fs", "all"));
        Assert.Equal(new SamplerBinding(SamplerKind.Filtering) { IsArray = true }, reflection.LayoutOf("fs", "samplers"));
    }

    [Fact]
    public void An_untyped_buffer_must_hold_the_largest_type_that_it_is_viewed_as()
    {
        var reflection = Reflect.Of("""
            @group(0) @binding(0) var<storage> open: buffer;
            @group(0) @binding(1) var<uniform> sized: buffer<64>;
            fn view(p: ptr<storage, buffer>) { _ = bufferView<mat2x2f>(p, 0); }
            @compute @workgroup_size(1) fn small() { _ = bufferView<u32>(&open, 0); _ = bufferLength(&sized); }
            @compute @workgroup_size(1) fn large() { let p = &open; view(p); _ = bufferView<u32>(p, 0); }
            """);
        Assert.Equal(new BufferBinding(BufferKind.ReadOnlyStorage, 4), reflection.LayoutOf("small", "open"));
        Assert.Equal(new BufferBinding(BufferKind.ReadOnlyStorage, 16), reflection.LayoutOf("large", "open"));
        Assert.Equal(new BufferBinding(BufferKind.Uniform, 64), reflection.LayoutOf("small", "sized"));
    }

    [Fact]
    public void Features_come_from_extensions_and_storage_formats() => Assert.Equal(
        ["bgra8unorm-storage", "shader-f16", "texture-formats-tier2"],
        Reflect.Of("""
            enable f16;
            @group(0) @binding(0) var a: texture_storage_2d<bgra8unorm, write>;
            @group(0) @binding(1) var b: texture_storage_2d<rgba8unorm, read_write>;
            @group(0) @binding(2) var c: texture_storage_2d<r32float, read_write>;
            """).Features);

    [Fact]
    public void A_chain_of_five_thousand_functions_fits_a_small_stack()
    {
        var source = Textures + Reflect.Lines(5000, i => $"fn step{i}(t: texture_2d<f32>) {{ step{i + 1}(t); }}")
            + "fn step5000(t: texture_2d<f32>) { _ = textureSample(t, s, vec2f()); } @fragment fn fs() { step0(a); }";
        var layout = Reflect.OnSmallStack(() => Reflect.Of(source).LayoutOf("fs", "a"));
        Assert.Equal(SampleKind.Float, ((TextureBinding)layout).SampleKind);
    }

    [Fact]
    public void A_chain_of_five_thousand_lets_fits_a_small_stack()
    {
        var source = Textures + $"@fragment fn fs() {{ let t0 = a; {Reflect.Lines(5000, i => $"let t{i + 1} = t{i};")}"
            + "_ = textureSample(t5000, s, vec2f()); }";
        var layout = Reflect.OnSmallStack(() => Reflect.Of(source).LayoutOf("fs", "a"));
        Assert.Equal(SampleKind.Float, ((TextureBinding)layout).SampleKind);
    }

    [Fact]
    public void A_reflection_far_larger_than_its_source_is_refused() => Assert.Equal("limit_exceeded", Reflect.Error(() => Reflect.Of(
        Reflect.Lines(800, i => $"override o{i}: f32; @fragment fn e{i}() {{ all(); }}")
        + $"fn all() {{ {Reflect.Lines(800, i => $"_ = o{i};")} }}")).Code);

    [Fact]
    public void Hundreds_of_entry_points_each_keep_their_own_resources()
    {
        var reflection = Reflect.Of(Reflect.Lines(200, i =>
            $"@group(0) @binding({i}) var<uniform> value{i}: f32; fn step{i}() {{ _ = value{i}; }}"
            + $"@fragment fn e{i}() {{ step{i}(); step0(); }}"));
        Assert.All(reflection.EntryPoints, (entry, i) => Assert.Equal(new[] { 0, i }.Distinct(), entry.Bindings().Select(b => b.Binding)));
    }
}
