namespace Wesl.StdlibTests;

/// <summary>The gallery's colours.</summary>
internal static class Palette
{
    private static readonly int[] Stops = [0x2b3a8f, 0x1479c9, 0x12b5b0, 0x8fd694, 0xffd166, 0xff8c42, 0xf2455b, 0xa0307f];

    public static Vector3 Gold => ColorTests.Decode(Srgb(0xffd788));

    public static Vector3 Srgb(int hex) => new Vector3(hex >> 16, (hex >> 8) & 255, hex & 255) / 255;

    /// <summary>From blue at 0, through yellow, to plum at 1.</summary>
    public static Vector3 Encoded(float t)
    {
        var place = Math.Clamp(t, 0, 0.9999f) * (Stops.Length - 1);
        return Vector3.Lerp(Srgb(Stops[(int)place]), Srgb(Stops[(int)place + 1]), place % 1);
    }

    public static Vector3 Linear(float t) => ColorTests.Decode(Encoded(t));
}
