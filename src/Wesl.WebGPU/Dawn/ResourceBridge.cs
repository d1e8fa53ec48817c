using System.Runtime.InteropServices;
using static Wesl.WebGPU.Dawn.Native;

namespace Wesl.WebGPU.Dawn;

/// <summary>Buffers, textures, samplers and bind groups. Flags have the same bits in both headers, and only grew wider.</summary>
internal static unsafe class ResourceBridge
{
    public static nint? Find(string name) => name switch
    {
        nameof(DeviceCreateBuffer) => (nint)(delegate* unmanaged<Device*, BufferDescriptor*, Buffer*>)&DeviceCreateBuffer,
        nameof(BufferMapAsync) => (nint)(delegate* unmanaged<Buffer*, MapMode, nuint, nuint, void*, void*, void>)&BufferMapAsync,
        nameof(BufferGetMapState) => (nint)(delegate* unmanaged<Buffer*, BufferMapState>)&BufferGetMapState,
        nameof(BufferGetUsage) => (nint)(delegate* unmanaged<Buffer*, BufferUsage>)&BufferGetUsage,
        nameof(DeviceCreateTexture) => (nint)(delegate* unmanaged<Device*, TextureDescriptor*, Texture*>)&DeviceCreateTexture,
        nameof(TextureCreateView) => (nint)(delegate* unmanaged<Texture*, TextureViewDescriptor*, TextureView*>)&TextureCreateView,
        nameof(TextureGetFormat) => (nint)(delegate* unmanaged<Texture*, TextureFormat>)&TextureGetFormat,
        nameof(TextureGetDimension) => (nint)(delegate* unmanaged<Texture*, TextureDimension>)&TextureGetDimension,
        nameof(TextureGetUsage) => (nint)(delegate* unmanaged<Texture*, TextureUsage>)&TextureGetUsage,
        nameof(DeviceCreateSampler) => (nint)(delegate* unmanaged<Device*, SamplerDescriptor*, Sampler*>)&DeviceCreateSampler,
        nameof(DeviceCreateBindGroupLayout) =>
            (nint)(delegate* unmanaged<Device*, BindGroupLayoutDescriptor*, BindGroupLayout*>)&DeviceCreateBindGroupLayout,
        nameof(DeviceCreateBindGroup) => (nint)(delegate* unmanaged<Device*, BindGroupDescriptor*, BindGroup*>)&DeviceCreateBindGroup,
        _ => null,
    };

    [UnmanagedCallersOnly]
    private static Buffer* DeviceCreateBuffer(Device* device, BufferDescriptor* from)
    {
        var to = new DawnBufferDescriptor
        {
            Next = Chains.None(from->NextInChain),
            Label = from->Label,
            Usage = (uint)from->Usage,
            Size = from->Size,
            MappedAtCreation = from->MappedAtCreation,
        };
        return wgpuDeviceCreateBuffer(device, &to);
    }

    [UnmanagedCallersOnly]
    private static void BufferMapAsync(Buffer* buffer, MapMode mode, nuint offset, nuint size, void* callback, void* userdata)
    {
        delegate* unmanaged<uint, StringView, nint, void*, void> done = &OnMapped;
        wgpuBufferMapAsync(buffer, (uint)mode, offset, size, WhenPolled(done, callback, userdata));
    }

    [UnmanagedCallersOnly]
    private static void OnMapped(uint status, StringView message, nint callback, void* userdata)
    {
        var result = status switch
        {
            1 => BufferMapAsyncStatus.Success,
            3 => BufferMapAsyncStatus.ValidationError,
            4 => BufferMapAsyncStatus.UnmappedBeforeCallback,
            _ => BufferMapAsyncStatus.Unknown,
        };
        if (callback != 0)
            ((PfnBufferMapCallback)callback).Handle(result, userdata);
    }

    [UnmanagedCallersOnly]
    private static BufferMapState BufferGetMapState(Buffer* buffer) => DawnEnums.BufferMapState.FromDawn(wgpuBufferGetMapState(buffer));

    [UnmanagedCallersOnly]
    private static BufferUsage BufferGetUsage(Buffer* buffer) => (BufferUsage)wgpuBufferGetUsage(buffer);

    [UnmanagedCallersOnly]
    private static Texture* DeviceCreateTexture(Device* device, TextureDescriptor* from)
    {
        using var arena = new Arena();
        var viewFormats = arena.Array<uint>(from->ViewFormatCount);
        for (nuint i = 0; i < from->ViewFormatCount; i++)
            viewFormats[i] = DawnEnums.TextureFormat[from->ViewFormats[i]];
        var to = new DawnTextureDescriptor
        {
            Next = Chains.None(from->NextInChain),
            Label = from->Label,
            Usage = (uint)from->Usage,
            Dimension = DawnEnums.TextureDimension[from->Dimension],
            Size = from->Size,
            Format = DawnEnums.TextureFormat[from->Format],
            MipLevelCount = from->MipLevelCount,
            SampleCount = from->SampleCount,
            ViewFormatCount = from->ViewFormatCount,
            ViewFormats = viewFormats,
        };
        return wgpuDeviceCreateTexture(device, &to);
    }

    [UnmanagedCallersOnly]
    private static TextureView* TextureCreateView(Texture* texture, TextureViewDescriptor* from)
    {
        if (from is null)
            return wgpuTextureCreateView(texture, null);
        var to = new DawnTextureViewDescriptor
        {
            Next = Chains.None(from->NextInChain),
            Label = from->Label,
            Format = DawnEnums.TextureFormat[from->Format],
            Dimension = DawnEnums.TextureViewDimension[from->Dimension],
            BaseMipLevel = from->BaseMipLevel,
            MipLevelCount = from->MipLevelCount,
            BaseArrayLayer = from->BaseArrayLayer,
            ArrayLayerCount = from->ArrayLayerCount,
            Aspect = DawnEnums.TextureAspect[from->Aspect],
        };
        return wgpuTextureCreateView(texture, &to);
    }

    [UnmanagedCallersOnly]
    private static TextureFormat TextureGetFormat(Texture* texture) => DawnEnums.TextureFormat.FromDawn(wgpuTextureGetFormat(texture));

    [UnmanagedCallersOnly]
    private static TextureDimension TextureGetDimension(Texture* texture) =>
        DawnEnums.TextureDimension.FromDawn(wgpuTextureGetDimension(texture));

    [UnmanagedCallersOnly]
    private static TextureUsage TextureGetUsage(Texture* texture) => (TextureUsage)wgpuTextureGetUsage(texture);

    [UnmanagedCallersOnly]
    private static Sampler* DeviceCreateSampler(Device* device, SamplerDescriptor* from)
    {
        if (from is null)
            return wgpuDeviceCreateSampler(device, null);
        var to = new DawnSamplerDescriptor
        {
            Next = Chains.None(from->NextInChain, device),
            Label = from->Label,
            AddressModeU = DawnEnums.AddressMode[from->AddressModeU],
            AddressModeV = DawnEnums.AddressMode[from->AddressModeV],
            AddressModeW = DawnEnums.AddressMode[from->AddressModeW],
            MagFilter = DawnEnums.FilterMode[from->MagFilter],
            MinFilter = DawnEnums.FilterMode[from->MinFilter],
            MipmapFilter = DawnEnums.MipmapFilterMode[from->MipmapFilter],
            LodMinClamp = from->LodMinClamp,
            LodMaxClamp = from->LodMaxClamp,
            Compare = DawnEnums.CompareFunction[from->Compare],
            MaxAnisotropy = from->MaxAnisotropy,
        };
        return wgpuDeviceCreateSampler(device, &to);
    }

    [UnmanagedCallersOnly]
    private static BindGroupLayout* DeviceCreateBindGroupLayout(Device* device, BindGroupLayoutDescriptor* from)
    {
        using var arena = new Arena();
        var entries = arena.Array<DawnBindGroupLayoutEntry>(from->EntryCount);
        for (nuint i = 0; i < from->EntryCount; i++)
            entries[i] = Translate(from->Entries[i], device, arena);
        var to = new DawnBindGroupLayoutDescriptor
        {
            Next = Chains.None(from->NextInChain),
            Label = from->Label,
            EntryCount = from->EntryCount,
            Entries = entries,
        };
        return wgpuDeviceCreateBindGroupLayout(device, &to);
    }

    private static DawnBindGroupLayoutEntry Translate(BindGroupLayoutEntry from, Device* device, Arena arena) => new()
    {
        Next = Chains.Is(from.NextInChain, Chains.ExternalTextureLayout)
            ? arena.Copy(new Chain { Type = (uint)Chains.ExternalTextureLayout })
            : Chains.None(from.NextInChain),
        Binding = from.Binding,
        Visibility = (uint)from.Visibility,
        Buffer = new()
        {
            Next = Chains.None(from.Buffer.NextInChain, device),
            Type = DawnEnums.BufferBindingType[from.Buffer.Type],
            HasDynamicOffset = from.Buffer.HasDynamicOffset,
            MinBindingSize = from.Buffer.MinBindingSize,
        },
        Sampler = new() { Next = Chains.None(from.Sampler.NextInChain, device), Type = DawnEnums.SamplerBindingType[from.Sampler.Type] },
        Texture = new()
        {
            Next = Chains.None(from.Texture.NextInChain, device),
            SampleType = DawnEnums.TextureSampleType[from.Texture.SampleType],
            ViewDimension = DawnEnums.TextureViewDimension[from.Texture.ViewDimension],
            Multisampled = from.Texture.Multisampled,
        },
        StorageTexture = new()
        {
            Next = Chains.None(from.StorageTexture.NextInChain, device),
            Access = DawnEnums.StorageTextureAccess[from.StorageTexture.Access],
            Format = DawnEnums.TextureFormat[from.StorageTexture.Format],
            ViewDimension = DawnEnums.TextureViewDimension[from.StorageTexture.ViewDimension],
        },
    };

    [UnmanagedCallersOnly]
    private static BindGroup* DeviceCreateBindGroup(Device* device, BindGroupDescriptor* from)
    {
        using var arena = new Arena();
        var entries = arena.Array<DawnBindGroupEntry>(from->EntryCount);
        for (nuint i = 0; i < from->EntryCount; i++)
        {
            var entry = from->Entries[i];
            entries[i] = new()
            {
                Next = Chains.None(entry.NextInChain, device),
                Binding = entry.Binding,
                Buffer = entry.Buffer,
                Offset = entry.Offset,
                Size = entry.Size,
                Sampler = entry.Sampler,
                TextureView = entry.TextureView,
            };
        }
        var to = new DawnBindGroupDescriptor
        {
            Next = Chains.None(from->NextInChain),
            Label = from->Label,
            Layout = from->Layout,
            EntryCount = from->EntryCount,
            Entries = entries,
        };
        return wgpuDeviceCreateBindGroup(device, &to);
    }
}
