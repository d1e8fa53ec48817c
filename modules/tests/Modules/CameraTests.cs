namespace Wesl.StdlibTests;

/// <summary>Known points are projected with System.Numerics, under each kind of projection, and the module must find them again.</summary>
public sealed class CameraTests : FunctionTests
{
    private static readonly Vector3 Eye = new(3, 4, 12), Back = Eye / 13;
    private static readonly Matrix4x4 View = Matrix4x4.CreateLookAt(Eye, Vector3.Zero, Vector3.UnitY);
    private static readonly Vector3[] Points = new Inputs().Vectors3(-4, 4);

    private static readonly Dictionary<string, Matrix4x4> Projections = new()
    {
        ["perspective"] = Matrix4x4.CreatePerspectiveFieldOfView(1, 1.5f, 2, 50),
        ["off-centre"] = Matrix4x4.CreatePerspectiveOffCenter(-1, 2, -2, 0.5f, 2, 50),
        ["reversed"] =
            Matrix4x4.CreatePerspectiveFieldOfView(1, 1.5f, 2, float.PositiveInfinity) * (Matrix4x4.Identity with { M33 = -1, M43 = 1 }),
        ["parallel"] = Matrix4x4.CreateOrthographicOffCenter(-5, 9, -7, 4, 2, 50),
    };

    private Matrix4x4 _projection;

    public CameraTests() => Use("perspective");

    public static TheoryData<string> Kinds => [.. Projections.Keys];

    [DeviceFact]
    public void apply() => Function().Agrees([.. Points.Select(p => new Vector4(p, 1))], p => Vector4.Transform(p, View * _projection));

    [DeviceFact]
    public void world_to_view() => Function().Gives(new Vector3(0, 0, -13), Vector3.Zero).Agrees(Points, p => Vector3.Transform(p, View));

    [DeviceFact]
    public void view_to_world() => Finds(Function(), p => p, Points.Select(p => Vector3.Transform(p, View)));

    [DeviceFact]
    public void eye() => Function().Gives(Eye);

    [DeviceTheory, MemberData(nameof(Kinds))]
    public void to_eye(string kind)
    {
        Use(kind);
        Function().Agrees(Points, p => kind == "parallel" ? Back : Vector3.Normalize(Eye - p));
    }

    [DeviceTheory, MemberData(nameof(Kinds))]
    public void linear_depth(string kind)
    {
        Use(kind);
        Finds(Function(), p => Vector3.Dot(Eye - p, Back), Points.Select(Depth));
    }

    [DeviceTheory, MemberData(nameof(Kinds))]
    public void unproject(string kind)
    {
        Use(kind);
        Finds(Function(), p => p, Points.Select(Uv), Points.Select(Depth));
    }

    [DeviceTheory, MemberData(nameof(Kinds))]
    public void ray_origin(string kind)
    {
        Use(kind);
        Finds(Function(), p => kind == "parallel" ? p + (Back * Vector3.Dot(Eye - p, Back)) : Eye, Points.Select(Uv));
    }

    [DeviceTheory, MemberData(nameof(Kinds))]
    public void ray_direction(string kind)
    {
        Use(kind);
        Finds(Function(), p => kind == "parallel" ? -Back : Vector3.Normalize(p - Eye), Points.Select(Uv));
    }

    private static void Finds<T>(Subject function, Func<Vector3, T> expected, params object[] arguments) where T : unmanaged =>
        Assert.All(function.Call<T>(arguments), (found, i) => Near.Equal(expected(Points[i]), found, 1e-4));

    private void Use(string kind) => Resources["camera_params"] = (View, _projection = Projections[kind]);

    private Vector4 Project(Vector3 point)
    {
        var clip = Vector4.Transform(point, View * _projection);
        return clip / clip.W;
    }

    private Vector2 Uv(Vector3 point) => new((1 + Project(point).X) / 2, (1 - Project(point).Y) / 2);

    private float Depth(Vector3 point) => Project(point).Z;
}
