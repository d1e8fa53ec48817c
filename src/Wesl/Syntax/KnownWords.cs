using System.Runtime.CompilerServices;

namespace Wesl.Syntax;

/// <summary>The words that mean something before any source is read: keywords, reserved words and predeclared names.</summary>
internal static class KnownWords
{
    // In the order of the Word enumeration.
    private const string Named =
        "align attribute auto binding blend_src builtin compute diagnostic early_depth_test elif else extent format fragment group " +
        "hook id if inject interpolate invariant location module must_use private size snapshot step stream subgroup_size test " +
        "varying vertex wildcardable workgroup_size ";

    // In the order of the TokenKind enumeration.
    private const string Keywords =
        "alias as break case const const_assert continue continuing default diagnostic discard else enable false fn for if import " +
        "let loop override package public requires return self struct super switch true var while _ ";

    private const string Reserved =
        "NULL Self abstract active alignas alignof as asm asm_fragment async attribute auto await become cast catch class co_await " +
        "co_return co_yield coherent column_major common compile compile_fragment concept const_cast consteval constexpr constinit " +
        "crate debugger decltype delete demote demote_to_helper do dynamic_cast enum explicit export extends extern external " +
        "fallthrough filter final finally friend from fxgroup get goto groupshared highp impl implements import inline instanceof " +
        "interface layout lowp macro macro_rules match mediump meta mod module move mut mutable namespace new nil noexcept noinline " +
        "nointerpolation non_coherent noncoherent noperspective null nullptr of operator package packoffset partition pass patch " +
        "pixelfragment precise precision premerge priv protected pub public readonly ref regardless register reinterpret_cast " +
        "require resource restrict self set shared sizeof smooth snorm static static_assert static_cast std subroutine super target " +
        "template this thread_local throw trait try type typedef typeid typename typeof union unless unorm unsafe unsized use using " +
        "varying virtual volatile wgsl where with writeonly yield ";

    private const string Types =
        "bool f16 f32 i32 u32 array atomic buffer ptr sampler sampler_comparison texture_1d texture_2d texture_2d_array texture_3d " +
        "texture_cube texture_cube_array texture_depth_2d texture_depth_2d_array texture_depth_cube texture_depth_cube_array " +
        "texture_depth_multisampled_2d texture_external texture_multisampled_2d texture_storage_1d texture_storage_2d " +
        "texture_storage_2d_array texture_storage_3d vec2 vec2i vec2u vec2f vec2h vec3 vec3i vec3u vec3f vec3h vec4 vec4i vec4u " +
        "vec4f vec4h mat2x2 mat2x2f mat2x2h mat2x3 mat2x3f mat2x3h mat2x4 mat2x4f mat2x4h mat3x2 mat3x2f mat3x2h mat3x3 mat3x3f " +
        "mat3x3h mat3x4 mat3x4f mat3x4h mat4x2 mat4x2f mat4x2h mat4x3 mat4x3f mat4x3h mat4x4 mat4x4f mat4x4h ";

    private const string Enumerants =
        "read write read_write function private workgroup uniform storage immediate r8unorm r8snorm r8uint r8sint r16unorm r16snorm " +
        "r16uint r16sint r16float rg8unorm rg8snorm rg8uint rg8sint r32uint r32sint r32float rg16unorm rg16snorm rg16uint rg16sint " +
        "rg16float rgba8unorm rgba8snorm rgba8uint rgba8sint bgra8unorm rgb10a2uint rgb10a2unorm rg11b10ufloat rg32uint rg32sint " +
        "rg32float rgba16unorm rgba16snorm rgba16uint rgba16sint rgba16float rgba32uint rgba32sint rgba32float ";

    private const string Functions =
        "bitcast all any select arrayLength abs acos acosh asin asinh atan atanh atan2 ceil clamp cos cosh countLeadingZeros " +
        "countOneBits countTrailingZeros cross degrees determinant distance dot dot4U8Packed dot4I8Packed exp exp2 extractBits " +
        "faceForward firstLeadingBit firstTrailingBit floor fma fract frexp insertBits inverseSqrt ldexp length log log2 max min " +
        "mix modf normalize pow quantizeToF16 radians reflect refract reverseBits round saturate sign sin sinh smoothstep sqrt step " +
        "tan tanh transpose trunc dpdx dpdxCoarse dpdxFine dpdy dpdyCoarse dpdyFine fwidth fwidthCoarse fwidthFine " +
        "textureDimensions textureGather textureGatherCompare textureLoad textureNumLayers textureNumLevels textureNumSamples " +
        "textureSample textureSampleBias textureSampleCompare textureSampleCompareLevel textureSampleGrad textureSampleLevel " +
        "textureSampleBaseClampToEdge textureStore atomicLoad atomicStore atomicAdd atomicSub atomicMax atomicMin atomicAnd " +
        "atomicOr atomicXor atomicExchange atomicCompareExchangeWeak pack4x8snorm pack4x8unorm pack4xI8 pack4xU8 pack4xI8Clamp " +
        "pack4xU8Clamp pack2x16snorm pack2x16unorm pack2x16float unpack4x8snorm unpack4x8unorm unpack4xI8 unpack4xU8 " +
        "unpack2x16snorm unpack2x16unorm unpack2x16float storageBarrier textureBarrier workgroupBarrier workgroupUniformLoad " +
        "subgroupAdd subgroupExclusiveAdd subgroupInclusiveAdd subgroupAll subgroupAnd subgroupAny subgroupBallot subgroupBroadcast " +
        "subgroupBroadcastFirst subgroupElect subgroupMax subgroupMin subgroupMul subgroupExclusiveMul subgroupInclusiveMul " +
        "subgroupOr subgroupShuffle subgroupShuffleDown subgroupShuffleUp subgroupShuffleXor subgroupXor quadBroadcast " +
        "quadSwapDiagonal quadSwapX quadSwapY bufferView bufferArrayView bufferLength atomicStoreMin atomicStoreMax ";

    // What wgpu predeclares beyond the WGSL specification.
    private const string Wgpu =
        "i64 u64 f64 binding_array texture_1d_array texture_storage_1d_array texture_multisampled_2d_array push_constant " +
        "task_payload r64uint rg11b10float subgroupBarrier textureAtomicMin textureAtomicMax textureAtomicAdd textureAtomicAnd " +
        "textureAtomicOr textureAtomicXor acceleration_structure ray_query vertex_return RayDesc RayIntersection rayQueryInitialize " +
        "rayQueryProceed rayQueryGenerateIntersection rayQueryConfirmIntersection rayQueryTerminate " +
        "rayQueryGetCommittedIntersection rayQueryGetCandidateIntersection getCommittedHitVertexPositions " +
        "getCandidateHitVertexPositions RAY_FLAG_NONE RAY_FLAG_FORCE_OPAQUE RAY_FLAG_FORCE_NO_OPAQUE " +
        "RAY_FLAG_TERMINATE_ON_FIRST_HIT RAY_FLAG_SKIP_CLOSEST_HIT_SHADER RAY_FLAG_CULL_BACK_FACING RAY_FLAG_CULL_FRONT_FACING " +
        "RAY_FLAG_CULL_OPAQUE RAY_FLAG_CULL_NO_OPAQUE RAY_FLAG_SKIP_TRIANGLES RAY_FLAG_SKIP_AABBS RAY_QUERY_INTERSECTION_NONE " +
        "RAY_QUERY_INTERSECTION_TRIANGLE RAY_QUERY_INTERSECTION_GENERATED RAY_QUERY_INTERSECTION_AABB i16 u16 " +
        "coop_mat8x8 coop_mat16x16 coopLoad coopLoadT coopStore coopStoreT coopMultiplyAdd ";

    public const string Text = Named + Keywords + Reserved + Types + Enumerants + Functions + Wgpu;

    /// <summary>More than the number of any known word.</summary>
    public const int Capacity = 640;

    private static readonly TokenKind[] s_kinds = new TokenKind[Capacity];
    private static readonly Role[] s_roles = new Role[Capacity];
    private static readonly string?[] s_texts = new string?[Capacity];

    /// <summary>Holds the known words only. Every lexer starts from a copy.</summary>
    public static WordTable Table { get; } = Build();

    public static IEnumerable<string> Predeclared =>
        (Types + Enumerants + Functions + Wgpu).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private enum Role : byte
    {
        None,
        Keyword,
        Reserved,
        Type,
        Enumerant,
        Function,
        Wgpu,
    }

    /// <summary>The known word with this spelling, or <see cref="Word.None"/>.</summary>
    public static Word Find(ReadOnlySpan<char> name) => Table.Find(name);

    public static string TextOf(Word word) => s_texts[(int)word] ??= Table.TextOfKnown(word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TokenKind KindOf(Word word) => s_kinds[OrNone(word)];

    public static bool IsPredeclared(Word word) => RoleOf(word) >= Role.Type;

    /// <summary>Whether the WGSL specification predeclares it, as opposed to wgpu.</summary>
    public static bool IsStandard(Word word) => RoleOf(word) is >= Role.Type and < Role.Wgpu;

    public static bool IsEnumerant(Word word) => RoleOf(word) == Role.Enumerant;

    public static bool IsType(Word word) => RoleOf(word) == Role.Type;

    public static bool IsFunction(Word word) => RoleOf(word) == Role.Function;

    /// <summary>Whether WGSL forbids declaring this name.</summary>
    public static bool IsReserved(Word word, ReadOnlySpan<char> name) =>
        RoleOf(word) is Role.Keyword or Role.Reserved || name is ['_', '_', ..];

    private static Role RoleOf(Word word) => s_roles[OrNone(word)];

    // Masked and not tested, since known and unknown words come in no order that a processor could predict.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OrNone(Word word) => (int)word & ((int)word - Capacity) >> 31;

    private static WordTable Build()
    {
        var table = new WordTable();
        var keyword = TokenKind.Alias;
        Array.Fill(s_kinds, TokenKind.Name);
        var start = 0;
        ReadOnlySpan<int> lengths = [Named.Length, Keywords.Length, Reserved.Length, Types.Length, Enumerants.Length, Functions.Length,
            Wgpu.Length];
        for (var role = Role.None; role <= Role.Wgpu; role++)
        {
            for (var listEnd = start + lengths[(int)role]; start < listEnd;)
            {
                var end = Text.IndexOf(' ', start);
                var word = (int)table.Intern(Text, start, end - start);
                s_roles[word] = role;
                if (role == Role.Keyword)
                    s_kinds[word] = keyword++;
                start = end + 1;
            }
        }
        table.MarkAllKnown();
        return table;
    }
}
