namespace Wesl.StdlibTests;

/// <summary>Against a direct convolution of every texel. A sampler may keep only eight bits of a position within a texel.</summary>
public sealed class TextureTests : FunctionTests
{
    private const double Filtered = 0.01;
    private const int Width = 8, Height = 5;

    private static readonly Vector3[] Texels = new Inputs(Width * Height).Vectors3();
    private static readonly TestImage Picture = TestImage.Create(Width, Height, (x, y) => new(Texels[(y * Width) + x], x / 7f));

    private readonly Inputs _any = new();

    public TextureTests()
    {
        Resources["image"] = Picture;
        Resources["counts"] = TestImage.Create(3, 2, (x, y) => new(x + (10 * y), -x, 7, 9), TextureFormat.Rgba32Sint);
    }

    [DeviceFact]
    public void size() => Probe(Function(), "unused: f32", "vec2f", "subject<texture_2d<i32>>(counts)").Gives(new Vector2(3, 2), 0f);

    [DeviceFact]
    public void sample() => Filter(Function(Filtered)).Agrees(_any.Vectors2(-0.2f, 1.2f), uv => Convolve(uv, Tent, Tent));

    [DeviceFact]
    public void load() => Probe(Function(), "texel: vec2i", "vec4i", "subject<i32>(counts, texel)")
        .Gives((11, -1, 7, 9), (1, 1)).Gives((2, -2, 7, 9), (9, -4)).Gives((10, 0, 7, 9), (-1, 2));

    [DeviceFact]
    public void bilinear()
    {
        Probe(Function(), "uv: vec2f", "vec4f", "subject<f32>(image, uv)")
            .Agrees(_any.Vectors2(-0.2f, 1.2f), uv => Convolve(uv, Tent, Tent));
        Probe(Function(), "uv: vec2f", "vec4f", "subject<i32>(counts, uv)")
            .Gives(new Vector4(5.5f, -0.5f, 7, 9), new Vector2(1 / 3f, 0.5f));
    }

    [DeviceFact]
    public void b_spline() => Filter(Function(Filtered)).Agrees(_any.Vectors2(), uv => Convolve(uv, Cubic(1, 0), Cubic(1, 0)));

    [DeviceFact]
    public void catmull_rom() => Filter(Function(Filtered)).Agrees(_any.Vectors2(), uv => Convolve(uv, Cubic(0, 0.5), Cubic(0, 0.5)));

    [DeviceFact]
    public void gaussian()
    {
        Vector2[] centers =
            [.. Enumerable.Range(0, Width * Height).Select(i => new Vector2(((i % Width) + 0.5f) / Width, ((i / Width) + 0.5f) / Height))];
        Filter(Function(Filtered), ", vec2f(1, 0), 1.5").Agrees(centers, uv => Convolve(uv, Bell, Tent));
        Filter(Function(Filtered), ", vec2f(0, 1), 1.5").Agrees(centers, uv => Convolve(uv, Tent, Bell));
        Filter(Function(Filtered), ", vec2f(0, 1), 0.0").Agrees(centers, uv => Convolve(uv, Tent, Tent));

        static double Bell(double x) => Math.Exp(-x * x / (2 * 1.5 * 1.5)) / (1.5 * Math.Sqrt(Math.Tau));
    }

    [DeviceFact]
    public void equirectangular()
    {
        Dictionary<Vector3, Vector2> places = new()
        {
            [-Vector3.UnitZ] = new(0.5f, 0.5f),
            [Vector3.UnitX] = new(0.75f, 0.5f),
            [Vector3.UnitY] = new(0.5f, 0),
            [new(-0.5f, -MathF.Sqrt(0.5f), 0.5f)] = new(0.125f, 0.75f),
        };
        Probe(Function(Filtered), "direction: vec3f", "vec4f", "subject<texture_2d<f32>>(image, linear, direction)")
            .Agrees([.. places.Keys], direction => Convolve(places[direction], Tent, Tent));
    }

    [DeviceFact]
    public void triplanar() => Function(1e-4)
        .Through("""
            fn pattern(uv: vec2f) -> vec4f { return vec4f(uv, 0, 1); }
            fn probe(normal: vec3f) -> vec4f { return subject<pattern>(vec3f(1, 2, 3), normal, 2.0); }
            """)
        .Gives(new Vector4(3, 2, 0, 1), -Vector3.UnitX)
        .Gives(new Vector4(1, 3, 0, 1), Vector3.UnitY)
        .Gives(new Vector4((0.36f * 3) + 0.64f, 2, 0, 1), new Vector3(0.6f, 0, -0.8f));

    private static Subject Filter(Subject function, string arguments = "") =>
        Probe(function, "uv: vec2f", "vec4f", $"subject<texture_2d<f32>>(image, linear, uv{arguments})");

    private static Subject Probe(Subject function, string parameter, string result, string call) => function.Through($$"""
        @group(0) @binding(auto) var image: texture_2d<f32>;
        @group(0) @binding(auto) var counts: texture_2d<i32>;
        @group(0) @binding(auto) var linear: sampler;
        fn probe({{parameter}}) -> {{result}} { return {{call}}; }
        """);

    private static double Tent(double x) => Math.Max(1 - x, 0);

    // The family of Mitchell and Netravali, "Reconstruction Filters in Computer Graphics", 1988.
    private static Func<double, double> Cubic(double b, double c) => x => x switch
    {
        < 1 => (((12 - (9 * b) - (6 * c)) * x * x * x) + ((-18 + (12 * b) + (6 * c)) * x * x) + 6 - (2 * b)) / 6,
        < 2 => (((-b - (6 * c)) * x * x * x) + (((6 * b) + (30 * c)) * x * x) + (((-12 * b) - (48 * c)) * x) + (8 * b) + (24 * c)) / 6,
        _ => 0,
    };

    private static Vector4 Convolve(Vector2 uv, Func<double, double> across, Func<double, double> down)
    {
        var sum = Vector4.Zero;
        for (var y = -8; y < Height + 8; y++)
        {
            for (var x = -8; x < Width + 8; x++)
            {
                var weight = across(Math.Abs(x + 0.5 - (uv.X * Width))) * down(Math.Abs(y + 0.5 - (uv.Y * Height)));
                sum += (float)weight * Picture[Math.Clamp(x, 0, Width - 1), Math.Clamp(y, 0, Height - 1)];
            }
        }
        return sum;
    }
}
