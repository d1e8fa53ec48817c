namespace Wesl.Tests.Reflection;

public class HostLayoutTests
{
    private const string Mesh = """
        @vertex fn vs(@location(1) uv: vec2f, @location(0) position: vec3f) -> @builtin(position) vec4f { return vec4f(); }
        """;

    private static readonly HostVertexElement Position = new("position", AttributeFormat.Float32x3, 0);

    [Fact]
    public void Entry_points_that_disagree_on_a_slot_have_layouts_only_apart()
    {
        var reflection = Reflect.Of("""
            @group(0) @binding(0) var plane: texture_2d<f32>;
            @group(0) @binding(0) var cube: texture_cube<f32>;
            @fragment fn a() { _ = plane; }
            @fragment fn b() { _ = cube; }
            """);
        Assert.Null(reflection.BindGroups);
        Assert.Equal("cube", reflection.GetPipelineLayout("b").BindGroups[0].Entries[0].Name);
        var error = Reflect.Error(() => reflection.GetPipelineLayout());
        Assert.Matches("package::main::plane.*2d.*package::main::cube.*cube", error.Message);
        Assert.Equal((2, 1), (error.Location?.Line, error.Notes[0].Location?.Line));
    }

    [Fact]
    public void Stages_may_declare_one_slot_twice_if_the_layouts_agree()
    {
        var layout = Reflect.Of("""
            @group(0) @binding(0) var<uniform> small: f32;
            @group(0) @binding(0) var<uniform> large: vec4f;
            @vertex fn vs() -> @builtin(position) vec4f { return large; }
            @fragment fn fs() { _ = small; }
            """).GetPipelineLayout("fs", "vs");
        Assert.Same(layout.GetBinding("small"), layout.GetBinding("large"));
        Assert.Equal(new BufferBinding(BufferKind.Uniform, 16), layout.GetBinding("small").Layout);
    }

    [Fact]
    public void Shaders_merge_by_slot()
    {
        var merged = PipelineLayoutInfo.Merge(
            Layout("@group(0) @binding(0) var<uniform> camera: vec4f; @fragment fn e() { _ = camera; }").WithDynamicOffset("camera"),
            Layout("""
                @group(0) @binding(0) var<uniform> camera: mat4x4f; @group(1) @binding(3) var s: sampler; var<immediate> push: u32;
                @compute @workgroup_size(1) fn e() { _ = camera; _ = s; _ = push; }
                """));
        var camera = merged.GetBinding("package::main::camera");
        Assert.Equal(new BufferBinding(BufferKind.Uniform, 64, HasDynamicOffset: true), camera.Layout);
        Assert.Equal(
            (ShaderStages.Fragment | ShaderStages.Compute, 2, 4), (camera.Visibility, merged.BindGroups.Count, merged.ImmediateSize));
    }

    [Fact]
    public void Different_resources_in_one_slot_of_two_shaders_conflict_unless_the_group_is_left_out()
    {
        PipelineLayoutInfo With(string name) => Layout($$"""
            @group(0) @binding(0) var<uniform> camera: f32; @group(1) @binding(0) var<uniform> {{name}}: f32;
            @fragment fn e() { _ = camera + {{name}}; }
            """);
        Assert.Matches(
            "group 1, binding 0.*::wood.*::water", Reflect.Error(() => PipelineLayoutInfo.Merge(With("wood"), With("water"))).Message);
        Assert.Equal(0, Assert.Single(PipelineLayoutInfo.Merge(With("wood").OnlyGroups(0), With("water").OnlyGroups(0)).BindGroups).Group);
    }

    [Fact]
    public void Adjustments_give_a_new_layout_and_check_their_names()
    {
        var layout = Layout("""
            @group(0) @binding(0) var heights: binding_array<texture_2d<f32>>; @group(0) @binding(1) var nearest: sampler;
            @fragment fn e() { _ = textureSample(heights[0], nearest, vec2f()); }
            """);
        var adjusted = layout.WithUnfilterableTexture("heights").WithNonFilteringSampler("nearest").WithCount("heights", 9);
        Assert.Equal(
            [new TextureBinding(SampleKind.UnfilterableFloat, ViewDimension.D2, false) { IsArray = true, Count = 9 },
                new SamplerBinding(SamplerKind.NonFiltering)],
            adjusted.BindGroups[0].Entries.Select(e => e.Layout));
        Assert.Equal(new SamplerBinding(SamplerKind.Filtering), layout.GetBinding("nearest").Layout);
        Assert.Matches(
            "'heights'\\?.*heights, nearest", Assert.Throws<ArgumentException>(() => layout.WithDynamicOffset("height")).Message);
        Assert.Matches("not a buffer.*sampler", Assert.Throws<ArgumentException>(() => layout.WithDynamicOffset("nearest")).Message);
    }

    [Fact]
    public void Host_buffers_keep_their_slots_and_lose_unused_attributes()
    {
        var buffers = Reflect.Of(Mesh).EntryPoints[0].MatchVertexBuffers(
            new HostVertexBuffer("colors", 4, [new("color", AttributeFormat.Unorm8x4, 0)], StepMode.Instance),
            new HostVertexBuffer(
                "mesh", 28, [new("uv", AttributeFormat.Unorm16x2, 24), new("normal", AttributeFormat.Float32x3, 12), Position]));
        Assert.Equal(
            [("colors", 4, StepMode.Instance), ("mesh", 28, StepMode.Vertex)], buffers.Select(b => (b.Name, b.ArrayStride, b.StepMode)));
        Assert.Empty(buffers[0].Attributes);
        Assert.Equal(
            [new("position", 0, 0, AttributeFormat.Float32x3), new("uv", 1, 24, AttributeFormat.Unorm16x2)], buffers[1].Attributes);
    }

    [Theory]
    [InlineData("tex", AttributeFormat.Float32x2, "missing_vertex_attribute")]
    [InlineData("uv", AttributeFormat.Uint16x2, "vertex_attribute_mismatch")]
    public void An_input_that_the_host_cannot_feed_is_named(string name, AttributeFormat format, string code)
    {
        var error = Reflect.Error(() => Match(20, Position, new(name, format, 12)));
        Assert.Equal((code, 1), (error.Code, error.Location?.Line));
        Assert.Contains("'uv'", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_input_given_twice_is_an_error() => Assert.Equal("ambiguous_vertex_attribute",
        Reflect.Error(() => Match(20, Position, Position, new("uv", AttributeFormat.Float32x2, 12))).Code);

    [Theory]
    [InlineData(22, 12)]
    [InlineData(24, 14)]
    [InlineData(20, 16)]
    [InlineData(20, -4)]
    public void Offsets_and_strides_are_checked(int stride, int offset) =>
        Assert.Throws<ArgumentException>(() => Match(stride, Position, new("uv", AttributeFormat.Float32x2, offset)));

    private static PipelineLayoutInfo Layout(string source) => Reflect.Of(source).GetPipelineLayout();

    private static IReadOnlyList<VertexBufferInfo> Match(int stride, params HostVertexElement[] elements) =>
        Reflect.Of(Mesh).EntryPoints[0].MatchVertexBuffers(new HostVertexBuffer("mesh", stride, elements));
}
