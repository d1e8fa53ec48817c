namespace Wesl.StdlibTests;

/// <summary>Against System.Numerics. WGSL lets a sine be wrong by 2^-11, hence the wider tolerances.</summary>
public sealed class QuaternionTests : FunctionTests
{
    private readonly Inputs _any = new();

    [DeviceFact]
    public void from_axis_angle() => Function(1e-3).Agrees(_any.Directions(), _any.Floats(-6, 6), Quaternion.CreateFromAxisAngle);

    [DeviceFact]
    public void from_yaw_pitch_roll() =>
        Function(1e-3).Agrees(_any.Floats(-3, 3), _any.Floats(-3, 3), _any.Floats(-3, 3), Quaternion.CreateFromYawPitchRoll);

    [DeviceFact]
    public void from_matrix()
    {
        Quaternion[] rotations = [.. _any.Rotations(), Quaternion.Identity, new(1, 0, 0, 0), new(0, 1, 0, 0), new(0, 0, 1, 0)];
        var found = Function().Call<Quaternion>(rotations.Select(q => Inputs.Linear(Matrix4x4.CreateFromQuaternion(q))));
        Assert.All(rotations, (q, i) => Near.Equal(q.W < 0 ? -q : q, found[i], 1e-5));
    }

    [DeviceFact]
    public void between()
    {
        Function(1e-4).Agrees(_any.Directions(), _any.Directions(), (a, b) =>
            Quaternion.CreateFromAxisAngle(Vector3.Normalize(Vector3.Cross(a, b)), (float)Math.Acos(Vector3.Dot(a, b))));
        var starts = _any.Directions();
        var halfTurns = Function().Call<Quaternion>(starts, starts.Select(start => -start));
        Assert.All(starts, (start, i) => Near.Equal(-start, Vector3.Transform(start, halfTurns[i]), 1e-5));
        Function().Gives(Quaternion.Identity, Vector3.UnitY, Vector3.UnitY);
    }

    [DeviceFact]
    public void to_matrix() => Function().Agrees(_any.Rotations(), q => Inputs.Linear(Matrix4x4.CreateFromQuaternion(q)));

    [DeviceFact]
    public void multiply() => Function()
        .Gives(new Quaternion(0, 0, 1, 0), new Quaternion(1, 0, 0, 0), new Quaternion(0, 1, 0, 0))
        .Agrees(_any.Rotations(), _any.Rotations(), Quaternion.Multiply);

    [DeviceFact]
    public void conjugate() => Function().Agrees(_any.Rotations(), Quaternion.Conjugate);

    [DeviceFact]
    public void inverse() => Function().Agrees([.. _any.Rotations().Zip(_any.Floats(0.2f, 5), Quaternion.Multiply)], Quaternion.Inverse);

    [DeviceFact]
    public void rotate() => Function().Agrees(_any.Rotations(), _any.Vectors3(-3, 3), (q, v) => Vector3.Transform(v, q));

    [DeviceFact]
    public void angle_between()
    {
        var (starts, angles) = (_any.Rotations(), _any.Floats(0, 3.1f));
        angles[0] = 1e-3f;
        var ends = starts.Zip(_any.Directions(), angles)
            .Select((p, i) => p.First * Quaternion.CreateFromAxisAngle(p.Second, p.Third) * (1 - (i % 2 * 2)));
        Assert.All(Function().Call<float>(starts, ends), (angle, i) => Near.Equal(angles[i], angle, 1e-4));
    }

    [DeviceFact]
    public void nlerp() => Function().Agrees(_any.Rotations(), _any.Rotations(), _any.Floats(), Quaternion.Lerp);

    [DeviceFact]
    public void slerp()
    {
        var starts = _any.Rotations();
        Function(1e-3)
            .Agrees(starts, _any.Rotations(), _any.Floats(), Quaternion.Slerp)
            .Agrees(starts, starts, _any.Floats(), (start, _, _) => start);
    }
}
