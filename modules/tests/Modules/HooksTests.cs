namespace Wesl.StdlibTests;

/// <summary>A hook changes nothing until a plugin joins it.</summary>
public sealed class HooksTests : FunctionTests
{
    private const string Vertex = "stdlib::hooks::Vertex(vec3f(1, 2, 3), vec3f(0, 1, 0), vec4f(1, 0, 0, 1))";

    private static readonly Vector4 Color = new(0.1f, 0.2f, 0.3f, 0.4f);

    [DeviceFact]
    public void model_vertex() => KeepsVertex(Function());

    [DeviceFact]
    public void world_vertex() => KeepsVertex(Function());

    [DeviceFact]
    public void clip_position() => Function().Gives(Color, Color);

    [DeviceFact]
    public void final_position() =>
        Function().Through($"fn probe(p: vec4f) -> vec4f {{ return subject(p, {Vertex}); }}").Gives(Color, Color);

    [DeviceFact]
    public void base_color() => Function().Gives(Color, Color);

    [DeviceFact]
    public void lit_color() => Function().Gives(Color, Color);

    [DeviceFact]
    public void final_color() => Function().Gives(Color, Color);

    // Each injection appends a digit, and they are declared backwards.
    [DeviceFact]
    public void transform()
    {
        Library.Linker.AddModule("package::digits", """
            import stdlib::hooks::Vertex;
            @inject(final_position) fn d(clip: vec4f, world: Vertex) -> vec4f { return vec4f(clip.x * 10 + 4, world.position.x, clip.zw); }
            @inject(stdlib::hooks::clip_position) fn c(p: vec4f) -> vec4f { return vec4f(p.x * 10 + 3, p.yzw); }
            @inject(world_vertex) fn b(v: Vertex) -> Vertex { return Vertex(v.position * 10 + 2, v.normal, v.tangent); }
            @inject(model_vertex) fn a(v: Vertex) -> Vertex { return Vertex(v.position * 10 + 1, v.normal, v.tangent); }
            """);
        var shader = Canvas.Shader("", $"subject({Vertex}).clip + vec4f(0, 0, subject({Vertex}).world.position.y, 0)");
        Function().Draw(shader, Canvas.Options([])).Shows(_ => new(1, 2, 3 + 2, 1));
        Function().Draw(shader, Canvas.Options([]), "package::digits").Shows(_ => new(11234, 112, 312 + 212, 1), 0);
    }

    // The first shears the plane y = 2 up along x, by 3 in 4. The second mirrors it.
    [DeviceFact]
    public void move_vertex()
    {
        var probe = Function().Through($$"""
            fn probe(m: mat4x4f) -> mat4x4f {
                let v = subject(m, {{Vertex}});
                return mat4x4f(vec4f(v.position, 0), vec4f(v.normal, 0), v.tangent, vec4f());
            }
            """);
        probe.Gives(new Matrix4x4(6, 2.75f, 3, 0, -0.6f, 0.8f, 0, 0, 0.8f, 0.6f, 0, 1, 0, 0, 0, 0),
            Matrix4x4.Identity with { M12 = 0.75f, M41 = 5 });
        probe.Gives(new Matrix4x4(1, -4, 3, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0), Matrix4x4.CreateScale(1, -2, 1));
    }

    private static void KeepsVertex(Subject hook) =>
        Near.Equal((new Vector3(1, 2, 3), Vector3.UnitY, new Vector4(1, 0, 0, 1)), hook.MovedVertex(Canvas.Options([])), 1e-5);
}
