namespace Wesl.WebGPU.Dawn;

/// <summary>
/// Dawn's enums: each one's first value and its members in order. The numbers are those of the Dawn that the installer fetches,
/// which has the <c>webgpu.h</c> of May 2025. Later headers renumber texture formats and features. A test asks the library for its names.
/// </summary>
internal static class DawnEnums
{
    public static readonly EnumMap<AdapterType> AdapterType = new(1, "DiscreteGPU IntegratedGPU CPU Unknown");
    public static readonly EnumMap<AddressMode> AddressMode = new(0, "Undefined ClampToEdge Repeat MirrorRepeat");
    public static readonly EnumMap<BackendType> BackendType = new(0, "Undefined Null WebGPU D3D11 D3D12 Metal Vulkan OpenGL OpenGLES");
    public static readonly EnumMap<BlendFactor> BlendFactor = new(0,
        "Undefined Zero One Src OneMinusSrc SrcAlpha OneMinusSrcAlpha Dst OneMinusDst DstAlpha OneMinusDstAlpha SrcAlphaSaturated " +
        "Constant OneMinusConstant Src1 OneMinusSrc1 Src1Alpha OneMinusSrc1Alpha");
    public static readonly EnumMap<BlendOperation> BlendOperation = new(0, "Undefined Add Subtract ReverseSubtract Min Max");
    public static readonly EnumMap<BufferBindingType> BufferBindingType = new(0,
        "BindingNotUsed Undefined Uniform Storage ReadOnlyStorage");
    public static readonly EnumMap<BufferMapState> BufferMapState = new(1, "Unmapped Pending Mapped");
    public static readonly EnumMap<CompareFunction> CompareFunction = new(0,
        "Undefined Never Less Equal LessEqual Greater NotEqual GreaterEqual Always");
    public static readonly EnumMap<CompilationMessageType> CompilationMessageType = new(1, "Error Warning Info");
    public static readonly EnumMap<CullMode> CullMode = new(0, "Undefined None Front Back");
    public static readonly EnumMap<DeviceLostReason> DeviceLostReason = new(1, "Unknown Destroyed CallbackCancelled FailedCreation");
    public static readonly EnumMap<ErrorFilter> ErrorFilter = new(1, "Validation OutOfMemory Internal");
    public static readonly EnumMap<ErrorType> ErrorType = new(1, "NoError Validation OutOfMemory Internal Unknown");
    public static readonly EnumMap<FeatureName> FeatureName = new(1,
        "DepthClipControl Depth32FloatStencil8 TimestampQuery TextureCompressionBC TextureCompressionBCSliced3D " +
        "TextureCompressionETC2 TextureCompressionASTC TextureCompressionASTCSliced3D IndirectFirstInstance ShaderF16 " +
        "RG11B10UfloatRenderable BGRA8UnormStorage Float32Filterable Float32Blendable ClipDistances DualSourceBlending Subgroups " +
        "CoreFeaturesAndLimits");
    public static readonly EnumMap<FilterMode> FilterMode = new(0, "Undefined Nearest Linear");
    public static readonly EnumMap<FrontFace> FrontFace = new(0, "Undefined CCW CW");
    public static readonly EnumMap<IndexFormat> IndexFormat = new(0, "Undefined Uint16 Uint32");
    public static readonly EnumMap<LoadOp> LoadOp = new(0, "Undefined Load Clear");
    public static readonly EnumMap<MipmapFilterMode> MipmapFilterMode = new(0, "Undefined Nearest Linear");
    public static readonly EnumMap<PowerPreference> PowerPreference = new(0, "Undefined LowPower HighPerformance");
    public static readonly EnumMap<PrimitiveTopology> PrimitiveTopology = new(0,
        "Undefined PointList LineList LineStrip TriangleList TriangleStrip");
    public static readonly EnumMap<SamplerBindingType> SamplerBindingType = new(0,
        "BindingNotUsed Undefined Filtering NonFiltering Comparison");
    public static readonly EnumMap<StencilOperation> StencilOperation = new(0,
        "Undefined Keep Zero Replace Invert IncrementClamp DecrementClamp IncrementWrap DecrementWrap");
    public static readonly EnumMap<StorageTextureAccess> StorageTextureAccess = new(0,
        "BindingNotUsed Undefined WriteOnly ReadOnly ReadWrite");
    public static readonly EnumMap<StoreOp> StoreOp = new(0, "Undefined Store Discard");
    public static readonly EnumMap<TextureAspect> TextureAspect = new(0, "Undefined All StencilOnly DepthOnly");
    public static readonly EnumMap<TextureDimension> TextureDimension = new(0, "Undefined 1D 2D 3D");
    public static readonly EnumMap<TextureFormat> TextureFormat = new(0,
        "Undefined R8Unorm R8Snorm R8Uint R8Sint R16Uint R16Sint R16Float RG8Unorm RG8Snorm RG8Uint RG8Sint R32Float R32Uint " +
        "R32Sint RG16Uint RG16Sint RG16Float RGBA8Unorm RGBA8UnormSrgb RGBA8Snorm RGBA8Uint RGBA8Sint BGRA8Unorm BGRA8UnormSrgb " +
        "RGB10A2Uint RGB10A2Unorm RG11B10Ufloat RGB9E5Ufloat RG32Float RG32Uint RG32Sint RGBA16Uint RGBA16Sint RGBA16Float " +
        "RGBA32Float RGBA32Uint RGBA32Sint Stencil8 Depth16Unorm Depth24Plus Depth24PlusStencil8 Depth32Float Depth32FloatStencil8 " +
        "BC1RGBAUnorm BC1RGBAUnormSrgb BC2RGBAUnorm BC2RGBAUnormSrgb BC3RGBAUnorm BC3RGBAUnormSrgb BC4RUnorm BC4RSnorm BC5RGUnorm " +
        "BC5RGSnorm BC6HRGBUfloat BC6HRGBFloat BC7RGBAUnorm BC7RGBAUnormSrgb ETC2RGB8Unorm ETC2RGB8UnormSrgb ETC2RGB8A1Unorm " +
        "ETC2RGB8A1UnormSrgb ETC2RGBA8Unorm ETC2RGBA8UnormSrgb EACR11Unorm EACR11Snorm EACRG11Unorm EACRG11Snorm ASTC4x4Unorm " +
        "ASTC4x4UnormSrgb ASTC5x4Unorm ASTC5x4UnormSrgb ASTC5x5Unorm ASTC5x5UnormSrgb ASTC6x5Unorm ASTC6x5UnormSrgb ASTC6x6Unorm " +
        "ASTC6x6UnormSrgb ASTC8x5Unorm ASTC8x5UnormSrgb ASTC8x6Unorm ASTC8x6UnormSrgb ASTC8x8Unorm ASTC8x8UnormSrgb ASTC10x5Unorm " +
        "ASTC10x5UnormSrgb ASTC10x6Unorm ASTC10x6UnormSrgb ASTC10x8Unorm ASTC10x8UnormSrgb ASTC10x10Unorm ASTC10x10UnormSrgb " +
        "ASTC12x10Unorm ASTC12x10UnormSrgb ASTC12x12Unorm ASTC12x12UnormSrgb");
    public static readonly EnumMap<TextureSampleType> TextureSampleType = new(0,
        "BindingNotUsed Undefined Float UnfilterableFloat Depth Sint Uint");
    public static readonly EnumMap<TextureViewDimension> TextureViewDimension = new(0, "Undefined 1D 2D 2DArray Cube CubeArray 3D");
    public static readonly EnumMap<VertexFormat> VertexFormat = new(1,
        "Uint8 Uint8x2 Uint8x4 Sint8 Sint8x2 Sint8x4 Unorm8 Unorm8x2 Unorm8x4 Snorm8 Snorm8x2 Snorm8x4 Uint16 Uint16x2 Uint16x4 " +
        "Sint16 Sint16x2 Sint16x4 Unorm16 Unorm16x2 Unorm16x4 Snorm16 Snorm16x2 Snorm16x4 Float16 Float16x2 Float16x4 Float32 " +
        "Float32x2 Float32x3 Float32x4 Uint32 Uint32x2 Uint32x3 Uint32x4 Sint32 Sint32x2 Sint32x3 Sint32x4 Unorm10_10_10_2 " +
        "Unorm8x4BGRA");
    public static readonly EnumMap<VertexStepMode> VertexStepMode = new(0, "Undefined Vertex Instance");
}
