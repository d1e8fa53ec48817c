using System.Runtime.InteropServices;
using static Wesl.WebGPU.Dawn.Native;

namespace Wesl.WebGPU.Dawn;

/// <summary>Shader modules, pipeline layouts and pipelines.</summary>
internal static unsafe class PipelineBridge
{
    public static nint? Find(string name) => name switch
    {
        nameof(DeviceCreateShaderModule) =>
            (nint)(delegate* unmanaged<Device*, ShaderModuleDescriptor*, ShaderModule*>)&DeviceCreateShaderModule,
        nameof(ShaderModuleGetCompilationInfo) =>
            (nint)(delegate* unmanaged<ShaderModule*, void*, void*, void>)&ShaderModuleGetCompilationInfo,
        nameof(DeviceCreatePipelineLayout) =>
            (nint)(delegate* unmanaged<Device*, PipelineLayoutDescriptor*, PipelineLayout*>)&DeviceCreatePipelineLayout,
        nameof(DeviceCreateComputePipeline) =>
            (nint)(delegate* unmanaged<Device*, ComputePipelineDescriptor*, ComputePipeline*>)&DeviceCreateComputePipeline,
        nameof(DeviceCreateRenderPipeline) =>
            (nint)(delegate* unmanaged<Device*, RenderPipelineDescriptor*, RenderPipeline*>)&DeviceCreateRenderPipeline,
        _ => null,
    };

    // Compilation hints are dropped: they never change a result.
    [UnmanagedCallersOnly]
    private static ShaderModule* DeviceCreateShaderModule(Device* device, ShaderModuleDescriptor* from)
    {
        var source = new DawnShaderSourceWgsl { Chain = new() { Type = Chains.ShaderSourceWgsl } };
        var to = new Labelled { Next = Chains.None(from->NextInChain), Label = from->Label };
        if (Chains.Is(from->NextInChain, SType.ShaderModuleWgslDescriptor))
        {
            source.Code = ((ShaderModuleWGSLDescriptor*)from->NextInChain)->Code;
            to.Next = &source.Chain;
        }
        return wgpuDeviceCreateShaderModule(device, &to);
    }

    [UnmanagedCallersOnly]
    private static void ShaderModuleGetCompilationInfo(ShaderModule* module, void* callback, void* userdata)
    {
        delegate* unmanaged<uint, DawnCompilationInfo*, nint, void*, void> done = &OnCompilationInfo;
        wgpuShaderModuleGetCompilationInfo(module, AtOnce(done, callback, userdata));
    }

    [UnmanagedCallersOnly]
    private static void OnCompilationInfo(uint status, DawnCompilationInfo* from, nint callback, void* userdata)
    {
        using var arena = new Arena();
        var count = from is null ? 0 : from->MessageCount;
        var to = new CompilationInfo { MessageCount = count, Messages = arena.Array<CompilationMessage>(count) };
        for (nuint i = 0; i < count; i++)
        {
            var message = from->Messages[i];
            var hasUtf16 = message.Next is not null && message.Next->Type == Chains.CompilationMessageUtf16;
            var utf16 = hasUtf16 ? *(DawnCompilationMessageUtf16*)message.Next : default;
            to.Messages[i] = new()
            {
                Message = arena.Text(message.Message.ToString()),
                Type = DawnEnums.CompilationMessageType.FromDawn(message.Type),
                LineNum = message.LineNum,
                LinePos = message.LinePos,
                Offset = message.Offset,
                Length = message.Length,
                Utf16LinePos = utf16.LinePos,
                Utf16Offset = utf16.Offset,
                Utf16Length = utf16.Length,
            };
        }
        var result = status == 1 ? CompilationInfoRequestStatus.Success : CompilationInfoRequestStatus.Unknown;
        ((PfnCompilationInfoCallback)callback).Handle(result, &to, userdata);
    }

    [UnmanagedCallersOnly]
    private static PipelineLayout* DeviceCreatePipelineLayout(Device* device, PipelineLayoutDescriptor* from)
    {
        var to = new DawnPipelineLayoutDescriptor
        {
            Next = Chains.None(from->NextInChain),
            Label = from->Label,
            BindGroupLayoutCount = from->BindGroupLayoutCount,
            BindGroupLayouts = from->BindGroupLayouts,
        };
        return wgpuDeviceCreatePipelineLayout(device, &to);
    }

    [UnmanagedCallersOnly]
    private static ComputePipeline* DeviceCreateComputePipeline(Device* device, ComputePipelineDescriptor* from)
    {
        using var arena = new Arena();
        var to = new DawnComputePipelineDescriptor
        {
            Next = Chains.None(from->NextInChain),
            Label = from->Label,
            Layout = from->Layout,
            Compute = Stage(&from->Compute, device, arena),
        };
        return wgpuDeviceCreateComputePipeline(device, &to);
    }

    [UnmanagedCallersOnly]
    private static RenderPipeline* DeviceCreateRenderPipeline(Device* device, RenderPipelineDescriptor* from)
    {
        using var arena = new Arena();
        var to = new DawnRenderPipelineDescriptor
        {
            Next = Chains.None(from->NextInChain),
            Label = from->Label,
            Layout = from->Layout,
            Vertex = Translate(&from->Vertex, device, arena),
            Primitive = Translate(from->Primitive, device),
            DepthStencil = from->DepthStencil is null ? null : arena.Copy(Translate(*from->DepthStencil, device)),
            Multisample = new()
            {
                Next = Chains.None(from->Multisample.NextInChain, device),
                Count = from->Multisample.Count,
                Mask = from->Multisample.Mask,
                AlphaToCoverageEnabled = from->Multisample.AlphaToCoverageEnabled,
            },
            Fragment = from->Fragment is null ? null : arena.Copy(Translate(from->Fragment, device, arena)),
        };
        return wgpuDeviceCreateRenderPipeline(device, &to);
    }

    // Silk.NET's vertex and fragment states start with these same fields.
    private static DawnStage Stage(ProgrammableStageDescriptor* from, Device* device, Arena arena)
    {
        var constants = arena.Array<DawnConstantEntry>(from->ConstantCount);
        for (nuint i = 0; i < from->ConstantCount; i++)
        {
            var constant = from->Constants[i];
            constants[i] = new() { Next = Chains.None(constant.NextInChain, device), Key = constant.Key, Value = constant.Value };
        }
        return new()
        {
            Next = Chains.None(from->NextInChain, device),
            Module = from->Module,
            EntryPoint = from->EntryPoint,
            ConstantCount = from->ConstantCount,
            Constants = constants,
        };
    }

    private static DawnVertexState Translate(VertexState* from, Device* device, Arena arena)
    {
        var buffers = arena.Array<DawnVertexBufferLayout>(from->BufferCount);
        for (nuint i = 0; i < from->BufferCount; i++)
        {
            var buffer = from->Buffers[i];
            var attributes = arena.Array<DawnVertexAttribute>(buffer.AttributeCount);
            for (nuint j = 0; j < buffer.AttributeCount; j++)
            {
                var attribute = buffer.Attributes[j];
                var format = DawnEnums.VertexFormat[attribute.Format];
                attributes[j] = new() { Format = format, Offset = attribute.Offset, ShaderLocation = attribute.ShaderLocation };
            }
            buffers[i] = new()
            {
                // Dawn marks an unused slot by an undefined step mode with no attributes.
                StepMode = buffer.StepMode == VertexStepMode.VertexBufferNotUsed ? 0 : DawnEnums.VertexStepMode[buffer.StepMode],
                ArrayStride = buffer.ArrayStride,
                AttributeCount = buffer.AttributeCount,
                Attributes = attributes,
            };
        }
        var stage = Stage((ProgrammableStageDescriptor*)from, device, arena);
        return new() { Stage = stage, BufferCount = from->BufferCount, Buffers = buffers };
    }

    private static DawnPrimitiveState Translate(PrimitiveState from, Device* device)
    {
        var hasClipControl = Chains.Is(from.NextInChain, SType.PrimitiveDepthClipControl);
        return new()
        {
            Next = hasClipControl ? null : Chains.None(from.NextInChain, device),
            Topology = DawnEnums.PrimitiveTopology[from.Topology],
            StripIndexFormat = DawnEnums.IndexFormat[from.StripIndexFormat],
            FrontFace = DawnEnums.FrontFace[from.FrontFace],
            CullMode = DawnEnums.CullMode[from.CullMode],
            UnclippedDepth = hasClipControl ? ((PrimitiveDepthClipControl*)from.NextInChain)->UnclippedDepth.Value : 0,
        };
    }

    private static DawnDepthStencilState Translate(DepthStencilState from, Device* device) => new()
    {
        Next = Chains.None(from.NextInChain, device),
        Format = DawnEnums.TextureFormat[from.Format],
        DepthWriteEnabled = from.DepthWriteEnabled.Value == 0 ? 0u : 1u,
        DepthCompare = DawnEnums.CompareFunction[from.DepthCompare],
        StencilFront = Translate(from.StencilFront),
        StencilBack = Translate(from.StencilBack),
        StencilReadMask = from.StencilReadMask,
        StencilWriteMask = from.StencilWriteMask,
        DepthBias = from.DepthBias,
        DepthBiasSlopeScale = from.DepthBiasSlopeScale,
        DepthBiasClamp = from.DepthBiasClamp,
    };

    private static DawnStencilFaceState Translate(StencilFaceState from) => new()
    {
        Compare = DawnEnums.CompareFunction[from.Compare],
        FailOp = DawnEnums.StencilOperation[from.FailOp],
        DepthFailOp = DawnEnums.StencilOperation[from.DepthFailOp],
        PassOp = DawnEnums.StencilOperation[from.PassOp],
    };

    private static DawnFragmentState Translate(FragmentState* from, Device* device, Arena arena)
    {
        var targets = arena.Array<DawnColorTargetState>(from->TargetCount);
        for (nuint i = 0; i < from->TargetCount; i++)
        {
            var target = from->Targets[i];
            targets[i] = new()
            {
                Next = Chains.None(target.NextInChain),
                Format = DawnEnums.TextureFormat[target.Format],
                Blend = target.Blend is null
                    ? null
                    : arena.Copy(new DawnBlendState { Color = Translate(target.Blend->Color), Alpha = Translate(target.Blend->Alpha) }),
                WriteMask = (uint)target.WriteMask,
            };
        }
        var stage = Stage((ProgrammableStageDescriptor*)from, device, arena);
        return new() { Stage = stage, TargetCount = from->TargetCount, Targets = targets };
    }

    private static DawnBlendComponent Translate(BlendComponent from) => new()
    {
        Operation = DawnEnums.BlendOperation[from.Operation],
        SrcFactor = DawnEnums.BlendFactor[from.SrcFactor],
        DstFactor = DawnEnums.BlendFactor[from.DstFactor],
    };
}
