using Wesl.Reflection;
using Wesl.Types;
using Wesl.WebGPU.Dawn;

namespace Wesl.WebGPU;

/// <summary>Reflection in Silk.NET's terms. Its header predates some of WebGPU, which only the bridge to Dawn can then express.</summary>
internal static unsafe class SilkValues
{
    public static BindGroupLayoutEntry Entry(WebGpuApi api, BindingInfo binding, Arena arena)
    {
        var entry = new BindGroupLayoutEntry { Binding = (uint)binding.Binding, Visibility = (ShaderStage)binding.Visibility };
        switch (binding.Layout)
        {
            case { IsArray: true }:
                throw Unsupported($"the binding_array '{binding.Name}'", binding.Resources[0].Location);
            case BufferBinding buffer:
                entry.Buffer.Type = Named<BufferBindingType>(WebGpuNames.Of(buffer.Kind), binding);
                entry.Buffer.HasDynamicOffset = buffer.HasDynamicOffset;
                entry.Buffer.MinBindingSize = (ulong)buffer.MinBindingSize;
                break;
            case SamplerBinding sampler:
                entry.Sampler.Type = Named<SamplerBindingType>(WebGpuNames.Of(sampler.Kind), binding);
                break;
            case TextureBinding texture:
                entry.Texture.SampleType = Named<TextureSampleType>(WebGpuNames.Of(texture.SampleKind), binding);
                entry.Texture.ViewDimension = Dimension(texture.ViewDimension);
                entry.Texture.Multisampled = texture.Multisampled;
                break;
            case StorageTextureBinding storage:
                entry.StorageTexture.Access = Named<StorageTextureAccess>(WebGpuNames.Of(storage.Access), binding);
                entry.StorageTexture.Format = Named<TextureFormat>(storage.Format, binding);
                entry.StorageTexture.ViewDimension = Dimension(storage.ViewDimension);
                break;
            case ExternalTextureBinding when api.Context is DawnContext:
                entry.NextInChain = arena.Copy(new ChainedStruct { SType = Chains.ExternalTextureLayout });
                break;
            default:
                throw Unsupported($"'{binding.Name}', a {binding.Resources[0].Type}", binding.Resources[0].Location);
        }
        return entry;
    }

    public static VertexBufferLayout Layout(WebGpuApi api, VertexBufferInfo buffer, EntryPointInfo entryPoint, Arena arena) => new()
    {
        ArrayStride = (ulong)buffer.ArrayStride,
        StepMode = buffer.StepMode == StepMode.Vertex ? VertexStepMode.Vertex : VertexStepMode.Instance,
        AttributeCount = (nuint)buffer.Attributes.Count,
        Attributes = arena.CopyAll<VertexAttribute>(
            [.. buffer.Attributes.Select(a => new VertexAttribute(Format(api, a, entryPoint), (ulong)a.Offset, (uint)a.ShaderLocation))]),
    };

    public static TextureViewDimension Dimension(ViewDimension dimension) =>
        DawnEnums.TextureViewDimension.Find(WebGpuNames.Of(dimension))!.Value;

    private static VertexFormat Format(WebGpuApi api, VertexAttributeInfo attribute, EntryPointInfo entryPoint)
    {
        var name = VertexFormats.Name(attribute.Format);
        return EnumNames<VertexFormat>.TryFind(name, out var format) ? format
            : api.Context is DawnContext && DawnEnums.VertexFormat.Find(name) is { } newer ? newer
            : throw Unsupported($"the vertex format '{name}' of '{attribute.Name}'", entryPoint.Location);
    }

    private static T Named<T>(string name, BindingInfo binding) where T : unmanaged, Enum =>
        EnumNames<T>.TryFind(name, out var value)
            ? value
            : throw Unsupported($"'{name}' in '{binding.Name}'", binding.Resources[0].Location);

    private static WeslException Unsupported(string what, SourceLocation? location) =>
        new(new Diagnostic(
            DiagnosticSeverity.Error, DeviceCodes.DeviceUnsupported, $"Silk.NET's WebGPU cannot describe {what}", location));
}
