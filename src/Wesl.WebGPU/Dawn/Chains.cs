using System.Runtime.InteropServices;

namespace Wesl.WebGPU.Dawn;

/// <summary>Translates the structs that extend a descriptor.</summary>
internal static unsafe class Chains
{
    /// <summary>Chain this to a bind group layout entry for a <c>texture_external</c>, which Silk.NET has no struct for.</summary>
    public const SType ExternalTextureLayout = (SType)0x0005_0002;

    public const uint ShaderSourceWgsl = 2;
    public const uint CompilationMessageUtf16 = 0x0005_003F;

    // Dawn's own "injected invalid" type: it refuses the descriptor with a validation error, and reads nothing of the struct.
    private static readonly Chain* Refused = (Chain*)NativeMemory.AllocZeroed(64);

    static Chains() => Refused->Type = 0x0005_003E;

    /// <summary>An extension that the bridge does not know must not be dropped, nor passed on in the wrong layout.</summary>
    public static Chain* None(void* chain) => chain is null ? null : Refused;

    /// <summary>As <see cref="None(void*)"/>, for the structs whose chains Dawn does not check.</summary>
    public static Chain* None(void* chain, Device* device)
    {
        if (chain is null)
            return null;
        fixed (byte* message = "Unexpected chained struct: Wesl's bridge to Dawn does not translate it.\0"u8)
            Native.wgpuDeviceInjectError(device, DawnEnums.ErrorType[ErrorType.Validation], message);
        return null;
    }

    /// <summary>Whether the chain is exactly one struct of this type.</summary>
    public static bool Is(ChainedStruct* chain, SType type) => chain is not null && chain->SType == type && chain->Next is null;
}
