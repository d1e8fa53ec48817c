namespace Wesl.StdlibTests;

public sealed class ClippingTests : FunctionTests
{
    private readonly Inputs _any = new();

    [DeviceTheory]
    [InlineData(0, false), InlineData(0, true), InlineData(3, false), InlineData(3, true), InlineData(8, false), InlineData(99, true)]
    public void clearance(int count, bool notch)
    {
        Plane[] planes = [.. _any.Directions().Zip(_any.Floats(-2, 2), (normal, d) => new Plane(normal, d)).Take(8)];
        Resources["clipping_params"] = (planes, count, notch);
        Function().Agrees(_any.Vectors3(-3, 3), p =>
        {
            var distances = planes.Take(count).Select(plane => Plane.DotCoordinate(plane, p)).DefaultIfEmpty(1e30f);
            return notch ? distances.Max() : distances.Min();
        });
    }

    [DeviceFact]
    public void prepare() => Function()
        .Draw(Canvas.Shader("subject(position.yxz);", "stdlib::clipping::apply(vec4f(1))"), TwoPlanes(notch: false))
        .Shows(p => new(p.Y > 0.25 && p.X < 0.5 ? 1 : 0));

    [DeviceFact]
    public void apply() => Function()
        .Draw(Canvas.Shader("stdlib::clipping::prepare(position);", "subject(vec4f(0.5))"), TwoPlanes(notch: true))
        .Shows(p => new(p.X > 0.25 || p.Y < 0.5 ? 0.5f : 0));

    private static DrawOptions TwoPlanes(bool notch) =>
        Canvas.Options(new() { ["clipping_params"] = (new Plane(1, 0, 0, -0.25f), new Plane(0, -1, 0, 0.5f), new Plane[6], 2, notch) });
}
