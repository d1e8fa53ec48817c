using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Wesl.Tests.Reflection;

public class CSharpGeneratorTests
{
    private const string Scene = """
        // A lamp.
        struct Light { color: vec3f, /* In watts. */ power: f32 }
        struct Scene {
            view: mat4x4f, turn: mat3x3f, flat: mat3x2f, thin: mat2x3h, small: vec3h, @align(32) size: vec2u, @size(20) count: atomic<i32>,
            points: array<vec3f, 3>, grid: array<array<vec3i, 2>, 2>, lights: array<Light, 2>, wide: vec3<f64>, last: f16,
        }
        struct Cloud { weight: f32, flag: f16, halves: array<f16> }
        struct Path { length: u32, points: array<vec3f> }
        @group(1) @binding(2) var<storage, read_write> main_scene: Scene;
        @id(7) override MAX_STEPS: u32;
        @vertex fn vs(
            @location(0) position: vec3f, @location(1) @format(snorm8x2) uv: vec2f, @location(2) @format(uint16) bone: u32,
            @location(3) @step(instance) @format(unorm10_10_10_2) tint: vec4f, @location(4) @step(instance) shift: vec3h,
        ) -> @builtin(position) vec4f { return vec4f(); }
        @compute @workgroup_size(8, MAX_STEPS) fn cs() {}
        """;

    private static readonly MetadataReference[] Framework =
    [
        .. ((string[])["System.Private.CoreLib", "System.Runtime", "System.Numerics.Vectors"])
            .Select(name => MetadataReference.CreateFromFile(Assembly.Load(name).Location)),
    ];

    [Fact]
    public Task Output() => Verify(CSharpGenerator.Generate(Reflect.Link("""
        /// A lamp.
        struct Light { color: vec3f, turn: mat3x3f, corners: array<vec3f, 2> }
        struct Lights { count: u32, all: array<Light> }
        @group(0) @binding(1) var<storage> lights: Lights;
        @id(7) override scale = 1.0;
        @vertex fn vs(@location(0) position: vec3f, @location(1) @format(unorm8x4) color: vec4f)
            -> @builtin(position) vec4f { return color; }
        """), new() { Namespace = "Game.Shaders", ClassName = "Lit", IncludeWgsl = false }));

    [Fact]
    public void Structs_have_the_shaders_sizes_and_offsets()
    {
        var shader = Reflect.Link(Scene);
        var bindings = Compile(shader).GetType("Shader")!;
        AssertLaidOut(shader.Reflection.GetTypeLayout("Scene"), bindings.GetNestedType("Scene")!);
        Assert.Equal(6, SizeOf(bindings.GetNestedType("Cloud")!));
        foreach (var buffer in shader.Reflection.EntryPoints[0].VertexBuffers)
        {
            var type = bindings.GetNestedType(buffer.StepMode == StepMode.Vertex ? "VsVertex" : "VsInstance")!;
            Assert.Equal(buffer.ArrayStride, SizeOf(type));
            Assert.Equal(buffer.Attributes.Select(a => a.Offset), Fields(type).Select(Offset));
        }
    }

    [Fact]
    public void A_struct_filled_in_code_has_the_bytes_that_the_writer_gives()
    {
        var shader = Reflect.Link(Scene);
        var user = Compile(shader, """
            using System; using System.Numerics; using System.Runtime.InteropServices;
            internal static class User
            {
                public static byte[] Scene()
                {
                    var bytes = new byte[Shader.Scene.SizeInBytes];
                    ref var scene = ref MemoryMarshal.AsRef<Shader.Scene>(bytes.AsSpan());
                    scene.Turn = (Shader.Float3x3)Matrix4x4.CreateRotationZ(1);
                    scene.Size = new(3, 4);
                    scene.Points[2] = Vector3.One;
                    scene.Grid[1][1] = new Shader.Int3(-1, -2, -3);
                    scene.Lights[1].Power = 60;
                    return bytes;
                }

                public static byte[] Path()
                {
                    var bytes = new byte[Shader.Path.SizeFor(3)];
                    Shader.Path.Points(bytes)[2] = Vector3.One;
                    return bytes;
                }

                public static string Constants() =>
                    string.Join(" ", Shader.Groups.MainScene, Shader.Bindings.MainScene, Shader.Resources.MainScene,
                    Shader.EntryPoints.Vs, Shader.Overrides.MaxSteps, Shader.OverrideKeys.MaxSteps, Shader.WorkgroupSizes.CsX,
                        Shader.VsInstance.Slot);
            }
            """).GetType("User")!;
        var (scene, path) = (shader.Reflection.GetTypeLayout("Scene"), shader.Reflection.GetTypeLayout("Path"));
        var (sceneBytes, pathBytes) = (new byte[scene.Size], new byte[path.SizeFor(3)]);
        new BufferWriter(scene, sceneBytes).Set("turn", Matrix4x4.CreateRotationZ(1)).Set("size", new[] { 3, 4 })
            .Set("points[2]", Vector3.One).Set("grid[1][1]", new[] { -1, -2, -3 }).Set("lights[1].power", 60f);
        new BufferWriter(path, pathBytes).Set("points[2]", Vector3.One);
        Assert.Equal(sceneBytes, user.GetMethod("Scene")!.Invoke(null, null));
        Assert.Equal(pathBytes, user.GetMethod("Path")!.Invoke(null, null));
        Assert.Equal("1 2 main_scene vs MAX_STEPS 7 8 1", user.GetMethod("Constants")!.Invoke(null, null));
    }

    [Theory]
    [InlineData("my-game.class.1st", "event")]
    [InlineData("System", "Bindings")]
    [InlineData(null, "a\"; }")]
    public void Awkward_names_compile(string? space, string className)
    {
        var shader = Reflect.Link("""
            struct string { int: f32, Int: f32, INT_: f32, int2: f32, _1: f32, string: f32,
                to_string: f32, size_in_bytes: f32, 𐰓𐰏: f32, 朝: f32 }
            struct String { a·b: vec3u, System: string, finalize: array<vec3u, 2> }
            struct Bindings { value: f32 } struct Wgsl { value: f32 } struct UInt3 { x: f32 }
            struct Vector3 { x: vec3f } struct VsVertex { a: f32 }
            struct Rest { size_for: f32, rest_offset: f32, rest: array<Vector3> }
            @group(0) @binding(0) var<uniform> bindings: f32; @group(0) @binding(1) var<uniform> groups: f32;
            override out = 1; override Out = 2;
            @vertex fn vs(@location(0) slot: f32, @location(1) vs_vertex: f32) -> @builtin(position) vec4f { return vec4f(); }
            """);
        var types = Compile(shader, options: new() { Namespace = space, ClassName = className, Internal = true }).GetTypes();
        AssertLaidOut(shader.Reflection.GetTypeLayout("String"), types.Single(t => t.Name == "String2"));
    }

    [Fact]
    public void Comments_stay_text()
    {
        var shader = Reflect.Link(
            "/* </summary> & \"\"\" \\u0022 {0} \u2028 class Evil {} \u0085 #error no \r \u202E \u0001 */\nstruct A { a: f32 }");
        var assembly = Compile(shader);
        Assert.Equal(shader.Wgsl, assembly.GetType("Shader")!.GetField("Wgsl")!.GetRawConstantValue());
        Assert.DoesNotContain(assembly.GetTypes(), t => t.Name == "Evil");
        Assert.Contains("/// &lt;/summary&gt; &amp;", CSharpGenerator.Generate(shader), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("// one\n// two\na: f32", "one\ntwo")]
    [InlineData("/** one\n * two /* three */ */ @size(4) a: f32", "one\ntwo /* three */")]
    [InlineData("a: f32, // mine\n// of b\nb: f32", "mine")]
    [InlineData("b: f32, // of b\na: f32", null)]
    [InlineData("// far\n\na: f32, b: f32 // of b", null)]
    public void A_comment_goes_with_its_own_declaration(string members, string? comment) =>
        Assert.Equal(comment, Reflect.Of($"struct S {{\n{members}\n}}").Types[0].Members.Single(m => m.Name == "a").Origin!.Comment);

    [Fact]
    public void An_array_too_large_for_the_runtime_is_reached_through_bytes()
    {
        var big = Compile(Reflect.Link("struct Big { n: u32, cells: array<vec4f, 16777216>, after: f32 } struct Outer { big: Big }"))
            .GetType("Shader+Big")!;
        Assert.Equal(16, SizeOf(big));
        Assert.Equal(16 + (1 << 28), big.GetField("AfterOffset")!.GetRawConstantValue());
        Assert.Equal(typeof(Span<Vector4>), big.GetMethod("Cells")!.ReturnType);
    }

    private static void AssertLaidOut(TypeLayout layout, Type type)
    {
        Assert.Equal(layout.Size, SizeOf(type));
        if (layout.Kind == TypeLayoutKind.Struct)
        {
            Assert.Equal(layout.Members.Select(m => m.Offset), Fields(type).Select(Offset));
            Assert.All(layout.Members.Zip(Fields(type)), pair => AssertLaidOut(pair.First.Type, pair.Second.FieldType));
        }
    }

    private static int SizeOf(Type type) => RuntimeHelpers.SizeOf(type.TypeHandle);

    private static int Offset(FieldInfo field) => (int)Marshal.OffsetOf(field.DeclaringType!, field.Name);

    private static FieldInfo[] Fields(Type type) => type.GetFields(BindingFlags.Public | BindingFlags.Instance);

    /// <summary>Compiles as C# 12 with documentation checked. A warning fails the test.</summary>
    private static Assembly Compile(LinkedShader shader, string user = "", CSharpOptions? options = null)
    {
        var parse = new CSharpParseOptions(LanguageVersion.CSharp12, DocumentationMode.Diagnose);
        var compilation = CSharpCompilation.Create(
            "Generated",
            [CSharpSyntaxTree.ParseText(CSharpGenerator.Generate(shader, options), parse), CSharpSyntaxTree.ParseText(user, parse)],
            Framework,
            new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999));
        using var image = new MemoryStream();
        Assert.Empty(
            compilation.Emit(image).Diagnostics.Where(d => d.Severity >= Microsoft.CodeAnalysis.DiagnosticSeverity.Warning).ToList());
        return Assembly.Load(image.ToArray());
    }
}
