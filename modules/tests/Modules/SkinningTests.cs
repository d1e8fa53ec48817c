namespace Wesl.StdlibTests;

public sealed class SkinningTests : FunctionTests
{
    [DeviceFact]
    public void blend()
    {
        var joints = new Inputs(6).Transforms();
        Resources["joint_matrices"] = joints;
        Function()
            .Gives((joints[5] * 0.1f) + (joints[0] * 0.2f) + (joints[3] * 0.3f) + (joints[2] * 0.4f), (5u, 0u, 3u, 2u),
                new Vector4(1, 2, 3, 4))
            .Gives(Matrix4x4.Identity, (1u, 2u, 3u, 4u), Vector4.Zero);
    }

    // Half way between no turn and a quarter turn, with an index that needs more than a byte.
    [DeviceFact]
    public void apply()
    {
        Resources["joint_matrices[0]"] = Matrix4x4.CreateTranslation(0, 0, 4);
        Resources["joint_matrices[300]"] = Matrix4x4.CreateRotationZ(MathF.PI / 2);
        var moved = Function().MovedVertex(Canvas.Options(
            Resources, ("joint_indices", Enumerable.Repeat((300, 7, 0, 7), 4)),
            ("joint_weights", Enumerable.Repeat((0.5, 0, 0.5, 0), 4))));
        var half = MathF.Sqrt(0.5f);
        Near.Equal((new Vector3(-0.5f, 1.5f, 5), new Vector3(-half, half, 0), new Vector4(half, half, 0, 1)), moved, 1e-5);
    }
}
