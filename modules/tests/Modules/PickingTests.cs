namespace Wesl.StdlibTests;

public sealed class PickingTests : FunctionTests
{
    private static readonly Vector4 Encoded = new Vector4(0x56, 0x34, 0x12, 255) / 255;

    [DeviceFact]
    public void encode() => Function().Gives(Encoded, 0x123456u).Gives(Vector4.UnitW, 0u).Gives(Vector4.One, 0xffffffu);

    [DeviceFact]
    public void decode() => Function().Gives(0x123456u, Encoded).Gives(0u, Vector4.UnitW).Gives(0xffffffu, Vector4.One);

    [DeviceFact]
    public void prepare() => Function()
        .Draw(
            Canvas.Shader("subject();", "vec4f(f32(stdlib::picking::current_id()))"), Canvas.Options([], ("picking_id", new[] { 5, 77 })))
        .Shows(_ => new(77));

    [DeviceFact]
    public void current_id() => Function()
        .Draw(Canvas.Shader("stdlib::picking::prepare();", "unpack4x8unorm(subject())"), Canvas.Options([], ("picking_id", 0x80123456)))
        .Shows(_ => Encoded with { W = 128 / 255f });

    [DeviceFact]
    public void apply()
    {
        var (plain, tinted) = (new Vector4(0, 1, 0.5f, 0.5f), new Vector4(0.25f, 0.75f, 0.375f, 0.5f));
        Draw(id: 7, selected: 7, drawIds: false).Shows(_ => tinted);
        Draw(id: 7, selected: 8, drawIds: false).Shows(_ => plain);
        Draw(id: 0, selected: 0, drawIds: false).Shows(_ => plain);
        Draw(id: 0x123456, selected: 0x123456, drawIds: true).Shows(_ => Encoded);

        DrawResult Draw(int id, int selected, bool drawIds) => Function().Draw(
            Canvas.Shader("stdlib::picking::prepare();", "subject(vec4f(0, 1, 0.5, 0.5))"),
            Canvas.Options(new() { ["picking_params"] = (new Vector4(1, 0, 0, 0.25f), selected, drawIds) }, ("picking_id", id)));
    }
}
