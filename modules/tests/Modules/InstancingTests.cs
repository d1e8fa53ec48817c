namespace Wesl.StdlibTests;

public sealed class InstancingTests : FunctionTests
{
    // The second instance is drawn over the first.
    [DeviceFact]
    public void apply()
    {
        Matrix4x4[] transforms =
        [
            Matrix4x4.Identity,
            Matrix4x4.CreateScale(2) * Matrix4x4.CreateRotationZ(MathF.PI / 2) * Matrix4x4.CreateTranslation(10, 20, 30),
        ];
        var moved = Function().MovedVertex(Canvas.Options([], ("instance_transform", transforms)));
        Near.Equal((new Vector3(6, 22, 36), -Vector3.UnitX, new Vector4(0, 1, 0, 1)), moved, 1e-5);
    }
}
