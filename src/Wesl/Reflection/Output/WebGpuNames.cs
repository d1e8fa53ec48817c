using Wesl.Types;

namespace Wesl.Reflection;

/// <summary>How WebGPU spells the values of our enums.</summary>
internal static class WebGpuNames
{
    private static readonly string[] BufferKinds = ["uniform", "storage", "read-only-storage"];
    private static readonly string[] SamplerKinds = ["filtering", "non-filtering", "comparison"];
    private static readonly string[] SampleKinds = ["float", "unfilterable-float", "depth", "sint", "uint"];
    private static readonly string[] Dimensions = ["1d", "2d", "2d-array", "cube", "cube-array", "3d"];
    private static readonly string[] Accesses = ["write-only", "read-only", "read-write", "atomic"];

    public static string Of(BufferKind kind) => BufferKinds[(int)kind];

    public static string Of(SamplerKind kind) => SamplerKinds[(int)kind];

    public static string Of(SampleKind kind) => SampleKinds[(int)kind];

    public static string Of(ViewDimension dimension) => Dimensions[(int)dimension];

    public static string Of(StorageAccess access) => Accesses[(int)access];

    public static string Of(StepMode mode) => mode == StepMode.Vertex ? "vertex" : "instance";

    public static string Of(ScalarType type) => ((ScalarKind)type).Name();

    public static string Of(ShaderStages stages) => stages switch
    {
        ShaderStages.Vertex => "vertex",
        ShaderStages.Fragment => "fragment",
        ShaderStages.Compute => "compute",
        _ => string.Join(", ", Enum.GetValues<ShaderStages>().Where(s => (stages & s) != 0).Select(Of)),
    };

    /// <summary>A layout in a few words, for tables and messages.</summary>
    public static string Describe(BindingLayout layout)
    {
        var one = layout switch
        {
            BufferBinding b => $"{Of(b.Kind)} buffer, {b.MinBindingSize} bytes{(b.HasDynamicOffset ? ", dynamic offset" : "")}",
            SamplerBinding s => $"{Of(s.Kind)} sampler",
            TextureBinding t => $"{(t.Multisampled ? "multisampled " : "")}{Of(t.ViewDimension)} texture, {Of(t.SampleKind)}",
            StorageTextureBinding t => $"{Of(t.ViewDimension)} storage texture, {t.Format}, {Of(t.Access)}",
            ExternalTextureBinding => "external texture",
            _ => "acceleration structure",
        };
        return !layout.IsArray ? one : layout.Count is { } count ? $"{one}, array of {count}" : $"{one}, array";
    }
}
