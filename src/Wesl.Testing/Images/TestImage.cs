using System.Numerics;
using StbImageSharp;
using StbImageWriteSharp;

namespace Wesl.Testing;

/// <summary>Texels in memory: a texture to give a shader, or what it drew. Immutable. The first row is the top one.</summary>
public sealed class TestImage
{
    private readonly byte[] _texels;
    private readonly TexelFormat _layout;

    /// <summary>Copies texels that are already in <paramref name="format"/>: row after row, layer after layer, without padding.</summary>
    /// <exception cref="ArgumentException">The format is packed or compressed, or the bytes are too few or too many.</exception>
    public TestImage(int width, int height, TextureFormat format, ReadOnlySpan<byte> texels, int layers = 1)
        : this(width, height, layers, format)
    {
        if (texels.Length != _texels.Length)
            throw new ArgumentException($"The image takes {_texels.Length} bytes, not {texels.Length}.", nameof(texels));
        texels.CopyTo(_texels);
    }

    private TestImage(int width, int height, int layers, TextureFormat format)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(layers);
        (Width, Height, Layers, Format, _layout) = (width, height, layers, format, TexelFormat.Of(format));
        _texels = new byte[checked(width * height * layers * _layout.Size)];
    }

    /// <summary>In texels.</summary>
    public int Width { get; }

    /// <summary>In texels.</summary>
    public int Height { get; }

    /// <summary>The layers of an array, the faces of a cube or the slices of a volume.</summary>
    public int Layers { get; }

    /// <summary>How each texel is stored.</summary>
    public TextureFormat Format { get; }

    /// <summary>The texels as they are stored.</summary>
    public ReadOnlySpan<byte> Bytes => _texels;

    /// <summary>
    /// A texel as <c>textureLoad</c> gives it, but with no sRGB decoding. A missing channel is 0, and a missing alpha 1.
    /// </summary>
    public Vector4 this[int x, int y, int layer = 0] =>
        new((float)Channel(x, y, layer, 0), (float)Channel(x, y, layer, 1), (float)Channel(x, y, layer, 2),
            (float)Channel(x, y, layer, 3));

    /// <summary>Makes an image from the colour of each texel (x, y).</summary>
    public static TestImage Create(int width, int height, Func<int, int, Vector4> color, TextureFormat format = TextureFormat.Rgba8Unorm)
    {
        ArgumentNullException.ThrowIfNull(color);
        return CreateLayers(width, height, 1, (x, y, _) => color(x, y), format);
    }

    /// <summary>Makes an array, cube or volume from the colour of each texel (x, y, layer).</summary>
    public static TestImage CreateLayers(
        int width, int height, int layers, Func<int, int, int, Vector4> color, TextureFormat format = TextureFormat.Rgba8Unorm)
    {
        ArgumentNullException.ThrowIfNull(color);
        var image = new TestImage(width, height, layers, format);
        for (var i = 0; i < width * height * layers; i++)
        {
            var value = color(i % width, i / width % height, i / width / height);
            for (var channel = 0; channel < image._layout.Channels; channel++)
                image._layout.Write(image._texels.AsSpan(i * image._layout.Size), channel, value[channel]);
        }
        return image;
    }

    /// <summary>Reads a PNG or JPEG file as <see cref="TextureFormat.Rgba8Unorm"/>.</summary>
    /// <exception cref="InvalidDataException">It is not a picture.</exception>
    public static TestImage Load(string path)
    {
        var bytes = File.ReadAllBytes(path);
        try
        {
            var picture = ImageResult.FromMemory(bytes, StbImageSharp.ColorComponents.RedGreenBlueAlpha);
            return new(picture.Width, picture.Height, TextureFormat.Rgba8Unorm, picture.Data);
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException or OverflowException)
        {
            throw new InvalidDataException($"'{path}' is not a picture that can be read ({e.Message}).", e);
        }
    }

    /// <summary>One channel of an integer texel, exactly, where a float would round it.</summary>
    public long GetInteger(int x, int y, int channel = 0, int layer = 0) => (long)Channel(x, y, layer, channel);

    /// <summary>Writes an 8-bit PNG, with values clamped to 0..1 and layers one below another. The file is replaced atomically.</summary>
    public void Save(string path)
    {
        using var png = new MemoryStream();
        var picture = ToPicture();
        new ImageWriter().WritePng(picture._texels, Width, picture.Height, StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha, png);
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            File.WriteAllBytes(temporary, png.ToArray());
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Compares each channel of each texel with <paramref name="expected"/>, which must have the same size.</summary>
    public ImageComparison Compare(TestImage expected, ImageTolerance? tolerance = null) => new(this, expected, tolerance ?? new());

    /// <summary>
    /// Checks this against the PNG at <paramref name="path"/>. On failure, writes <c>.received.png</c> and <c>.diff.png</c> beside it.
    /// </summary>
    /// <param name="path">The snapshot. If it is missing, the check fails.</param>
    /// <param name="tolerance">How different they may be.</param>
    /// <param name="update">Rewrite a snapshot that is missing or different. By default, when <c>WESL_UPDATE_SNAPSHOTS</c> is 1.</param>
    /// <exception cref="ShaderTestException">They differ.</exception>
    public void AssertMatches(string path, ImageTolerance? tolerance = null, bool? update = null)
    {
        if (ImageSnapshot.Check(this, path, tolerance, update ?? ImageSnapshot.UpdateIsRequested).Failure is { } failure)
            throw new ShaderTestException(new Diagnostic(DiagnosticSeverity.Error, TestCodes.SnapshotDiffers, failure));
    }

    /// <summary>As it would be saved.</summary>
    internal TestImage ToPicture() => Format == TextureFormat.Rgba8Unorm && Layers == 1
        ? this
        : Create(Width, Height * Layers, (x, y) => this[x, y % Height, y / Height]);

    internal TestImage ConvertTo(TextureFormat format) => CreateLayers(Width, Height, Layers, (x, y, layer) => this[x, y, layer], format);

    internal double Channel(int x, int y, int layer, int channel)
    {
        if ((uint)x >= Width || (uint)y >= Height || (uint)layer >= Layers || (uint)channel > 3)
            throw new ArgumentException($"({x}, {y}), layer {layer}, channel {channel} is outside a {Width} × {Height} × {Layers} image.");
        var texel = _texels.AsSpan(((((layer * Height) + y) * Width) + x) * _layout.Size);
        return channel < _layout.Channels ? _layout.Read(texel, channel) : channel == 3 ? 1 : 0;
    }
}
