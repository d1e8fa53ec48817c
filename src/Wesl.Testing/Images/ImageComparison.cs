using System.Numerics;

namespace Wesl.Testing;

/// <summary>How different two images may be. The default allows for rounding, and for nothing else.</summary>
/// <param name="Channel">The largest difference in a channel that does not count, where 1 is from black to white.</param>
/// <param name="Pixels">The share of pixels, from 0 to 1, that may differ by more, as at edges on another driver.</param>
public sealed record ImageTolerance(double Channel = 2.0 / 255, double Pixels = 0);

/// <summary>The result of <see cref="TestImage.Compare"/>.</summary>
public sealed class ImageComparison
{
    private readonly string _description;
    private readonly Func<TestImage>? _drawDifference;

    internal ImageComparison(TestImage actual, TestImage expected, ImageTolerance tolerance)
    {
        ArgumentNullException.ThrowIfNull(expected);
        var (width, height, total) = (actual.Width, actual.Height, actual.Width * actual.Height * actual.Layers);
        if ((width, height, actual.Layers) != (expected.Width, expected.Height, expected.Layers))
        {
            (DifferentPixels, LargestDifference) = (total, double.PositiveInfinity);
            _description = $"the image is {Size(actual)}, but should be {Size(expected)}";
            return;
        }
        var differs = new bool[total];
        var worst = (X: 0, Y: 0, Layer: 0);
        for (var i = 0; i < total; i++)
        {
            var (x, y, layer) = (i % width, i / width % height, i / width / height);
            var difference = 0.0;
            for (var channel = 0; channel < 4; channel++)
                difference = Math.Max(difference, Distance(actual.Channel(x, y, layer, channel), expected.Channel(x, y, layer, channel)));
            // The margin keeps a difference of exactly the tolerance, such as 2/255, from failing by rounding.
            differs[i] = difference > tolerance.Channel * (1 + 1e-9);
            DifferentPixels += differs[i] ? 1 : 0;
            if (difference > LargestDifference)
                (LargestDifference, worst) = (difference, (x, y, layer));
        }
        Matches = DifferentPixels <= tolerance.Pixels * total;
        _description = DifferentPixels == 0
            ? "no pixels differ"
            : $"{DifferentPixels} of {total} pixels differ; at ({worst.X}, {worst.Y}) " +
                $"actual {Text(actual[worst.X, worst.Y, worst.Layer])}, expected {Text(expected[worst.X, worst.Y, worst.Layer])}";
        _drawDifference = () => TestImage.Create(width, height * actual.Layers, (x, y) =>
            differs[(y * width) + x] ? new(1, 0, 0, 1) : Faded(expected[x, y % height, y / height]));
    }

    /// <summary>Whether they are within the tolerance.</summary>
    public bool Matches { get; }

    /// <summary>How many pixels differ by more than <see cref="ImageTolerance.Channel"/>. All, if the sizes differ.</summary>
    public int DifferentPixels { get; }

    /// <summary>The largest difference in any channel.</summary>
    public double LargestDifference { get; }

    /// <summary>The expected image in pale grey, with the pixels that differ in red. Null if the sizes differ.</summary>
    public TestImage? DrawDifference() => _drawDifference?.Invoke();

    /// <summary>How many pixels differ, and the worst of them.</summary>
    public override string ToString() => _description;

    private static double Distance(double a, double b) =>
        a.Equals(b) ? 0 : double.IsNaN(a - b) ? double.PositiveInfinity : Math.Abs(a - b);

    private static Vector4 Faded(Vector4 color) => new(new Vector3(0.75f + (Math.Clamp(color.X + color.Y + color.Z, 0, 3) / 12)), 1);

    private static string Size(TestImage image) => $"{image.Width} × {image.Height}{(image.Layers > 1 ? $" × {image.Layers}" : "")}";

    private static string Text(Vector4 c) => FormattableString.Invariant($"({c.X:0.###}, {c.Y:0.###}, {c.Z:0.###}, {c.W:0.###})");
}
