namespace Wesl.StdlibTests;

/// <summary>A square that fills a small float target, for the functions that carry values from one stage to the next.</summary>
internal static class Canvas
{
    public const int Size = 16;

    /// <summary>A strip, with z = 0.5.</summary>
    public static readonly Vector3[] Corners = [new(-1, -1, 0.5f), new(1, -1, 0.5f), new(-1, 1, 0.5f), new(1, 1, 0.5f)];

    /// <summary>Statements for the vertex stage, which see <c>position</c>, and an expression for the colour.</summary>
    public static string Shader(string vertex, string color) => $$"""
        @vertex fn vs(@location(0) position: vec3f) -> @builtin(position) vec4f { {{vertex}} return vec4f(position, 1); }
        @fragment fn fs() -> @location(0) vec4f { return {{color}}; }
        """;

    public static DrawOptions Options(Dictionary<string, object> resources, params (string Name, object Values)[] attributes) => new()
    {
        Width = Size,
        Height = Size,
        Topology = PrimitiveTopology.TriangleStrip,
        Targets = [TextureFormat.Rgba32float],
        Clear = Vector4.Zero,
        Resources = resources,
        Attributes = attributes.Prepend(("position", Corners)).ToDictionary(),
    };

    /// <summary>Checks every pixel against a function of its centre's position in clip space.</summary>
    public static void Shows(this DrawResult drawn, Func<Vector3, Vector4?> expected, double tolerance = 1e-4) => Near.Pixels(
        drawn.Image, (x, y) =>
            expected(new(((x + 0.5f) * 2 / drawn.Image.Width) - 1, 1 - ((y + 0.5f) * 2 / drawn.Image.Height), 0.5f)), tolerance);

    /// <summary>What the function makes of the vertex (1, 2, 3), with normal +y and tangent +x, in the vertex stage.</summary>
    public static (Vector3 Position, Vector3 Normal, Vector4 Tangent) MovedVertex(this Subject function, DrawOptions options)
    {
        var image = function.Draw("""
            @varying var moved: mat3x4f;
            @vertex fn vs(@location(0) position: vec3f) -> @builtin(position) vec4f {
                let v = subject(stdlib::hooks::Vertex(vec3f(1, 2, 3), vec3f(0, 1, 0), vec4f(1, 0, 0, 1)));
                moved = mat3x4f(vec4f(v.position, 0), vec4f(v.normal, 0), v.tangent);
                return vec4f(position, 1);
            }
            @fragment fn fs(@builtin(position) pixel: vec4f) -> @location(0) vec4f { return moved[u32(pixel.x) % 3u]; }
            """, options).Image;
        return (image[0, 0].AsVector3(), image[1, 0].AsVector3(), image[2, 0]);
    }
}
