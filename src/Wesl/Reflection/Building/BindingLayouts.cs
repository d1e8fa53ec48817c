using Wesl.Types;

namespace Wesl.Reflection;

/// <summary>What code does with a resource, as far as that changes its layout.</summary>
/// <param name="Sampled">A texture meets a sampler.</param>
/// <param name="Unfiltered">A sampler meets a depth or integer texture.</param>
/// <param name="ViewSize">The largest type that an untyped buffer is viewed as.</param>
internal readonly record struct Usage(bool Sampled = false, bool Unfiltered = false, int ViewSize = 0)
{
    public Usage With(Usage other) => new(Sampled || other.Sampled, Unfiltered || other.Unfiltered, Math.Max(ViewSize, other.ViewSize));
}

/// <summary>WebGPU's default layout for one resource.</summary>
internal static class BindingLayouts
{
    /// <summary>The layout, or null if no binding takes a variable of this type.</summary>
    /// <param name="type">The variable's type.</param>
    /// <param name="buffer">What its address space and access mode make it, if it is a buffer.</param>
    /// <param name="usage">What one entry point does with it.</param>
    public static BindingLayout? Of(WgslType type, BufferKind? buffer, Usage usage) => type switch
    {
        WgslBindingArray { Element: not WgslBindingArray, Count.Override: null } array =>
            Of(array.Element, buffer, usage) is { } each ? each with { IsArray = true, Count = array.Count.Fixed } : null,
        WgslBuffer { Bytes.Override: null } untyped when buffer is { } kind =>
            new BufferBinding(kind, untyped.Bytes.Fixed ?? usage.ViewSize),
        _ when buffer is { } kind => type.Layout.Size > 0 ? new BufferBinding(kind, type.Layout.Size) : null,
        WgslSampler { IsComparison: true } => new SamplerBinding(SamplerKind.Comparison),
        WgslSampler => new SamplerBinding(usage.Unfiltered ? SamplerKind.NonFiltering : SamplerKind.Filtering),
        WgslTexture { Class: TextureClass.External } => new ExternalTextureBinding(),
        WgslTexture { Class: TextureClass.Storage } texture =>
            new StorageTextureBinding(Access(texture), texture.Format!, texture.Dimension),
        WgslTexture texture => new TextureBinding(Sample(texture, usage), texture.Dimension, texture.IsMultisampled),
        WgslOpaque { Word: "acceleration_structure" } => new AccelerationStructureBinding(VertexReturn: !type.Arguments.IsEmpty),
        _ => null,
    };

    /// <summary>The type of each resource in a <c>binding_array</c>, or any other type itself.</summary>
    public static WgslType Single(WgslType type) => type is WgslBindingArray array ? array.Element : type;

    private static StorageAccess Access(WgslTexture texture) => texture.Access switch
    {
        "read" => StorageAccess.ReadOnly,
        "write" => StorageAccess.WriteOnly,
        "read_write" => StorageAccess.ReadWrite,
        _ => StorageAccess.Atomic,
    };

    private static SampleKind Sample(WgslTexture texture, Usage usage) => texture.Sampled switch
    {
        null => SampleKind.Depth,
        ScalarKind.I32 => SampleKind.Sint,
        ScalarKind.U32 => SampleKind.Uint,
        _ => usage.Sampled ? SampleKind.Float : SampleKind.UnfilterableFloat,
    };
}
