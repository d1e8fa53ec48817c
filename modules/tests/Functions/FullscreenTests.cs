namespace Wesl.StdlibTests;

public sealed class FullscreenTests : FunctionTests
{
    [DeviceFact]
    public void uv() => Assert.Equal([new(0, 0), new(0, 2), new Vector2(2, 0)], Function().Call<Vector2>(new uint[] { 0, 1, 2 }));

    [DeviceFact]
    public void position() =>
        Assert.Equal([new(-1, 1, 0, 1), new(-1, -3, 0, 1), new Vector4(3, 1, 0, 1)], Function().Call<Vector4>(new uint[] { 0, 1, 2 }));

    [DeviceFact]
    public void vertex()
    {
        var drawn = Function().DrawEntryPoint(
            "@fragment fn fs(in: stdlib::fullscreen::Varyings) -> @location(0) vec4f { return vec4f(in.uv, 1, 1); }",
            new() { Width = 16, Height = 8, Cull = CullMode.Back });
        Near.Pixels(drawn.Image, (x, y) => new((x + 0.5f) / 16, (y + 0.5f) / 8, 1, 1));
    }
}
