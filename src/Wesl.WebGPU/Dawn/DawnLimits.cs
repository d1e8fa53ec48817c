using System.Runtime.InteropServices;
using SilkLimits = Silk.NET.WebGPU.Limits;

namespace Wesl.WebGPU.Dawn;

/// <summary>Dawn's limits: Silk.NET's without <c>maxInterStageShaderComponents</c>, then five that Silk.NET lacks.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct DawnLimits
{
    private const int BeforeRemoved = 26, AfterRemoved = 9, Newer = 5;

    private readonly Chain* _next;
    private fixed uint _words[BeforeRemoved + AfterRemoved + Newer];

    public static DawnLimits From(SilkLimits limits)
    {
        DawnLimits result = default;
        var from = new Span<uint>(&limits, BeforeRemoved + 1 + AfterRemoved);
        var to = new Span<uint>(result._words, BeforeRemoved + AfterRemoved + Newer);
        to.Fill(WebGpuApi.LimitU32Undefined);
        from[..BeforeRemoved].CopyTo(to);
        from[(BeforeRemoved + 1)..].CopyTo(to[BeforeRemoved..]);
        return result;
    }

    public static SilkLimits ToSilk(DawnLimits limits)
    {
        SilkLimits result = default;
        var from = new Span<uint>(limits._words, BeforeRemoved + AfterRemoved);
        var to = new Span<uint>(&result, BeforeRemoved + 1 + AfterRemoved);
        from[..BeforeRemoved].CopyTo(to);
        from[BeforeRemoved..].CopyTo(to[(BeforeRemoved + 1)..]);
        result.MaxInterStageShaderComponents = result.MaxInterStageShaderVariables * 4;
        return result;
    }
}
