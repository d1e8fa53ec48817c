namespace Wesl.StdlibTests;

/// <summary>Seeded random arguments.</summary>
internal sealed class Inputs(int count = 200)
{
    private readonly Random _random = new(1);

    public float[] Floats(float low = 0, float high = 1) => Many(() => Between(low, high));

    public Vector2[] Vectors2(float low = 0, float high = 1) => Many(() => new Vector2(Between(low, high), Between(low, high)));

    public Vector3[] Vectors3(float low = 0, float high = 1) =>
        Many(() => new Vector3(Between(low, high), Between(low, high), Between(low, high)));

    public Vector3[] Directions() => [.. Vectors3(-1, 1).Select(Vector3.Normalize)];

    public Quaternion[] Rotations() => [.. Directions().Zip(Floats(-6, 6), Quaternion.CreateFromAxisAngle)];

    /// <summary>Affine transforms that shear and scale unevenly. Every other one mirrors.</summary>
    public Matrix4x4[] Transforms() =>
    [
        .. Rotations().Zip(Vectors3(0.5f, 2), Rotations()).Zip(Vectors3(-5, 5)).Select((parts, i) =>
            Matrix4x4.CreateFromQuaternion(parts.First.First) * Matrix4x4.CreateScale(parts.First.Second * (i % 2 == 0 ? 1 : -1))
            * Matrix4x4.CreateFromQuaternion(parts.First.Third) * Matrix4x4.CreateTranslation(parts.Second)),
    ];

    public uint[] Words() => Many(() => (uint)_random.NextInt64(1L << 32));

    /// <summary>The linear part of a transform, as a <c>mat3x3f</c>.</summary>
    public static (Vector3, Vector3, Vector3) Linear(Matrix4x4 m) => (m.X.AsVector3(), m.Y.AsVector3(), m.Z.AsVector3());

    private float Between(float low, float high) => low + ((high - low) * _random.NextSingle());

    private T[] Many<T>(Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];
}
