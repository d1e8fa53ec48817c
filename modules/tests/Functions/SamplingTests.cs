namespace Wesl.StdlibTests;

public sealed class SamplingTests : FunctionTests
{
    private readonly Inputs _any = new();

    [DeviceFact]
    public void halton() => Function()
        .Gives(0f, 0u, 2u).Gives(3 / 8f, 6u, 2u).Gives(7 / 9f, 5u, 3u).Gives(1 / 27f, 9u, 3u).Gives(11 / 25f, 7u, 5u)
        .Gives(3 / 8f, 6u, 1u);

    [DeviceFact]
    public void hammersley() => Assert.Equal(
        [new(0, 0), new(1, 4), new(2, 2), new(3, 6), new(4, 1), new(5, 5), new(6, 3), new Vector2(7, 7)],
        Function().Call<Vector2>(Indices(8), 8u).Select(point => point * 8));

    [DeviceFact]
    public void vogel() => Assert.All(Function().Call<Vector2>(Indices(100), 100u), (point, i) =>
        Near.Equal(Polar(Math.Sqrt((i + 0.5) / 100), double.DegreesToRadians(137.50776405) * i), point, 1e-3));

    [DeviceFact]
    public void interleaved_gradient() => Function(1e-4).Agrees(
        [new(0, 0), new(1, 0), new(0, 1), new Vector2(17.5f, 4.5f)],
        pixel => (float)(52.9829189 * (((0.06711056 * pixel.X) + (0.00583715 * pixel.Y)) % 1) % 1));

    [DeviceFact]
    public void disc() => Function(1e-3).Agrees(_any.Vectors2(), u => Polar(Math.Sqrt(u.X), Math.Tau * u.Y));

    [DeviceFact]
    public void sphere() => Function(1e-3).Agrees(_any.Vectors2(), u => Spherical(Math.Acos(1 - (2.0 * u.X)), u.Y));

    [DeviceFact]
    public void cosine_hemisphere() => Function(1e-3).Agrees(_any.Vectors2(), u => Spherical(Math.Asin(Math.Sqrt(u.X)), u.Y));

    // Equation 35 of Walter et al.
    [DeviceFact]
    public void ggx() => Function(1e-3).Agrees(_any.Vectors2(), _any.Floats(), (u, roughness) =>
        Spherical(Math.Atan(roughness * roughness * Math.Sqrt(u.X / (1.0 - u.X))), u.Y));

    private static IEnumerable<uint> Indices(int count) => Enumerable.Range(0, count).Select(i => (uint)i);

    private static Vector2 Polar(double radius, double angle) => new((float)(radius * Math.Cos(angle)), (float)(radius * Math.Sin(angle)));

    private static Vector3 Spherical(double fromPole, double turns) =>
        new(Polar(Math.Sin(fromPole), Math.Tau * turns), (float)Math.Cos(fromPole));
}
