namespace Wesl.StdlibTests;

/// <summary>Against each curve as it was published, in double precision.</summary>
public sealed class TonemapTests : FunctionTests
{
    private static readonly Vector3[] Colors =
    [
        Vector3.Zero, new(-1, -0.1f, 0.5f), new(6e4f),
        .. new Inputs().Vectors3(0, 0.2f), .. new Inputs().Vectors3(), .. new Inputs().Vectors3(0, 20),
    ];

    [DeviceFact]
    public void ev100() => Function().Gives(0f, 1f, 1f, 100f).Gives(15f, 16f, 1 / 128f, 100f).Gives(13f, 16f, 1 / 128f, 400f);

    // The sensor saturates at 78 / (0.65 × 100) × 2^EV cd/m².
    [DeviceFact]
    public void exposure() => Function().Agrees([-2f, 0f, 3.5f], ev => (float)(0.65 * 100 / 78 / Math.Pow(2, ev)));

    [DeviceFact]
    public void reinhard() =>
        Function().Gives(new Vector3(0.2f, 0.5f, 0.75f), new Vector3(0.25f, 1, 3)).Agrees(Colors, Curve(x => x / (1 + x)));

    [DeviceFact]
    public void reinhard_extended() => Function()
        .Gives(new Vector3(0.53125f, 1, 1), new Vector3(1, 4, 9), 4f)
        .Gives(Vector3.Zero, new Vector3(0, -1, -99), 4f);

    [DeviceFact]
    public void hable()
    {
        const double A = 0.15, B = 0.50, C = 0.10, D = 0.20, E = 0.02, F = 0.30;
        Function().Agrees(Colors, Curve(x => Film(x) / Film(11.2)));

        static double Film(double x) => (((x * ((A * x) + (C * B))) + (D * E)) / ((x * ((A * x) + B)) + (D * F))) - (E / F);
    }

    [DeviceFact]
    public void aces() => Function().Agrees(Colors, Curve(x => x * ((2.51 * x) + 0.03) / ((x * ((2.43 * x) + 0.59)) + 0.14)));

    // A base colour from 0.08 to 0.8, with the 0.04 that a dielectric reflects, must come out unchanged.
    [DeviceFact]
    public void neutral() => Function().Gives(new Vector3(0.1f, 0.4f, 0.7f), new Vector3(0.14f, 0.44f, 0.74f)).Agrees(Colors, color =>
    {
        double[] c = [Math.Max(color.X, 0), Math.Max(color.Y, 0), Math.Max(color.Z, 0)];
        var offset = c.Min() < 0.08 ? c.Min() - (6.25 * c.Min() * c.Min()) : 0.04;
        var peak = c.Max() - offset;
        var newPeak = 1 - (0.24 * 0.24 / (peak + 0.24 - 0.76));
        var grey = 1 - (1 / ((0.15 * (peak - newPeak)) + 1));
        return Curve(x => peak < 0.76 ? x - offset : double.Lerp((x - offset) * newPeak / peak, newPeak, grey))(color);
    });

    private static Func<Vector3, Vector3> Curve(Func<double, double> curve)
    {
        return color => new(Map(color.X), Map(color.Y), Map(color.Z));

        float Map(float x) => (float)Math.Min(curve(Math.Max(x, 0)), 1);
    }
}
