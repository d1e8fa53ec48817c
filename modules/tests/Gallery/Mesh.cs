namespace Wesl.StdlibTests;

/// <summary>A grid of triangles over a surface of two parameters, each from 0 to 1.</summary>
internal sealed class Mesh
{
    private const float Step = 2e-4f;

    public Mesh(int columns, int rows, Func<float, float, Vector3> surface)
    {
        Parameters =
        [
            .. from y in Enumerable.Range(0, rows + 1)
               from x in Enumerable.Range(0, columns + 1)
               select new Vector2(x, y) / new Vector2(columns, rows),
        ];
        Positions = [.. Parameters.Select(p => surface(p.X, p.Y))];
        Normals = [.. Parameters.Select(p => NormalAt(p.X, Math.Clamp(p.Y, 2 * Step, 1 - (2 * Step))))];
        Indices =
        [
            .. from y in Enumerable.Range(0, rows)
               from x in Enumerable.Range(0, columns)
               from step in (int[])[0, 1, columns + 1, columns + 2, columns + 1, 1]
               select (y * (columns + 1)) + x + step,
        ];

        Vector3 NormalAt(float u, float v) => Vector3.Normalize(Vector3.Cross(
            surface(u + Step, v) - surface(u - Step, v), surface(u, v + Step) - surface(u, v - Step)));
    }

    public Vector2[] Parameters { get; }

    public Vector3[] Positions { get; }

    public Vector3[] Normals { get; }

    public int[] Indices { get; }

    public static Mesh Sphere(int detail = 24) => new(2 * detail, detail, Direction);

    /// <summary>A superellipsoid from -1 to 1.</summary>
    public static Mesh RoundedBox(int detail = 24) => new(2 * detail, detail, (u, v) =>
    {
        var d = Direction(u, v);
        return new(Swell(d.X), Swell(d.Y), Swell(d.Z));

        static float Swell(float x) => MathF.CopySign(MathF.Pow(Math.Abs(x), 0.2f), x);
    });

    /// <summary>A profile of (radius, height), turned about y.</summary>
    public static Mesh Lathe(int columns, int rows, Func<float, Vector2> profile) =>
        new(columns, rows, (u, v) => (profile(v).X * Around(u)) + (profile(v).Y * Vector3.UnitY));

    /// <summary>A tube along a torus knot that lies flat.</summary>
    public static Mesh Knot(int windings, int loops, float thickness) => new(32, 360, (u, v) =>
    {
        var along = Vector3.Normalize(Curve(v + 0.001f, windings, loops) - Curve(v - 0.001f, windings, loops));
        var side = Vector3.Normalize(Vector3.Cross(along, Vector3.UnitY));
        return Curve(v, windings, loops) + (thickness * ((float.CosPi(2 * u) * side) + (float.SinPi(2 * u) * Vector3.Cross(along, side))));
    });

    /// <summary>A point of the unit circle on the floor.</summary>
    public static Vector3 Around(float turns) => new(float.SinPi(2 * turns), 0, float.CosPi(2 * turns));

    private static Vector3 Direction(float u, float v) => (float.SinPi(v) * Around(u)) - (float.CosPi(v) * Vector3.UnitY);

    private static Vector3 Curve(float t, int windings, int loops) =>
        ((1.8f + (0.6f * float.CosPi(2 * loops * t))) * Around(windings * t))
        + ((0.95f + (0.6f * float.SinPi(2 * loops * t))) * Vector3.UnitY);
}
