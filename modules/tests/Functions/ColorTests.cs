namespace Wesl.StdlibTests;

public sealed class ColorTests : FunctionTests
{
    // The chromaticities of red, green and blue.
    private static readonly Matrix4x4 Srgb = ToXyz(new(0.64f, 0.33f), new(0.30f, 0.60f), new(0.15f, 0.06f));
    private static readonly Matrix4x4 P3 = ToXyz(new(0.680f, 0.320f), new(0.265f, 0.690f), new(0.150f, 0.060f));

    // The published coordinates of the primaries, white and black.
    private static readonly (Vector3 Linear, Vector3 Oklab)[] Oklab =
    [
        (Vector3.UnitX, new(0.627955f, 0.224863f, 0.125846f)),
        (Vector3.UnitY, new(0.866440f, -0.233888f, 0.179498f)),
        (Vector3.UnitZ, new(0.452014f, -0.032457f, -0.311528f)),
        (Vector3.One, Vector3.UnitX),
        (Vector3.One * -0.125f, Vector3.UnitX * -0.5f),
        (Vector3.Zero, Vector3.Zero),
    ];

    private static readonly (Vector3 Oklab, Vector3 Oklch)[] Oklch =
    [
        (Oklab[0].Oklab, new(0.627955f, 0.257683f, 29.2339f / 360)),
        (Oklab[1].Oklab, new(0.866440f, 0.294827f, 142.4953f / 360)),
        (Oklab[2].Oklab, new(0.452014f, 0.313214f, 264.0520f / 360)),
        (Vector3.UnitX, Vector3.UnitX),
    ];

    // System.Drawing gives each named colour's HSL.
    private static readonly System.Drawing.Color[] Named =
        [.. Enum.GetValues<System.Drawing.KnownColor>().Select(System.Drawing.Color.FromKnownColor).Where(color => !color.IsSystemColor)];

    private readonly Inputs _any = new();

    [DeviceFact]
    public void srgb_to_linear() => Function()
        .Gives(new Vector3(0, 0.2140411f, 0.0031308f), new Vector3(0, 0.5f, 0.04045f))
        .Agrees([.. _any.Vectors3(-1.2f, 1.2f), .. _any.Vectors3(0, 0.06f)], Decode);

    [DeviceFact]
    public void linear_to_srgb()
    {
        Vector3[] codes = [Vector3.Zero, .. _any.Vectors3(-1.2f, 1.2f), .. _any.Vectors3(0, 0.06f)];
        Assert.All(Function().Call<Vector3>(codes.Select(Decode)), (code, i) => Near.Equal(codes[i], code, 1e-5));
    }

    [DeviceFact]
    public void hex_to_linear() => Function().Agrees([.. Named.Select(c => (uint)c.ToArgb() & 0xffffff)], hex =>
        Decode(Rgb(System.Drawing.Color.FromArgb((int)hex))));

    [DeviceFact]
    public void luminance() => Function(1e-4).Agrees(_any.Vectors3(), c => (0.2126f * c.X) + (0.7152f * c.Y) + (0.0722f * c.Z));

    [DeviceFact]
    public void linear_to_xyz() => Function().Agrees(_any.Vectors3(), c => Vector3.Transform(c, Srgb));

    [DeviceFact]
    public void xyz_to_linear() => Function().Agrees(_any.Vectors3(), c => Vector3.Transform(c, Inverse(Srgb)));

    [DeviceFact]
    public void linear_to_p3() => Function().Agrees(_any.Vectors3(), c => Vector3.Transform(c, Srgb * Inverse(P3)));

    [DeviceFact]
    public void p3_to_linear() => Function().Agrees(_any.Vectors3(), c => Vector3.Transform(c, P3 * Inverse(Srgb)));

    [DeviceFact]
    public void linear_to_oklab() => Maps(Function(), Oklab, 1e-5);

    [DeviceFact]
    public void oklab_to_linear() => Maps(Function(), Reversed(Oklab), 1e-5);

    [DeviceFact]
    public void oklab_to_oklch() => Maps(Function(), Oklch, 1e-4);

    [DeviceFact]
    public void oklch_to_oklab() => Maps(Function(), Reversed(Oklch), 2e-4);

    [DeviceFact]
    public void srgb_to_hsv() => Maps(Function(), [.. Named.Select(c => (Rgb(c), Hsv(c)))], 1e-5);

    [DeviceFact]
    public void hsv_to_srgb() => Maps(Function(), [.. Named.Select(c => (Hsv(c), Rgb(c)))], 1e-5);

    [DeviceFact]
    public void srgb_to_hsl() => Maps(Function(), [.. Named.Select(c => (Rgb(c), Hsl(c)))], 1e-5);

    [DeviceFact]
    public void hsl_to_srgb() => Maps(Function(), [.. Named.Select(c => (Hsl(c), Rgb(c)))], 1e-5);

    [DeviceFact]
    public void premultiply() => Function().Gives(new Vector4(0.25f, 0.2f, 0.1f, 0.25f), new Vector4(1, 0.8f, 0.4f, 0.25f));

    [DeviceFact]
    public void unpremultiply() => Function()
        .Gives(new Vector4(1, 0.8f, 0.4f, 0.25f), new Vector4(0.25f, 0.2f, 0.1f, 0.25f))
        .Gives(Vector4.Zero, new Vector4(0.5f, 0, 0, 0));

    [DeviceFact]
    public void over() =>
        Function().Gives(new Vector4(0.25f, 0, 0.375f, 0.625f), new Vector4(0.25f, 0, 0, 0.25f), new Vector4(0, 0, 0.5f, 0.5f));

    internal static Vector3 Decode(Vector3 srgb) => new(Decode(srgb.X), Decode(srgb.Y), Decode(srgb.Z));

    private static float Decode(float code) =>
        code < 0 ? -Decode(-code) : (float)(code <= 0.04045 ? code / 12.92 : Math.Pow((code + 0.055) / 1.055, 2.4));

    private static void Maps(Subject function, (Vector3 From, Vector3 To)[] pairs, double tolerance) => Assert.All(
        function.Call<Vector3>(pairs.Select(pair => pair.From)),
        (found, i) => Near.Equal(pairs[i].To, found, tolerance, $"{function}({pairs[i].From})"));

    private static (Vector3, Vector3)[] Reversed((Vector3, Vector3)[] pairs) => [.. pairs.Select(pair => (pair.Item2, pair.Item1))];

    private static Vector3 Rgb(System.Drawing.Color c) => new Vector3(c.R, c.G, c.B) / 255;

    private static Vector3 Hsl(System.Drawing.Color c) => new(c.GetHue() / 360, c.GetSaturation(), c.GetBrightness());

    private static Vector3 Hsv(System.Drawing.Color c)
    {
        var hsl = Hsl(c);
        var value = hsl.Z + (hsl.Y * Math.Min(hsl.Z, 1 - hsl.Z));
        return new(hsl.X, value == 0 ? 0 : 2 * (1 - (hsl.Z / value)), value);
    }

    // Scales the primaries so that they add up to D65 (SMPTE RP 177).
    private static Matrix4x4 ToXyz(Vector2 red, Vector2 green, Vector2 blue)
    {
        var primaries = Matrix4x4.Create(Xyz(red), Xyz(green), Xyz(blue), Vector4.UnitW);
        return Matrix4x4.CreateScale(Vector4.Transform(Xyz(new(0.3127f, 0.3290f)), Inverse(primaries)).AsVector3()) * primaries;

        static Vector4 Xyz(Vector2 xy) => new Vector4(xy, 1 - xy.X - xy.Y, 0) / xy.Y;
    }

    private static Matrix4x4 Inverse(Matrix4x4 m) => Matrix4x4.Invert(m, out var inverse) ? inverse : default;
}
