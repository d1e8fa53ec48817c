using System.Numerics;
using System.Text;
using CsCheck;
using Wesl.Testing;

namespace Wesl.Tests.Reflection;

public class LayoutOnDeviceTests
{
    [DeviceFact]
    public void A_shader_reads_back_every_field_that_the_writer_filled() => Assert.All(Enumerable.Range(1, 60), seed =>
    {
        var data = new RandomData(new PCG(1, (ulong)seed));
        var shader = Reflect.Link(data.Source);
        var layout = shader.Reflection.GetResource("data").Layout!;

        // Padding holds a value that no field does, so a read at a wrong offset cannot pass.
        var bytes = new byte[layout.IsRuntimeSized ? layout.SizeFor(RandomData.TailLength) : layout.Size];
        bytes.AsSpan().Fill(0x4A);
        data.Writes.ForEach(write => write(layout, bytes));
        var result = TestDevice.Shared.Compute(shader, new() { Resources = { ["data"] = bytes } });
        Assert.Equal(Enumerable.Range(1, data.Count).Select(n => (float)n), result.Read<float>("copy"));
    });

    /// <summary>Nested structs, and code that copies each of their numbers out. The numbers are 1, 2, 3 and so on.</summary>
    private sealed class RandomData
    {
        public const int TailLength = 3;

        private readonly PCG _random;
        private readonly StringBuilder _structs = new();
        private readonly StringBuilder _copies = new();
        private int _structCount;

        public RandomData(PCG random)
        {
            _random = random;
            var root = Struct(depth: 3, withTail: Next(3) == 0);
            root.Visit("");
            Source = $$"""
                {{_structs}}
                @group(0) @binding(0) var<storage> data: {{root.Name}};
                @group(0) @binding(1) var<storage, read_write> copy: array<f32, {{Count}}>;
                @compute @workgroup_size(1) fn main() {
                {{_copies}}}
                """;
        }

        public string Source { get; }

        public int Count { get; private set; }

        public List<Action<TypeLayout, byte[]>> Writes { get; } = [];

        private int Next(int below) => (int)_random.Next((uint)below);

        private Shape Any(int depth) => Next(depth == 0 ? 3 : 5) switch
        {
            0 => Numbers(1, 1),
            1 => Numbers(1, 2 + Next(3)),
            2 => Numbers(2 + Next(3), 2 + Next(3)),
            3 => Array(Any(depth - 1), 1 + Next(3), isFixed: true),
            _ => Struct(depth - 1, withTail: false),
        };

        private static Shape Array(Shape element, int count, bool isFixed) => new(
            isFixed ? $"array<{element.Name}, {count}>" : $"array<{element.Name}>",
            (element.MostBytes + element.MostAlign) * count,
            element.MostAlign,
            path => Enumerable.Range(0, count).ToList().ForEach(i => element.Visit($"{path}[{i}]")));

        private Shape Struct(int depth, bool withTail)
        {
            var members = Enumerable.Range(0, 1 + Next(4)).Select(_ => Any(depth)).ToList();
            if (withTail)
                members.Add(Array(Any(1), TailLength, isFixed: false));
            var (name, text, bytes, structAlign) = ($"S{_structCount++}", "", 0, 0);
            foreach (var (i, member) in members.Index())
            {
                var (aligned, sized) = (Next(4) == 0, Next(4) == 0 && !(withTail && i == members.Count - 1));
                var (align, size) = (member.MostAlign << (aligned ? Next(3) : 0), member.MostBytes + (sized ? 4 * Next(5) : 0));
                text += $"{(aligned ? $"@align({align}) " : "")}{(sized ? $"@size({size}) " : "")}m{i}: {member.Name}, ";
                (bytes, structAlign) = (bytes + align + size, Math.Max(structAlign, align));
            }
            _structs.AppendLine(FormattableString.Invariant($"struct {name} {{ {text}}}"));
            return new(name, bytes + structAlign, structAlign, path =>
            {
                foreach (var (i, member) in members.Index())
                    member.Visit(path.Length == 0 ? $"m{i}" : $"{path}.m{i}");
            });
        }

        private Shape Numbers(int columns, int rows)
        {
            var scalar = columns > 1 ? "f32" : new[] { "f32", "i32", "u32" }[Next(3)];
            var name = columns > 1 ? $"mat{columns}x{rows}f" : rows > 1 ? $"vec{rows}<{scalar}>" : scalar;
            return new(name, rows == 1 ? 4 : 16 * columns, rows == 1 ? 4 : rows == 2 ? 8 : 16, path =>
            {
                var v = Enumerable.Range(Count + 1, columns * rows).Select(n => (float)n).ToArray();
                for (var i = 0; i < v.Length; i++)
                {
                    var index = columns > 1 ? $"[{i / rows}][{i % rows}]" : rows > 1 ? $"[{i}]" : "";
                    _copies.AppendLine(FormattableString.Invariant($"copy[{Count++}] = f32(data.{path}{index});"));
                }
                Writes.Add((layout, bytes) => Write(new BufferWriter(layout, bytes), path, name, v));
            });
        }

        private static void Write(BufferWriter writer, string path, string type, float[] v) => _ = type switch
        {
            "f32" => writer.Set(path, v[0]),
            "vec2<f32>" => writer.Set(path, new Vector2(v)),
            "vec3<f32>" => writer.Set(path, new Vector3(v)),
            "vec4<f32>" => writer.Set(path, new Vector4(v)),
            "mat3x2f" => writer.Set(path, new Matrix3x2(v[0], v[1], v[2], v[3], v[4], v[5])),
            "mat3x3f" => writer.Set(path, new Matrix4x4(v[0], v[1], v[2], 0, v[3], v[4], v[5], 0, v[6], v[7], v[8], 0, 0, 0, 0, 0)),
            "mat2x3f" or "mat4x3f" => writer.Set(path, v.Chunk(3).Select(column => new Vector3(column)).ToArray()),
            ['m', ..] => writer.Set(path, v),
            "u32" or [.., 'u', '3', '2', '>'] => writer.Set(path, v.Select(n => (uint)n).ToArray()),
            _ => writer.Set(path, v.Select(n => (int)n).ToArray()),
        };

        /// <summary>A type, with bounds on its size and alignment that owe nothing to the code under test.</summary>
        private sealed record Shape(string Name, int MostBytes, int MostAlign, Action<string> Visit);
    }
}
