namespace Wesl.Testing;

/// <summary>Chooses a colour target for each fragment output that was given none.</summary>
internal static class DefaultTargets
{
    // Above any device's limit, which the device reports; this only bounds the list.
    private const int MostTargets = 64;

    /// <summary>The given targets, then the chosen ones. Small ones have one channel, to stay within any limit on bytes.</summary>
    public static List<ColorTarget> For(EntryPointInfo? fragment, IReadOnlyList<ColorTarget> given, bool small = false)
    {
        List<ColorTarget> targets = [.. given];
        foreach (var output in fragment?.Outputs.Where(o => o.Location >= given.Count) ?? [])
        {
            var location = Math.Min(output.Location, MostTargets);
            while (targets.Count <= location)
                targets.Add(TextureFormat.Undefined);
            targets[location] = FormatFor(output.Scalar, small ? 1 : VertexData.ComponentsOf(output));
        }
        return targets;
    }

    // A target may have fewer channels than its output but not more, and none has three.
    private static TextureFormat FormatFor(ScalarType scalar, int components) => (scalar, components) switch
    {
        (ScalarType.U32, 4) => TextureFormat.Rgba32Uint,
        (ScalarType.U32, 2 or 3) => TextureFormat.RG32Uint,
        (ScalarType.U32, _) => TextureFormat.R32Uint,
        (ScalarType.I32, 4) => TextureFormat.Rgba32Sint,
        (ScalarType.I32, 2 or 3) => TextureFormat.RG32Sint,
        (ScalarType.I32, _) => TextureFormat.R32Sint,
        (_, 4) => TextureFormat.Rgba8Unorm,
        (_, 2 or 3) => TextureFormat.RG32float,
        _ => TextureFormat.R32float,
    };
}
