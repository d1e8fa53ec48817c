namespace Wesl.StdlibTests;

/// <summary>Against the definitions in double precision, summed over every lattice point nearby, with no choosing of cells.</summary>
public sealed class NoiseTests : FunctionTests
{
    private readonly Inputs _any = new();

    [DeviceFact]
    public void value2() => Check2(Function(1e-4), Value, (-1, 1));

    [DeviceFact]
    public void value3() => Check3(Function(1e-4), Value, (-1, 1));

    [DeviceFact]
    public void perlin2() => Check2(Function(1e-4).Gives(0f, new Vector2(-3, 7)), p => Math.Sqrt(2) * Perlin(p), (-1, 1));

    [DeviceFact]
    public void perlin3() => Check3(Function(1e-4).Gives(0f, new Vector3(-3, 7, 2)), p => 0.964 * Perlin(p), (-1, 1));

    [DeviceFact]
    public void simplex2() => Check2(Function(1e-4), p => 99.2 * Simplex(p), (-1, 1));

    [DeviceFact]
    public void simplex3() => Check3(Function(1e-4), p => 76 * Simplex(p), (-1, 1));

    [DeviceFact]
    public void worley2() => Check2(Function(1e-4), Worley, (0, Math.Sqrt(2)));

    [DeviceFact]
    public void worley3() => Check3(Function(1e-4), Worley, (0, Math.Sqrt(3)));

    // For a field that is linear, (1 + 1.5 + 2.25) / (1 + 0.5 + 0.25) times its value.
    [DeviceFact]
    public void fbm2() => Function()
        .Through("""
            fn slope(p: vec2f) -> f32 { return p.x + p.y; }
            fn probe(octaves: u32) -> f32 { return subject<slope>(vec2f(3, 4), octaves, 3.0, 0.5); }
            """)
        .Gives(19f, 3u).Gives(7f, 1u).Gives(0f, 0u);

    [DeviceFact]
    public void fbm3() => Assert.All(_any.Vectors3(-5, 5)[..3], p => Function(1e-4, "<stdlib::noise::value3>")
        .Gives((float)((Value([p.X, p.Y, p.Z]) + (0.25 * Value([2 * p.X, 2 * p.Y, 2 * p.Z]))) / 1.25), p, 2u, 2f, 0.25f));

    private static void CheckRange(float[] values, (double Low, double High) range)
    {
        Assert.InRange(values.Min(), range.Low, range.Low + 0.2);
        Assert.InRange(values.Max(), 0.8, range.High);
    }

    private static double Value(double[] p) => Lattice(p).Sum(cell => Weight(p, cell) * ((2 * HashTests.Unit(Bits(cell)[0])) - 1));

    private static double Perlin(double[] p) => Lattice(p).Sum(cell => Weight(p, cell) * Dot(Gradient(cell), Minus(p, cell)));

    private static double Simplex(double[] p)
    {
        var (n, root) = (p.Length, Math.Sqrt(p.Length + 1));
        return Lattice([.. p.Select(x => x + (p.Sum() * (root - 1) / n))]).Sum(cell =>
        {
            var offset = Minus(p, [.. cell.Select(x => x - (cell.Sum() * (1 - (1 / root)) / n))]);
            return Math.Pow(Math.Max(0.5 - Dot(offset, offset), 0), 4) * Dot(Gradient(cell), offset);
        });
    }

    private static double Worley(double[] p) =>
        Lattice(p).Select(cell => Minus(p, [.. cell.Zip(Bits(cell), (x, bits) => x + HashTests.Unit(bits))]))
            .Min(d => Math.Sqrt(Dot(d, d)));

    private static double Weight(double[] p, double[] cell) => Minus(p, cell)
        .Select(d => Math.Min(Math.Abs(d), 1))
        .Aggregate(1.0, (product, t) => product * (1 - (6 * Math.Pow(t, 5)) + (15 * Math.Pow(t, 4)) - (10 * Math.Pow(t, 3))));

    private static double[] Gradient(double[] cell)
    {
        var bits = Bits(cell);
        var signs = Array.ConvertAll(bits, word => (int)word < 0 ? -1.0 : 1.0);
        if (cell.Length == 3)
            return [.. signs.Select((sign, axis) => axis == bits[0] / 256 % 3 ? 0 : sign)];
        var (sin, cos) = Math.SinCos((signs[2] < 0 ? 3 : 1) * Math.PI / 8);
        return [signs[0] * cos, signs[1] * sin];
    }

    private static uint[] Bits(double[] cell) => HashTests.PcgVector([.. cell.Append(0).Take(3).Select(x => (uint)(int)x)]);

    private static IEnumerable<double[]> Lattice(double[] p) => p is [var first, .. var rest]
        ? Lattice(rest).SelectMany(tail => Enumerable.Range(-2, 5).Select(step => (double[])[Math.Floor(first) + step, .. tail]))
        : [[]];

    private static double[] Minus(double[] a, double[] b) => [.. a.Zip(b, (x, y) => x - y)];

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private void Check2(Subject noise, Func<double[], double> reference, (double, double) range)
    {
        noise.Agrees([new(0.25f), .. _any.Vectors2(-9, 9)], p => (float)reference([p.X, p.Y]));
        CheckRange(noise.Call<float>(new Inputs(20_000).Vectors2(-99, 99)), range);
    }

    // The first points lie between tetrahedra.
    private void Check3(Subject noise, Func<double[], double> reference, (double, double) range)
    {
        Vector3[] ties = [new(0.25f), new(0.25f, 0.25f, 0), new(0, 0.25f, 0.25f), new(0.25f, 0, 0.25f), new(0, 0, 0.25f)];
        noise.Agrees([.. ties, .. _any.Vectors3(-9, 9)], p => (float)reference([p.X, p.Y, p.Z]));
        CheckRange(noise.Call<float>(new Inputs(20_000).Vectors3(-99, 99)), range);
    }
}
