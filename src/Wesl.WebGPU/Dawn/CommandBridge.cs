using System.Runtime.InteropServices;
using static Wesl.WebGPU.Dawn.Native;

namespace Wesl.WebGPU.Dawn;

/// <summary>Encoders, passes, copies and the queue. The bridge makes no query sets, so a pass that names one is refused.</summary>
internal static unsafe class CommandBridge
{
    public static nint? Find(string name) => name switch
    {
        nameof(DeviceCreateCommandEncoder) =>
            (nint)(delegate* unmanaged<Device*, CommandEncoderDescriptor*, CommandEncoder*>)&DeviceCreateCommandEncoder,
        nameof(CommandEncoderFinish) =>
            (nint)(delegate* unmanaged<CommandEncoder*, CommandBufferDescriptor*, CommandBuffer*>)&CommandEncoderFinish,
        nameof(CommandEncoderBeginComputePass) =>
            (nint)(delegate* unmanaged<CommandEncoder*, ComputePassDescriptor*, ComputePassEncoder*>)&CommandEncoderBeginComputePass,
        nameof(CommandEncoderBeginRenderPass) =>
            (nint)(delegate* unmanaged<CommandEncoder*, RenderPassDescriptor*, RenderPassEncoder*>)&CommandEncoderBeginRenderPass,
        nameof(RenderPassEncoderSetIndexBuffer) =>
            (nint)(delegate* unmanaged<RenderPassEncoder*, Buffer*, IndexFormat, ulong, ulong, void>)&RenderPassEncoderSetIndexBuffer,
        nameof(CommandEncoderCopyBufferToTexture) => (nint)(delegate* unmanaged<
            CommandEncoder*, ImageCopyBuffer*, ImageCopyTexture*, Extent3D*, void>)&CommandEncoderCopyBufferToTexture,
        nameof(CommandEncoderCopyTextureToBuffer) => (nint)(delegate* unmanaged<
            CommandEncoder*, ImageCopyTexture*, ImageCopyBuffer*, Extent3D*, void>)&CommandEncoderCopyTextureToBuffer,
        nameof(CommandEncoderCopyTextureToTexture) => (nint)(delegate* unmanaged<
            CommandEncoder*, ImageCopyTexture*, ImageCopyTexture*, Extent3D*, void>)&CommandEncoderCopyTextureToTexture,
        nameof(QueueWriteTexture) =>
            (nint)(delegate* unmanaged<Queue*, ImageCopyTexture*, void*, nuint, TextureDataLayout*, Extent3D*, void>)&QueueWriteTexture,
        nameof(QueueOnSubmittedWorkDone) => (nint)(delegate* unmanaged<Queue*, void*, void*, void>)&QueueOnSubmittedWorkDone,
        _ => null,
    };

    [UnmanagedCallersOnly]
    private static CommandEncoder* DeviceCreateCommandEncoder(Device* device, CommandEncoderDescriptor* from)
    {
        Labelled to = from is null ? default : new() { Next = Chains.None(from->NextInChain), Label = from->Label };
        return wgpuDeviceCreateCommandEncoder(device, &to);
    }

    [UnmanagedCallersOnly]
    private static CommandBuffer* CommandEncoderFinish(CommandEncoder* encoder, CommandBufferDescriptor* from)
    {
        Labelled to = from is null ? default : new() { Next = Chains.None(from->NextInChain), Label = from->Label };
        return wgpuCommandEncoderFinish(encoder, &to);
    }

    [UnmanagedCallersOnly]
    private static ComputePassEncoder* CommandEncoderBeginComputePass(CommandEncoder* encoder, ComputePassDescriptor* descriptor)
    {
        var from = descriptor is null ? default : *descriptor;
        var to = new DawnComputePassDescriptor
        {
            Next = Chains.None(from.NextInChain is null ? from.TimestampWrites : from.NextInChain),
            Label = from.Label,
        };
        return wgpuCommandEncoderBeginComputePass(encoder, &to);
    }

    [UnmanagedCallersOnly]
    private static RenderPassEncoder* CommandEncoderBeginRenderPass(CommandEncoder* encoder, RenderPassDescriptor* from)
    {
        using var arena = new Arena();
        var colors = arena.Array<DawnColorAttachment>(from->ColorAttachmentCount);
        for (nuint i = 0; i < from->ColorAttachmentCount; i++)
            colors[i] = Translate(from->ColorAttachments[i]);
        var to = new DawnRenderPassDescriptor
        {
            Next = Chains.None(from->NextInChain is null ? from->TimestampWrites : from->NextInChain),
            Label = from->Label,
            ColorAttachmentCount = from->ColorAttachmentCount,
            ColorAttachments = colors,
            DepthStencilAttachment = from->DepthStencilAttachment is null ? null : arena.Copy(Translate(*from->DepthStencilAttachment)),
            OcclusionQuerySet = from->OcclusionQuerySet,
        };
        return wgpuCommandEncoderBeginRenderPass(encoder, &to);
    }

    private static DawnColorAttachment Translate(RenderPassColorAttachment from) => new()
    {
        Next = Chains.None(from.NextInChain),
        View = from.View,
        DepthSlice = from.DepthSlice,
        ResolveTarget = from.ResolveTarget,
        LoadOp = DawnEnums.LoadOp[from.LoadOp],
        StoreOp = DawnEnums.StoreOp[from.StoreOp],
        ClearValue = from.ClearValue,
    };

    private static DawnDepthStencilAttachment Translate(RenderPassDepthStencilAttachment from) => new()
    {
        View = from.View,
        DepthLoadOp = DawnEnums.LoadOp[from.DepthLoadOp],
        DepthStoreOp = DawnEnums.StoreOp[from.DepthStoreOp],
        DepthClearValue = from.DepthClearValue,
        DepthReadOnly = from.DepthReadOnly,
        StencilLoadOp = DawnEnums.LoadOp[from.StencilLoadOp],
        StencilStoreOp = DawnEnums.StoreOp[from.StencilStoreOp],
        StencilClearValue = from.StencilClearValue,
        StencilReadOnly = from.StencilReadOnly,
    };

    [UnmanagedCallersOnly]
    private static void RenderPassEncoderSetIndexBuffer(
        RenderPassEncoder* pass, Buffer* buffer, IndexFormat format, ulong offset, ulong size) =>
        wgpuRenderPassEncoderSetIndexBuffer(pass, buffer, DawnEnums.IndexFormat[format], offset, size);

    [UnmanagedCallersOnly]
    private static void CommandEncoderCopyBufferToTexture(
        CommandEncoder* encoder, ImageCopyBuffer* from, ImageCopyTexture* to, Extent3D* extent)
    {
        var (source, destination) = (Translate(from), Translate(to));
        wgpuCommandEncoderCopyBufferToTexture(encoder, &source, &destination, extent);
    }

    [UnmanagedCallersOnly]
    private static void CommandEncoderCopyTextureToBuffer(
        CommandEncoder* encoder, ImageCopyTexture* from, ImageCopyBuffer* to, Extent3D* extent)
    {
        var (source, destination) = (Translate(from), Translate(to));
        wgpuCommandEncoderCopyTextureToBuffer(encoder, &source, &destination, extent);
    }

    [UnmanagedCallersOnly]
    private static void CommandEncoderCopyTextureToTexture(
        CommandEncoder* encoder, ImageCopyTexture* from, ImageCopyTexture* to, Extent3D* extent)
    {
        var (source, destination) = (Translate(from), Translate(to));
        wgpuCommandEncoderCopyTextureToTexture(encoder, &source, &destination, extent);
    }

    [UnmanagedCallersOnly]
    private static void QueueWriteTexture(
        Queue* queue, ImageCopyTexture* to, void* data, nuint size, TextureDataLayout* layout, Extent3D* extent)
    {
        var (destination, dataLayout) = (Translate(to), Translate(*layout));
        wgpuQueueWriteTexture(queue, &destination, data, size, &dataLayout, extent);
    }

    private static DawnTexelCopyBufferLayout Translate(TextureDataLayout from) =>
        new() { Offset = from.Offset, BytesPerRow = from.BytesPerRow, RowsPerImage = from.RowsPerImage };

    private static DawnTexelCopyBufferInfo Translate(ImageCopyBuffer* from) =>
        new() { Layout = Translate(from->Layout), Buffer = from->Buffer };

    private static DawnTexelCopyTextureInfo Translate(ImageCopyTexture* from) => new()
    {
        Texture = from->Texture,
        MipLevel = from->MipLevel,
        Origin = from->Origin,
        Aspect = DawnEnums.TextureAspect[from->Aspect],
    };

    [UnmanagedCallersOnly]
    private static void QueueOnSubmittedWorkDone(Queue* queue, void* callback, void* userdata)
    {
        delegate* unmanaged<uint, StringView, nint, void*, void> done = &OnWorkDone;
        wgpuQueueOnSubmittedWorkDone(queue, WhenPolled(done, callback, userdata));
    }

    [UnmanagedCallersOnly]
    private static void OnWorkDone(uint status, StringView message, nint callback, void* userdata)
    {
        var result = status switch { 1 => QueueWorkDoneStatus.Success, 3 => QueueWorkDoneStatus.Error, _ => QueueWorkDoneStatus.Unknown };
        ((PfnQueueWorkDoneCallback)callback).Handle(result, userdata);
    }
}
