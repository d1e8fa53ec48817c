using System.Numerics;

namespace Wesl.Testing;

/// <summary>
/// The pictures that <c>@test_texture(kind, …)</c> names. They have wgsl-test's pixels, so that its snapshots still match.
/// </summary>
internal static class TestTextures
{
    public const int LargestSize = 8192;

    public static readonly string[] Kinds =
        ["checkerboard", "color_bars", "edge_pattern", "gradient", "noise", "radial_gradient", "solid"];

    private static readonly Vector4[] Hues =
        [new(1, 0, 0, 1), new(1, 1, 0, 1), new(0, 1, 0, 1), new(0, 1, 1, 1), new(0, 0, 1, 1), new(1, 0, 1, 1)];

    /// <summary>Null if a size is not a whole number from 1 to <see cref="LargestSize"/>.</summary>
    public static TestImage? Create(string kind, IReadOnlyList<double> arguments)
    {
        if (kind == "solid")
            return TestImage.Create(1, 1, (_, _) => new((float)At(0, 1), (float)At(1, 1), (float)At(2, 1), (float)At(3, 1)));
        if (!arguments.All(IsSize))
            return null;
        var (width, height) = ((int)At(0, 256), (int)At(kind is "checkerboard" or "gradient" ? 1 : 0, 256));
        var (cell, middle, random) = ((int)At(2, Math.Max(width / 4, 1)), width / 2.0, 42u);
        return TestImage.Create(width, height, (x, y) => kind switch
        {
            "checkerboard" => Grey(((x / cell) + (y / cell)) % 2),
            "color_bars" => Hues[x * Hues.Length / width],
            "edge_pattern" => Grey(((double[])[x - middle, y - middle, x - y, x + y + 1 - width]).Any(d => Math.Abs(d) < 2) ? 1 : 0),
            "gradient" => Grey(x / (width - 1.0)),
            "noise" => Grey(Mulberry32(ref random) / 4294967296.0),
            _ => Grey(1 - (double.Hypot(x - middle, y - middle) / double.Hypot(middle, middle))),
        });

        double At(int index, double otherwise) => index < arguments.Count ? arguments[index] : otherwise;
    }

    public static bool IsSize(double value) => value is >= 1 and <= LargestSize && double.IsInteger(value);

    private static Vector4 Grey(double level) =>
        new(new Vector3((float)(Math.Round(level * 255, MidpointRounding.AwayFromZero) / 255)), 1);

    private static uint Mulberry32(ref uint state)
    {
        var z = state += 0x6D2B79F5;
        z = (z ^ (z >> 15)) * (z | 1);
        z ^= z + ((z ^ (z >> 7)) * (z | 61));
        return z ^ (z >> 14);
    }
}
