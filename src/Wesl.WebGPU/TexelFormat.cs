using System.Runtime.InteropServices;

namespace Wesl.WebGPU;

/// <summary>How the numbers of a texel or vertex attribute are stored.</summary>
internal enum NumberKind
{
    Unorm,
    Snorm,
    Uint,
    Sint,
    Float,
}

/// <summary>A format whose channels are whole bytes of one kind, as most texture and vertex formats are.</summary>
internal readonly record struct TexelFormat(int Channels, int ChannelSize, NumberKind Kind, bool IsBgra = false)
{
    public int Size => Channels * ChannelSize;

    private double Largest => Math.Pow(2, (8 * ChannelSize) - (Kind is NumberKind.Snorm or NumberKind.Sint ? 1 : 0)) - 1;

    public static TexelFormat Of(TextureFormat format) => format switch
    {
        TextureFormat.R8Unorm => new(1, 1, NumberKind.Unorm),
        TextureFormat.R8Snorm => new(1, 1, NumberKind.Snorm),
        TextureFormat.R8Uint or TextureFormat.Stencil8 => new(1, 1, NumberKind.Uint),
        TextureFormat.R8Sint => new(1, 1, NumberKind.Sint),
        TextureFormat.Depth16Unorm => new(1, 2, NumberKind.Unorm),
        TextureFormat.R16Uint => new(1, 2, NumberKind.Uint),
        TextureFormat.R16Sint => new(1, 2, NumberKind.Sint),
        TextureFormat.R16float => new(1, 2, NumberKind.Float),
        TextureFormat.R32Uint => new(1, 4, NumberKind.Uint),
        TextureFormat.R32Sint => new(1, 4, NumberKind.Sint),
        TextureFormat.R32float or TextureFormat.Depth32float => new(1, 4, NumberKind.Float),
        TextureFormat.RG8Unorm => new(2, 1, NumberKind.Unorm),
        TextureFormat.RG8Snorm => new(2, 1, NumberKind.Snorm),
        TextureFormat.RG8Uint => new(2, 1, NumberKind.Uint),
        TextureFormat.RG8Sint => new(2, 1, NumberKind.Sint),
        TextureFormat.RG16Uint => new(2, 2, NumberKind.Uint),
        TextureFormat.RG16Sint => new(2, 2, NumberKind.Sint),
        TextureFormat.RG16float => new(2, 2, NumberKind.Float),
        TextureFormat.RG32Uint => new(2, 4, NumberKind.Uint),
        TextureFormat.RG32Sint => new(2, 4, NumberKind.Sint),
        TextureFormat.RG32float => new(2, 4, NumberKind.Float),
        TextureFormat.Rgba8Unorm or TextureFormat.Rgba8UnormSrgb => new(4, 1, NumberKind.Unorm),
        TextureFormat.Bgra8Unorm or TextureFormat.Bgra8UnormSrgb => new(4, 1, NumberKind.Unorm, IsBgra: true),
        TextureFormat.Rgba8Snorm => new(4, 1, NumberKind.Snorm),
        TextureFormat.Rgba8Uint => new(4, 1, NumberKind.Uint),
        TextureFormat.Rgba8Sint => new(4, 1, NumberKind.Sint),
        TextureFormat.Rgba16Uint => new(4, 2, NumberKind.Uint),
        TextureFormat.Rgba16Sint => new(4, 2, NumberKind.Sint),
        TextureFormat.Rgba16float => new(4, 2, NumberKind.Float),
        TextureFormat.Rgba32Uint => new(4, 4, NumberKind.Uint),
        TextureFormat.Rgba32Sint => new(4, 4, NumberKind.Sint),
        TextureFormat.Rgba32float => new(4, 4, NumberKind.Float),
        _ => throw new ArgumentException(
            $"{format} is packed or compressed. Use a format with 8, 16 or 32 bits a channel.", nameof(format)),
    };

    /// <summary>One channel, in RGBA order, as a shader would see it but with no sRGB decoding.</summary>
    public double Read(ReadOnlySpan<byte> texel, int channel)
    {
        var bytes = texel[Offset(channel)..];
        var signed = Kind is NumberKind.Snorm or NumberKind.Sint;
        double value = (Kind, ChannelSize) switch
        {
            (NumberKind.Float, 2) => (double)MemoryMarshal.Read<Half>(bytes),
            (NumberKind.Float, _) => MemoryMarshal.Read<float>(bytes),
            (_, 1) => signed ? (sbyte)bytes[0] : bytes[0],
            (_, 2) => signed ? MemoryMarshal.Read<short>(bytes) : MemoryMarshal.Read<ushort>(bytes),
            _ => signed ? MemoryMarshal.Read<int>(bytes) : MemoryMarshal.Read<uint>(bytes),
        };
        return Kind is NumberKind.Unorm or NumberKind.Snorm ? Math.Max(value / Largest, -1) : value;
    }

    /// <summary>Stores the nearest value that the format has.</summary>
    public void Write(Span<byte> texel, int channel, double value)
    {
        var bytes = texel.Slice(Offset(channel), ChannelSize);
        var bits = Kind switch
        {
            NumberKind.Float =>
                ChannelSize == 2 ? BitConverter.HalfToUInt16Bits((Half)value) : BitConverter.SingleToUInt32Bits((float)value),
            NumberKind.Unorm => Round(Math.Clamp(value, 0, 1) * Largest),
            NumberKind.Snorm => Round(Math.Clamp(value, -1, 1) * Largest),
            NumberKind.Uint => Round(Math.Clamp(value, 0, Largest)),
            _ => Round(Math.Clamp(value, -Largest - 1, Largest)),
        };
        for (var i = 0; i < bytes.Length; i++)
            bytes[i] = (byte)(bits >> (8 * i));

        static long Round(double x) => double.IsNaN(x) ? 0 : (long)Math.Round(x, MidpointRounding.AwayFromZero);
    }

    private int Offset(int channel) => ChannelSize * (IsBgra && channel < 3 ? 2 - channel : channel);
}
