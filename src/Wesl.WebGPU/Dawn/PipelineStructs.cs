// Dawn's layout of shaders, pipelines and commands, field for field. Enums and booleans are uint, flags are ulong.
#pragma warning disable CS0649 // Dawn writes some fields, and zero is the default of others.

namespace Wesl.WebGPU.Dawn;

internal struct DawnShaderSourceWgsl
{
    public Chain Chain;
    public StringView Code;
}

internal unsafe struct DawnCompilationMessage
{
    public Chain* Next;
    public StringView Message;
    public uint Type;
    public ulong LineNum, LinePos, Offset, Length;
}

internal struct DawnCompilationMessageUtf16
{
    public Chain Chain;
    public ulong LinePos, Offset, Length;
}

internal unsafe struct DawnCompilationInfo
{
    public Chain* Next;
    public nuint MessageCount;
    public DawnCompilationMessage* Messages;
}

internal unsafe struct DawnConstantEntry
{
    public Chain* Next;
    public StringView Key;
    public double Value;
}

internal unsafe struct DawnStage
{
    public Chain* Next;
    public ShaderModule* Module;
    public StringView EntryPoint;
    public nuint ConstantCount;
    public DawnConstantEntry* Constants;
}

internal unsafe struct DawnComputePipelineDescriptor
{
    public Chain* Next;
    public StringView Label;
    public PipelineLayout* Layout;
    public DawnStage Compute;
}

internal unsafe struct DawnVertexAttribute
{
    public Chain* Next;
    public uint Format;
    public ulong Offset;
    public uint ShaderLocation;
}

internal unsafe struct DawnVertexBufferLayout
{
    public Chain* Next;
    public uint StepMode;
    public ulong ArrayStride;
    public nuint AttributeCount;
    public DawnVertexAttribute* Attributes;
}

internal unsafe struct DawnVertexState
{
    public DawnStage Stage;
    public nuint BufferCount;
    public DawnVertexBufferLayout* Buffers;
}

internal unsafe struct DawnPrimitiveState
{
    public Chain* Next;
    public uint Topology, StripIndexFormat, FrontFace, CullMode, UnclippedDepth;
}

internal struct DawnStencilFaceState
{
    public uint Compare, FailOp, DepthFailOp, PassOp;
}

internal unsafe struct DawnDepthStencilState
{
    public Chain* Next;
    public uint Format, DepthWriteEnabled, DepthCompare;
    public DawnStencilFaceState StencilFront, StencilBack;
    public uint StencilReadMask, StencilWriteMask;
    public int DepthBias;
    public float DepthBiasSlopeScale, DepthBiasClamp;
}

internal unsafe struct DawnMultisampleState
{
    public Chain* Next;
    public uint Count, Mask, AlphaToCoverageEnabled;
}

internal struct DawnBlendComponent
{
    public uint Operation, SrcFactor, DstFactor;
}

internal struct DawnBlendState
{
    public DawnBlendComponent Color, Alpha;
}

internal unsafe struct DawnColorTargetState
{
    public Chain* Next;
    public uint Format;
    public DawnBlendState* Blend;
    public ulong WriteMask;
}

internal unsafe struct DawnFragmentState
{
    public DawnStage Stage;
    public nuint TargetCount;
    public DawnColorTargetState* Targets;
}

internal unsafe struct DawnRenderPipelineDescriptor
{
    public Chain* Next;
    public StringView Label;
    public PipelineLayout* Layout;
    public DawnVertexState Vertex;
    public DawnPrimitiveState Primitive;
    public DawnDepthStencilState* DepthStencil;
    public DawnMultisampleState Multisample;
    public DawnFragmentState* Fragment;
}

internal unsafe struct DawnComputePassDescriptor
{
    public Chain* Next;
    public StringView Label;
    public void* TimestampWrites;
}

internal unsafe struct DawnColorAttachment
{
    public Chain* Next;
    public TextureView* View;
    public uint DepthSlice;
    public TextureView* ResolveTarget;
    public uint LoadOp, StoreOp;
    public Color ClearValue;
}

internal unsafe struct DawnDepthStencilAttachment
{
    public Chain* Next;
    public TextureView* View;
    public uint DepthLoadOp, DepthStoreOp;
    public float DepthClearValue;
    public uint DepthReadOnly, StencilLoadOp, StencilStoreOp, StencilClearValue, StencilReadOnly;
}

internal unsafe struct DawnRenderPassDescriptor
{
    public Chain* Next;
    public StringView Label;
    public nuint ColorAttachmentCount;
    public DawnColorAttachment* ColorAttachments;
    public DawnDepthStencilAttachment* DepthStencilAttachment;
    public QuerySet* OcclusionQuerySet;
    public void* TimestampWrites;
}

internal struct DawnTexelCopyBufferLayout
{
    public ulong Offset;
    public uint BytesPerRow, RowsPerImage;
}

internal unsafe struct DawnTexelCopyBufferInfo
{
    public DawnTexelCopyBufferLayout Layout;
    public Buffer* Buffer;
}

internal unsafe struct DawnTexelCopyTextureInfo
{
    public Texture* Texture;
    public uint MipLevel;
    public Origin3D Origin;
    public uint Aspect;
}
