namespace Wesl.StdlibTests;

/// <summary>A caster at depth 0.25 covers the left half of the map. A disc across its edge is lit as a circular segment.</summary>
public sealed class ShadowTests : FunctionTests
{
    private const int Size = 256;

    public ShadowTests() =>
        Resources["map"] = TestImage.Create(Size, 128, (x, _) => new(x < Size / 2 ? 0.25f : 1), TextureFormat.R32float);

    [DeviceFact]
    public void coordinates()
    {
        var light = Matrix4x4.CreatePerspective(2, 2, 1, 5);
        Function()
            .Gives(new Vector3(0.75f, 0.125f, 0.625f), light, new Vector3(1, 1.5f, -2))
            .Gives(new Vector3(0, 1, 1), light, new Vector3(-5, -5, -5));
        Assert.True(Function().Call<Vector3>(light, new Vector3(0, 0, 3)).Single().X < 0);
    }

    [DeviceFact]
    public void normal_offset() => Function()
        .Gives(new Vector3(1, 2, 3), new Vector3(1, 2, 3), Vector3.UnitY, Vector3.UnitY, 0.5f)
        .Gives(new Vector3(1, 2.4f, 3), new Vector3(1, 2, 3), Vector3.UnitY, new Vector3(0.8f, 0.6f, 0), 0.5f);

    [DeviceFact]
    public void hard() => Assert.Equal(
        [0, 1, 1, 0.5f, 1, 1, 1],
        OnMap(Function()).Call<float>(new Vector3[]
        {
            new(0.2f, 0.5f, 0.5f), new(0.2f, 0.5f, 0.2f), new(0.8f, 0.5f, 0.5f), new(0.5f, 0.5f, 0.5f),
            new(-0.1f, 0.5f, 0.5f), new(0.2f, 1.1f, 0.5f), new(0.2f, 0.5f, 1.1f),
        }));

    [DeviceFact]
    public void pcf() => OnMap(Function(1e-2), ", 2u").Agrees(
        [.. Enumerable.Range(-5, 10).Select(texel => new Vector3(0.5f + ((texel + 0.5f) / Size), 0.5f, 0.5f))],
        place => Math.Clamp(0.5f + ((place.X - 0.5f) * Size / 5), 0, 1));

    [DeviceFact]
    public void soft() => OnMap(Function(0.015), ", 0.2, 256u, 1.0").Agrees(Across(0.5f), place => LitShare(place.X - 0.5, 0.2));

    [DeviceFact]
    public void pcss() => OnMap(Function(0.015), ", 0.25, 256u, 1.0").Agrees(
        [.. Across(0.4f), .. Across(0.65f), .. Across(0.95f), .. Across(0.2f)],
        place => place.Z < 0.25 ? 1 : LitShare(place.X - 0.5, 0.25 * (place.Z - 0.25)));

    [DeviceFact]
    public void moments() => Function().Gives(new Vector2(0.75f, 0.5625f), 0.75f);

    // Where 30% of the texels are at the receiver's depth, 0.8, and the rest at 0.2, the bound is exact.
    [DeviceFact]
    public void variance() => Function()
        .Gives(0.3f, new Vector2(0.38f, 0.22f), 0.8f, 1e-6f)
        .Gives(1f, new Vector2(0.38f, 0.22f), 0.1f, 1e-6f)
        .Gives(0.5f, new Vector2(0.5f, 0.25f), 0.6f, 0.01f);

    private static Subject OnMap(Subject filter, string arguments = "") => filter.Through($$"""
        @group(0) @binding(auto) var map: texture_depth_2d;
        @group(0) @binding(auto) var comparison: sampler_comparison;
        fn probe(place: vec3f) -> f32 { return subject(map, comparison, place{{arguments}}); }
        """);

    private static Vector3[] Across(float depth) =>
        [.. Enumerable.Range(-12, 25).Select(i => new Vector3(0.5f + (i * 0.02f), 0.5f, depth))];

    private static float LitShare(double fromEdge, double radius)
    {
        var x = Math.Clamp(fromEdge / radius, -1, 1);
        return (float)(0.5 + ((Math.Asin(x) + (x * Math.Sqrt(1 - (x * x)))) / Math.PI));
    }
}
