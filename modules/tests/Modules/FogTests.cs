namespace Wesl.StdlibTests;

public sealed class FogTests : FunctionTests
{
    private static readonly Vector3 Color = new(0.2f, 0.4f, 0.9f), Eye = new(-1, 2, 3);

    private readonly Inputs _any = new();

    [DeviceTheory]
    [InlineData(0f), InlineData(1e-3f), InlineData(0.7f), InlineData(-0.3f)]
    public void optical_depth(float falloff)
    {
        // Among them a level line, and one that is long enough to overflow a careless exponential.
        Vector3[] starts = [Eye, Eye, .. _any.Vectors3(-5, 5)];
        Vector3[] ends = [Eye with { X = 9 }, new(0, 300 * Math.Sign(falloff), 0), .. _any.Vectors3(-5, 5)];
        Assert.All(Function().Call<float>(starts, ends, 0.3f, falloff), (depth, i) =>
            Near.Equal(Integrate(starts[i], ends[i], falloff), depth, 1e-3));
    }

    [DeviceTheory]
    [InlineData(0), InlineData(1), InlineData(2)]
    public void amount(int mode)
    {
        Resources["fog_params"] = (Color, 0.3f, Eye, 2, 0.2f, mode);
        Function(1e-4).Gives(0f, Eye).Gives(1f, new Vector3(0, -1e4f, 0)).Agrees(_any.Vectors3(-4, 4), p =>
        {
            var depth = Vector3.Distance(Eye, p) < 2 ? 0 : Integrate(Eye + (2 * Vector3.Normalize(p - Eye)), p, 0.2f);
            return mode == 2 ? Math.Min(depth, 1) : 1 - MathF.Exp(-MathF.Pow(depth, mode + 1));
        });
    }

    [DeviceFact]
    public void prepare()
    {
        Resources["fog_params"] = (Vector3.One, 0.1f, Eye, 0, 0, 2);
        Function().Draw(Canvas.Shader("subject(position * 2);", "stdlib::fog::apply(vec4f())"), Canvas.Options(Resources))
            .Shows(p => new(new Vector3(0.1f * Vector3.Distance(Eye, p * 2)), 0));
    }

    [DeviceFact]
    public void apply()
    {
        Resources["fog_params"] = (Color, 0.3f, Eye, 0, 0, 0);
        Function().Draw(Canvas.Shader("stdlib::fog::prepare(position);", "subject(vec4f(1, 0, 0, 0.5))"), Canvas.Options(Resources))
            .Shows(p => new(Vector3.Lerp(Color, Vector3.UnitX, MathF.Exp(-0.3f * Vector3.Distance(Eye, p))), 0.5f));
    }

    private static float Integrate(Vector3 start, Vector3 end, float falloff) => (float)(0.3 * Vector3.Distance(start, end)
        * Enumerable.Range(0, 5000).Average(i => Math.Exp(-falloff * double.Lerp(start.Y, end.Y, (i + 0.5) / 5000))));
}
