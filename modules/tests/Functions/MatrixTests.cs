namespace Wesl.StdlibTests;

/// <summary>Against System.Numerics, whose rows lie in memory as WGSL's columns do, and whose products run the other way.</summary>
public sealed class MatrixTests : FunctionTests
{
    private static readonly Matrix4x4 Lens = Matrix4x4.CreatePerspectiveFieldOfView(1, 1.5f, 0.5f, 20);

    private readonly Inputs _any = new();

    [DeviceFact]
    public void affine()
    {
        var m = _any.Transforms()[0];
        Function().Gives(m, Inputs.Linear(m), m.Translation);
    }

    [DeviceFact]
    public void linear_part() => Function().Agrees(_any.Transforms(), Inputs.Linear);

    [DeviceFact]
    public void translation() => Function().Agrees(_any.Vectors3(-5, 5), Matrix4x4.CreateTranslation);

    [DeviceFact]
    public void rotation() => Function().Agrees(_any.Rotations(), Matrix4x4.CreateFromQuaternion);

    [DeviceFact]
    public void scaling() => Function().Agrees(_any.Vectors3(-5, 5), Matrix4x4.CreateScale);

    [DeviceFact]
    public void compose() => Function().Agrees(_any.Vectors3(-5, 5), _any.Rotations(), _any.Vectors3(-2, 2), (offset, q, scale) =>
        Matrix4x4.CreateScale(scale) * Matrix4x4.CreateFromQuaternion(q) * Matrix4x4.CreateTranslation(offset));

    [DeviceFact]
    public void look_at() => Function(1e-4).Agrees(_any.Vectors3(-5, 5), _any.Vectors3(-5, 5), _any.Directions(), Matrix4x4.CreateLookAt);

    [DeviceFact]
    public void perspective() => Function(1e-3).Gives(Lens, 1f, 1.5f, 0.5f, 20f);

    [DeviceFact]
    public void perspective_reversed()
    {
        var oneMinusDepth = Matrix4x4.Identity with { M33 = -1, M43 = 1 };
        Function(1e-3)
            .Gives(Matrix4x4.CreatePerspectiveFieldOfView(1, 1.5f, 0.5f, float.PositiveInfinity) * oneMinusDepth, 1f, 1.5f, 0.5f);
    }

    [DeviceFact]
    public void orthographic() =>
        Function().Gives(Matrix4x4.CreateOrthographicOffCenter(-1, 4, 2, 5, 0.5f, 20), -1f, 4f, 2f, 5f, 0.5f, 20f);

    [DeviceFact]
    public void inverse3()
    {
        var transforms = _any.Transforms();
        var found = Function().Call<(Vector3, Vector3, Vector3)>(transforms.Select(Inputs.Linear));
        Assert.All(transforms, (m, i) => Near.Equal(Inputs.Linear(Inverse(m)), found[i], 1e-5));
    }

    [DeviceFact]
    public void inverse4() => Function(1e-3).Agrees([.. _any.Transforms(), .. _any.Transforms().Select(m => m * Lens * m)], Inverse);

    [DeviceFact]
    public void transform_point() => Function()
        .Agrees(_any.Transforms(), _any.Vectors3(-3, 3), (m, point) => Vector3.Transform(point, m))
        .Gives(new Vector3(1, -1, 1), Matrix4x4.CreatePerspective(2, 4, 1, 10), new Vector3(10, -20, -10));

    [DeviceFact]
    public void transform_vector() => Function().Agrees(_any.Transforms(), _any.Vectors3(-3, 3), (m, v) => Vector3.TransformNormal(v, m));

    [DeviceFact]
    public void transform_normal() => Function()
        .Agrees(_any.Transforms(), _any.Directions(), (m, n) =>
            Vector3.Normalize(Vector3.TransformNormal(n, Matrix4x4.Transpose(Inverse(m)))))
        .Gives(Vector3.UnitY, Matrix4x4.CreateScale(1e-4f), Vector3.UnitY)
        .Gives(Vector3.Zero, Matrix4x4.Identity, Vector3.Zero);

    private static Matrix4x4 Inverse(Matrix4x4 m)
    {
        Assert.True(Matrix4x4.Invert(m, out var inverse));
        return inverse;
    }
}
