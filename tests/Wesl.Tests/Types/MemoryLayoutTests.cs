using Wesl.Tests.Reflection;

namespace Wesl.Tests.Types;

public class MemoryLayoutTests
{
    [Theory]
    [InlineData("f16", 2, 2)]
    [InlineData("atomic<u32>", 4, 4)]
    [InlineData("vec2f", 8, 8)]
    [InlineData("vec3h", 6, 8)]
    [InlineData("vec3u", 12, 16)]
    [InlineData("vec3<f64>", 24, 32)]
    [InlineData("mat3x2h", 12, 4)]
    [InlineData("mat3x2f", 24, 8)]
    [InlineData("mat2x3h", 16, 8)]
    [InlineData("mat3x3f", 48, 16)]
    [InlineData("array<f32, 3>", 12, 4)]
    [InlineData("array<array<vec3f, 2>, 3>", 96, 16)]
    [InlineData("array<vec3f>", 16, 16)]
    public void Size_and_alignment_follow_the_specification(string type, int size, int align)
    {
        var layout = Reflect.Of($"@group(0) @binding(0) var<storage> v: {type};").Resources[0].Layout!;
        Assert.Equal((size, align), (layout.Size, layout.Align));
    }

    [Fact]
    public void Members_are_placed_by_their_types_and_attributes()
    {
        var layout = Reflect.Of("""
            const WIDE = 8 * 4;
            struct Inner { a: vec2f, b: f32 }
            struct Outer { v: vec3f, tucked: u32, @size(WIDE) big: f32, @align(WIDE * 2) inner: Inner, after: f32, rest: array<vec2f> }
            """).GetTypeLayout("Outer");
        Assert.Equal([(0, 12), (12, 4), (16, 32), (64, 16), (80, 4), (88, 8)], layout.Members.Select(m => (m.Offset, m.Size)));
        Assert.Equal((128, 64), (layout.Size, layout.Align));
        Assert.Equal([128, 192], [layout.SizeFor(5), layout.SizeFor(6)]);
    }

    [Fact]
    public void Only_host_shareable_types_are_listed_each_after_its_parts()
    {
        var reflection = Reflect.Of("""
            alias Color = vec4f;
            override n: u32;
            struct Scene { lights: array<Light, 2u> }
            struct Light { color: Color }
            struct Flags { on: bool, weights: array<f32, 3> }
            var<workgroup> scratch: array<u32, n>;
            fn f() { const size = 2 + 3; var local: array<i32, size>; }
            """);
        Assert.Equal(["Light", "array<Light, 2>", "Scene", "array<f32, 3>", "array<i32, 5>"], reflection.Types.Select(t => t.Name));
        Assert.Equal("vec4<f32>", reflection.GetTypeLayout("package::main::Light").Members[0].Type.Name);
    }

    [Theory]
    [InlineData("struct S { @align(3) a: f32 }", "power of 2")]
    [InlineData("struct S { @size(8) a: vec3f }", "less than the 12 bytes")]
    [InlineData("struct S { a: array<array<vec4f, 65536>, 65536> }", "2 GiB")]
    [InlineData("struct S { a: vec3<array<f32, 2>> }", "a scalar type")]
    public void A_type_without_a_layout_is_an_error_with_a_place(string source, string message)
    {
        var error = Reflect.Error(() => Reflect.Of(source));
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal(1, error.Location?.Line);
    }

    [Fact]
    public void A_struct_that_doubles_forty_times_is_refused()
    {
        var source = "struct S0 { a: f32 }\n" + Reflect.Lines(40, i => $"struct S{i + 1} {{ a: S{i}, b: S{i} }}");
        var error = Reflect.Error(() => Reflect.Of(source));
        Assert.Equal(("limit_exceeded", 30), (error.Code, error.Location?.Line));
    }

    [Fact]
    public void Nesting_is_limited_and_fits_a_small_stack()
    {
        static string Nested(int depth) =>
            Reflect.Lines(depth - 1, i => $"struct S{i} {{ a: S{i + 1} }}") + $"\nstruct S{depth - 1} {{ a: f32 }}";
        Assert.NotEmpty(Reflect.OnSmallStack(() => CSharpGenerator.Generate(Reflect.Link(Nested(64)))));
        Assert.Equal("limit_exceeded", Reflect.Error(() => Reflect.OnSmallStack(() => Reflect.Of(Nested(5000)))).Code);
    }
}
