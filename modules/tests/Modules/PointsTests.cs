namespace Wesl.StdlibTests;

/// <summary>Markers are checked by their area and their centre of mass, which anti-aliasing must keep.</summary>
public sealed class PointsTests : FunctionTests
{
    private const int Width = 48, Height = 32;

    // With a w of 3, so that a size in pixels must allow for the division.
    private const string Vertex = """
        @vertex fn vs(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
            return stdlib::points::expand(3 * vec4f(stdlib::points::point_position, 1), stdlib::points::corner(i));
        }
        """;

    private const string Fragment = "@fragment fn fs() -> @location(0) vec4f { return stdlib::points::apply(vec4f(1)); }";

    private static readonly Vector2 Center = new(20.3f, 13.8f);
    private static readonly Vector4 Orange = new(1, 128 / 255f, 0, 1);

    [DeviceFact]
    public void corner() => Assert.Equal(
        [new(-1, -1), new(1, -1), new(-1, 1), new(1, 1), new(-1, 1), new Vector2(1, -1)],
        Function().Call<Vector2>(new uint[] { 0, 1, 2, 3, 4, 5 }));

    [DeviceTheory]
    [InlineData(20f, 0.01), InlineData(5f, 0.03), InlineData(2f, 0.12), InlineData(0.5f, 0.12)]
    public void expand(float size, double tolerance)
    {
        var shader = Vertex.Replace("stdlib::points::expand", "subject", StringComparison.Ordinal) + Fragment;
        HasMarker(Function().Draw(shader, OnePoint(size)), Math.PI * size * size / 4, tolerance);
        Function().Draw(shader, OnePoint(0)).Shows(_ => Vector4.Zero);
    }

    [DeviceTheory]
    [InlineData(0, Math.PI * 100), InlineData(1, 400), InlineData(2, 200)]
    public void apply(int shape, double area)
    {
        var options = OnePoint(20);
        options.Resources["points_params"] = (new Vector4(0, 0, 1, 1), Width, Height, 3, shape);
        var drawn = Function().Draw(Vertex + "@fragment fn fs() -> @location(0) vec4f { return subject(vec4f(0.5, 1, 1, 1)); }", options);
        HasMarker(drawn, area, 0.01);
        Near.Equal(new(0.5f, 0.21586f, 0, 1), drawn.Image[20, 13], 1e-4);
        var inner = 1 - (3 / (shape == 2 ? Math.Sqrt(50) : 10));
        Assert.Equal(1 - (inner * inner), Pixels(drawn).Sum(pixel => pixel.Color.Z * pixel.Color.W) / area, 0.01);
    }

    [DeviceFact]
    public void vertex()
    {
        var options = OnePoint(20);
        options.Resources["camera_params"] = (Matrix4x4.CreateTranslation(0.25f, 0, 0), Matrix4x4.Identity);
        (options.Topology, options.VertexCount) = (PrimitiveTopology.TriangleList, 6);
        HasMarker(Function().DrawEntryPoint(Fragment, options, "camera"), Math.PI * 100, 0.01, new(Width / 8f, 0));
    }

    [DeviceFact]
    public void fragment()
    {
        var drawn = Function().DrawEntryPoint(Vertex, OnePoint(20));
        HasMarker(drawn, Math.PI * 100, 0.01);
        Near.Equal(new(1, 0.21586f, 0, 1), drawn.Image[20, 13], 1e-4);
    }

    internal static DrawOptions OnePoint(float size) => new()
    {
        Width = Width,
        Height = Height,
        Topology = PrimitiveTopology.TriangleStrip,
        Cull = CullMode.Back,
        VertexCount = 4,
        Targets = [TextureFormat.Rgba32float],
        Clear = Vector4.Zero,
        Resources = { ["points_params.viewport"] = (Width, Height) },
        Attributes =
        {
            ["point_position"] = ((Center.X * 2 / Width) - 1, 1 - (Center.Y * 2 / Height), 0.5f),
            ["point_size"] = size,
            ["point_srgba"] = Orange,
        },
    };

    internal static void HasMarker(DrawResult drawn, double area, double tolerance, Vector2 shift = default)
    {
        var pixels = Pixels(drawn);
        var total = pixels.Sum(pixel => pixel.Color.W);
        Assert.Equal(1, total / area, tolerance);
        var center = pixels.Aggregate(Vector2.Zero, (sum, pixel) => sum + (pixel.Place * pixel.Color.W)) / total;
        Assert.InRange(Vector2.Distance(Center + shift, center), 0, 0.08);
    }

    private static List<(Vector2 Place, Vector4 Color)> Pixels(DrawResult drawn) =>
    [
        .. from y in Enumerable.Range(0, Height)
           from x in Enumerable.Range(0, Width)
           select (new Vector2(x + 0.5f, y + 0.5f), drawn.Image[x, y]),
    ];
}
