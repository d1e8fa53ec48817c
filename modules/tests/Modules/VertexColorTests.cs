namespace Wesl.StdlibTests;

public sealed class VertexColorTests : FunctionTests
{
    private static readonly DrawOptions Options = Canvas.Options([], ("vertex_rgba", Canvas.Corners.Select(ColorAt)));

    [DeviceFact]
    public void prepare() =>
        Function().Draw(Canvas.Shader("subject();", "stdlib::vertex_color::apply(vec4f(1))"), Options).Shows(p => ColorAt(p));

    [DeviceFact]
    public void apply() => Function()
        .Draw(Canvas.Shader("stdlib::vertex_color::prepare();", "subject(vec4f(1, 2, 3, 0.5))"), Options)
        .Shows(p => ColorAt(p) * new Vector4(1, 2, 3, 0.5f));

    internal static Vector4 ColorAt(Vector3 p) => new((1 + p.X) / 2, (1 + p.Y) / 2, 0.2f, (3 - p.X) / 4);
}
