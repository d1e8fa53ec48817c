namespace Wesl.Testing.Tests;

public class DrawTests
{
    private static readonly Vector2[] Square = [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)];
    private static readonly int[] SquareIndices = [0, 1, 2, 0, 2, 3];

    private static LinkedShader Tiles => Link("""
        @attribute @step(instance) var model: mat4x4f;
        @attribute @step(instance) @format(unorm8x4) var tint: vec4f;
        @attribute @step(instance) var id: u32;
        @varying var color: vec4f;
        @varying var picked: u32;
        struct Targets { @location(0) color: vec4f, @location(2) id: u32, @location(3) position: vec2f }

        @vertex fn vs(@location(auto) corner: vec2f) -> @builtin(position) vec4f {
          color = tint;
          picked = id;
          return model * vec4f(corner, 0, 1);
        }

        @fragment fn fs(@builtin(position) position: vec4f) -> Targets { return Targets(color, picked, position.xy); }
        """);

    [DeviceFact]
    public void Instances_are_drawn_with_depth_to_several_targets()
    {
        var options = TwoTiles();
        options.Depth = true;

        var result = Gpu.Draw(Tiles, options);

        Assert.Equal([0, 2, 3], result.Targets.Keys);
        Assert.Equal([new(1, 0, 0, 1), new(1, 0, 0, 1), new(0, 0, 1, 0.2f), new(0, 0, 0, 1)], Row(result.Image));
        Assert.Equal([4_000_000_001, 4_000_000_001, 2, 0], Enumerable.Range(0, 4).Select(x => result.Targets[2].GetInteger(x, 0)));
        Assert.Equal(new(2.5f, 0.5f, 0, 1), result.Targets[3][2, 0]);
        Assert.Equal([0.25f, 0.25f, 0.5f, 1], Row(result.Depth!).Select(texel => texel.X));
    }

    [DeviceFact]
    public void Targets_blend_and_faces_are_culled()
    {
        var options = TwoTiles();
        options.Targets = [new(TextureFormat.Rgba16float, ColorTarget.AlphaBlend)];
        options.Cull = CullMode.Back;
        Near(new(0.8f, 0, 0.2f, 1), Gpu.Draw(Tiles, options).Image[1, 0]);

        (options.Cull, options.Clear) = (CullMode.Front, new(0, 2, 0, 1));
        Assert.Equal(options.Clear, Gpu.Draw(Tiles, options).Image[1, 0]);
    }

    [DeviceFact]
    public void Two_hundred_thousand_instances_each_reach_their_own_pixel()
    {
        const int Width = 500, Height = 400;
        var ids = Enumerable.Range(0, Width * Height).ToList();
        var scale = Matrix4x4.CreateScale(1f / Width, 1f / Height, 1);

        var picked = Gpu.Draw(Tiles, new()
        {
            Width = Width,
            Height = Height,
            Indices = SquareIndices,
            Timeout = TimeSpan.FromMinutes(5),
            Attributes =
            {
                ["corner"] = Square,
                ["model"] =
                    ids.Select(i => Matrix4x4.CreateTranslation((i % Width * 2) + 1 - Width, Height - 1 - (i / Width * 2), 0) * scale),
                ["tint"] = ids.Select(_ => Vector4.One),
                ["id"] = ids,
            },
        }).Targets[2];

        Assert.Equal(ids, ids.Select(i => (int)picked.GetInteger(i % Width, i / Width)));
    }

    [DeviceFact]
    public void A_fragment_stage_alone_covers_the_target()
    {
        var shader = Link("""
            @group(0) @binding(auto) var picture: texture_2d<f32>;
            @group(0) @binding(auto) var bilinear: sampler;
            @fragment fn fs(@location(auto) uv: vec2f) -> @location(0) vec4f { return textureSample(picture, bilinear, uv); }
            """);
        var picture = TestImage.Create(5, 3, (x, y) => new(x / 4f, y / 2f, 0, 1));

        var result = Gpu.Draw(shader, new() { Width = 5, Height = 3, Resources = { ["picture"] = picture } });

        Assert.Equal(0, result.Image.Compare(picture).DifferentPixels);
    }

    [DeviceFact]
    public void Multisampling_softens_edges_and_a_vertex_stage_alone_gives_depth()
    {
        const string Vertex = "@vertex fn vs(@location(0) p: vec2f) -> @builtin(position) vec4f { return vec4f(p, 0.5, 1); }";
        var options = new DrawOptions
        {
            Width = 1,
            Height = 1,
            Topology = PrimitiveTopology.TriangleStrip,
            Attributes = { ["p"] = new[] { (-1, -1), (0.1, -1), (-1, 1), (0.1, 1) } },
        };
        Assert.Equal(0.5f, Gpu.Draw(Link(Vertex), options).Image[0, 0].X);

        options.Multisample = true;
        var white = Link(Vertex + "@fragment fn fs() -> @location(0) vec4f { return vec4f(1); }");
        Near(new(0.5f, 0.5f, 0.5f, 1), Gpu.Draw(white, options).Image[0, 0]);
    }

    [DeviceTheory]
    [InlineData("unorm10_10_10_2"), InlineData("unorm8x4_bgra"), InlineData("snorm16x4"), InlineData("float16x4")]
    public void Attributes_are_converted_to_their_format(string format)
    {
        var shader = Link($$"""
            struct Out { @builtin(position) position: vec4f, @location(0) color: vec4f }
            @vertex fn vs(@location(0) @format({{format}}) color: vec4f) -> Out { return Out(vec4f(0, 0, 0, 1), color); }
            @fragment fn fs(in: Out) -> @location(0) vec4f { return in.color; }
            """);
        var color = new Vector4(0.1f, 0.5f, 0.9f, 2 / 3f);

        var result =
            Gpu.Draw(shader, new() { Width = 1, Height = 1, Topology = PrimitiveTopology.PointList, Attributes = { ["color"] = color } });

        Near(color, result.Image[0, 0]);
    }

    [DeviceTheory]
    [InlineData("id", null, "takes 'id' (u32), which is not in Attributes")]
    [InlineData("id", new[] { 1, 2, 3 }, "Each needs one for each instance")]
    [InlineData("corner", new[] { 1, 2, 3 }, "takes 2 numbers for each vertex")]
    [InlineData("corner", new[] { 1, 2, 3, 4 }, "An index is out of range")]
    [InlineData("colour", 1, "no vertex input 'colour'")]
    public void Wrong_attributes_are_refused(string name, object? value, string message)
    {
        var options = TwoTiles();
        options.Attributes.Remove(name);
        if (value is not null)
            options.Attributes[name] = value;

        Refused(message, () => Gpu.Draw(Tiles, options));
    }

    private static IEnumerable<Vector4> Row(TestImage image) => Enumerable.Range(0, image.Width).Select(x => image[x, 0]);

    // In a row of four pixels, a near red tile covers the first two, and a far blue one the middle two.
    private static DrawOptions TwoTiles() => new()
    {
        Width = 4,
        Height = 1,
        Indices = SquareIndices,
        Attributes =
        {
            ["corner"] = Square,
            ["model"] = new[] { (X: -0.5f, Z: 0.25f), (X: 0, Z: 0.5f) }
                .Select(at => Matrix4x4.CreateScale(0.5f, 1, 1) * Matrix4x4.CreateTranslation(at.X, 0, at.Z)),
            ["tint"] = new Vector4[] { new(1, 0, 0, 1), new(0, 0, 1, 0.2f) },
            ["id"] = new uint[] { 4_000_000_001, 2 },
        },
    };
}
