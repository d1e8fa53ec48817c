using System.Numerics;
using System.Runtime.InteropServices;

namespace Wesl.Tests.Reflection;

public class BufferWriterTests
{
    private static readonly Matrix4x4 Counting = new(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);

    private static readonly TypeLayout Scene = Reflect.Of("""
        struct Light { color: vec3f, power: f32 }
        struct Scene { count: u32, size: vec2i, turn: mat3x3f, lights: array<Light, 3>, small: vec3h, points: array<vec3f> }
        """).GetTypeLayout("Scene");

    [Theory]
    [InlineData("", 0, "Scene")]
    [InlineData("size.y", 12, "i32")]
    [InlineData("turn[2][1]", 52, "f32")]
    [InlineData("lights[2].color", 96, "vec3<f32>")]
    [InlineData("lights[1].color.b", 88, "f32")]
    [InlineData("points[1000]", 16128, "vec3<f32>")]
    public void Paths_resolve(string path, int offset, string type) =>
        Assert.Equal((offset, type), (Scene.GetField(path).Offset, Scene.GetField(path).Type.Name));

    [Fact]
    public void Values_land_at_their_offsets_and_padding_is_left_alone()
    {
        var floats = Enumerable.Repeat(-1f, Scene.SizeFor(2) / 4).ToArray();
        var bytes = MemoryMarshal.AsBytes(floats.AsSpan());
        new BufferWriter(Scene, bytes)
            .Set("count", 7).Set("size", new[] { -2, 3 }).Set("turn", Counting).Set("lights[1].color", new Vector3(1, 2, 3))
            .Set("small", new Vector3(1, -2, 0.5f)).Set("points", new Vector3[] { new(4), new(5) });
        Assert.Equal([7, BitConverter.SingleToInt32Bits(-1), -2, 3], MemoryMarshal.Cast<byte, int>(bytes[..16]).ToArray());
        Assert.Equal([1, 2, 3, -1, 5, 6, 7, -1, 9, 10, 11, -1], floats[4..16]);
        Assert.Equal([-1, 1, 2, 3, -1], floats[19..24]);
        Assert.Equal([0x3C00, 0xC000, 0x3800], MemoryMarshal.Cast<byte, ushort>(bytes.Slice(112, 6)).ToArray());
        Assert.Equal([4, 4, 4, -1, 5, 5, 5, -1], floats[32..]);
    }

    [Fact]
    public void A_matrix_takes_its_columns_or_its_numbers()
    {
        var (whole, columns, numbers) = (new byte[Scene.Size], new byte[Scene.Size], new byte[Scene.Size]);
        var turn = Scene.GetField("turn");
        turn.Write(whole, Counting);
        turn.Write(columns, new Vector3[] { new(1, 2, 3), new(5, 6, 7), new(9, 10, 11) });
        turn.Write<float>(numbers, [1, 2, 3, 5, 6, 7, 9, 10, 11]);
        Assert.Equal(whole, columns);
        Assert.Equal(whole, numbers);
    }

    [Theory]
    [InlineData("light[0]", "Did you mean 'lights'. These exist: count, size, turn, lights, small, points")]
    [InlineData("lights[0].colour", "These exist: color, power")]
    [InlineData("lights[3].power", "index 3 is out of bounds for array<Light, 3>")]
    [InlineData("lights.power", "takes an index")]
    [InlineData("lights[0]", "members of Light are color, power")]
    [InlineData("lights[0].color", "vec3<f32>, which cannot be written from Single")]
    [InlineData("count", "u32, which cannot be written from Single")]
    [InlineData("count[0]", "no elements")]
    [InlineData("size.z", "These exist: x, y")]
    [InlineData("points[1].x", "ends at byte 148, but the buffer has 144")]
    [InlineData("points[2000000000].x", "2 GiB")]
    [InlineData("lights[-1]", "not a path")]
    [InlineData("lights[0", "not a path")]
    [InlineData("lights[0]power", "not a path")]
    [InlineData(".count", "not a path")]
    [InlineData("count.", "not a path")]
    public void A_wrong_path_or_type_says_what_exists(string path, string message) =>
        Refused(message, b => new BufferWriter(Scene, b).Set(path, 1f));

    [Fact]
    public void Wrong_sizes_and_values_write_nothing()
    {
        Refused("takes 3 Vector3 values, not 2", b => new BufferWriter(Scene, b).Set("turn", new[] { Vector3.One, Vector3.One }));
        Refused("a multiple of 3 Single values, not 4", b => new BufferWriter(Scene, b).Set("points", new[] { 1f, 1, 1, 1 }));
        Refused("ends at byte 160", b => new BufferWriter(Scene, b).Set("points", new[] { Vector3.One, Vector3.One }));
        Refused("negative", b => new BufferWriter(Scene, b).Set("count", -1));
        Refused("from Boolean", b => new BufferWriter(Scene, b).Set("count", true));
        Refused("from Vector4", b => new BufferWriter(Scene, b).Set("lights[0].color", Vector4.One));
        Refused("takes 144 bytes, but the buffer has 16", b => new BufferWriter(Scene, b.AsSpan(0, 16)).Set("count", 1u));
    }

    [Fact]
    public void Writing_allocates_nothing()
    {
        var (bytes, lights, size) = (new byte[Scene.Size], Scene.GetField("lights"), new[] { 1, 2 });
        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            lights[2].GetField("color").Write(bytes, Vector3.One);
            new BufferWriter(Scene, bytes).Set("turn", Counting).Set("size", size).Set("small", Vector3.One).Set("count", 1);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Allocated();
        Assert.Equal(0, Allocated());
    }

    private static void Refused(string message, Action<byte[]> write)
    {
        var bytes = new byte[Scene.Size];
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => write(bytes)).Message.Replace('?', '.'), StringComparison.Ordinal);
        Assert.All(bytes, b => Assert.Equal(0, b));
    }
}
