namespace Wesl.StdlibTests;

/// <summary>Plugins on shaders/application.wesl, which names none of them. Each pipeline is built from reflection alone.</summary>
public sealed class CompositionTests
{
    private const int Size = 64;

    private static readonly string[] Four = ["skinning", "instancing", "fog", "picking"];
    private static readonly Vector4 Paint = new(1, 0.6f, 0.2f, 1), Lit = new(0.5f, 0.3f, 0.1f, 1);
    private static readonly Vector3 FogColor = new(0.1f, 0.3f, 0.9f), Eye = new(-1, 1, 0);
    private static readonly int[] Ids = [0x010203, 0xc0b0a0];

    // They scale, so skinning after instancing would put the square elsewhere.
    private static readonly Matrix4x4[] Instances =
    [
        Matrix4x4.CreateScale(0.5f, 0.5f, 1) * Matrix4x4.CreateTranslation(-0.5f, 0.5f, 0),
        Matrix4x4.CreateScale(1, 0.5f, 1) * Matrix4x4.CreateTranslation(0.25f, -0.5f, 0),
    ];

    public static TheoryData<string> Subsets =>
        [.. Enumerable.Range(0, 16).Select(bits => string.Join(' ', Four.Where((_, i) => (bits >> i) % 2 == 1)))];

    [DeviceTheory, MemberData(nameof(Subsets))]
    public void Every_subset_draws_in_either_order(string subset)
    {
        var plugins = subset.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (var order in (IEnumerable<string>[])[plugins, Enumerable.Reverse(plugins)])
        {
            var shader = Library.Linker.Link("package::application", Library.With(order));
            Assert.Empty(shader.Warnings);
            Assert.Equal(
                plugins.Except(["fog"]).Append("vertex").Order(),
                shader.Reflection.GetEntryPoint("vs").VertexBuffers.Select(buffer => buffer.Name).Order());
            foreach (var drawIds in plugins.Contains("picking") ? [false, true] : (bool[])[false])
                TestDevice.Shared.Draw(shader, Scene(plugins, drawIds)).Shows(p => Expected(plugins, drawIds, p), 1.0 / 255);
        }
    }

    [DeviceFact]
    public void Camera_clipping_and_vertex_color_join_the_same_application()
    {
        var options = Canvas.Options(
            new()
            {
                ["paint"] = Paint,
                ["camera_params"] = (Matrix4x4.CreateTranslation(1, 0, 0), Matrix4x4.CreateScale(0.5f, 1, 1)),
                ["clipping_params"] = (new Plane(-1, 0, 0, 0.5f), new Plane[7], 1, 0),
            },
            ("vertex_rgba", Canvas.Corners.Select(VertexColorTests.ColorAt)));
        Draw(options, "vertex_color", "clipping", "camera")
            .Shows(p => p.X is > 0 and < 0.75f ? Lit * VertexColorTests.ColorAt(p with { X = (2 * p.X) - 1 }) : Vector4.Zero);
    }

    [DeviceFact]
    public void Points_join_the_same_application()
    {
        var options = PointsTests.OnePoint(20);
        options.Attributes["position"] = Canvas.Corners;
        options.Resources["paint"] = Paint;
        options.Resources["camera_params"] = (Matrix4x4.CreateTranslation(0, -0.25f, 0), Matrix4x4.Identity);
        var drawn = Draw(options, "points", "camera");
        PointsTests.HasMarker(drawn, Math.PI * 100, 0.01, new(0, options.Height / 8f));
        Near.Equal(Lit * new Vector4(1, 0.21586f, 0, 1), drawn.Image[20, 17], 1e-4);
    }

    // Each point has a pixel of its own, and its number for a colour.
    [DeviceFact]
    public void Two_hundred_thousand_points_each_reach_their_pixel()
    {
        const int Columns = 500, Rows = 400;
        var shader =
            Library.Linker.LinkSource("public import stdlib::points::{vertex, fragment, points_params};", new() { Strict = true });
        var buffer = Assert.Single(shader.Reflection.GetEntryPoint("vertex").VertexBuffers);
        Assert.Equal((StepMode.Instance, 20), (buffer.StepMode, buffer.ArrayStride));
        var points = Enumerable.Range(0, Columns * Rows).Select(i => (X: 2 * (i % Columns), Y: 2 * (i / Columns), Color: BytesOf(i + 1)))
            .ToList();
        var image = TestDevice.Shared.Draw(shader, new()
        {
            Width = 2 * Columns,
            Height = 2 * Rows,
            Topology = PrimitiveTopology.TriangleStrip,
            VertexCount = 4,
            Targets = [new(TextureFormat.Rgba8UnormSrgb, ColorTarget.AlphaBlend)],
            Resources = { ["points_params.viewport"] = (2 * Columns, 2 * Rows) },
            Attributes =
            {
                ["point_position"] = points.Select(p => new Vector3(((p.X + 0.5f) / Columns) - 1, 1 - ((p.Y + 0.5f) / Rows), 0)),
                ["point_size"] = points.Select(_ => 2f),
                ["point_srgba"] = points.Select(p => p.Color),
            },
            Timeout = TimeSpan.FromMinutes(2),
        }).Image;
        Assert.Equal(200_000, points.Count(p => Vector4.Distance(p.Color, image[p.X, p.Y]) < 2.0 / 255));

        // Six bits a channel, so that the rounding of an sRGB target cannot turn one number into another.
        static Vector4 BytesOf(int n) => new(new Vector3(n % 64, n / 64 % 64, n / 4096) * 4 / 255, 1);
    }

    [DeviceFact]
    public void A_strict_root_re_exports_the_resources_and_so_fixes_their_slots()
    {
        const string Application = "public import package::application::{vs, fs, paint};";
        const string Exports = """
            public import stdlib::{
                camera::camera_params, clipping::clipping_params, fog::fog_params, picking::picking_params,
                points::points_params, skinning::joint_matrices,
            };
            """;
        var all = Library.With(Library.Plugins) with { Strict = true };
        Assert.Equal(8, all.Plugins.Count);
        var refusal = Assert.Throws<WeslException>(() => Library.Linker.LinkSource(Application, all));
        Assert.Equal(Enumerable.Repeat("not_pipeline_visible", 6), refusal.Diagnostics.Select(error => error.Code));

        var shader = Library.Linker.LinkSource(Application + Exports, all);
        Assert.Empty(shader.Warnings);
        TestDevice.Shared.Compile(shader);
        var fogOnly = Library.Linker.LinkSource(Application + Exports, Library.With("fog") with { Strict = true });
        Assert.Equal(shader.Reflection.GetResource("fog_params").Binding, fogOnly.Reflection.GetResource("fog_params").Binding);
    }

    [DeviceFact]
    public void A_replacement_changes_the_format_of_an_attribute()
    {
        Library.Linker.AddModule("package::formats", "@attribute @stream(vertex_color) @format(unorm8x4) var packed_rgba: vec4f;");
        var shader = Library.Linker.Link("package::application", Library.With("vertex_color") with
        {
            Replacements = new Dictionary<string, string> { ["stdlib::vertex_color::vertex_rgba"] = "package::formats::packed_rgba" },
        });
        Assert.Equal(4, shader.Reflection.GetEntryPoint("vs").VertexBuffers[1].ArrayStride);
        var options = Canvas.Options(new() { ["paint"] = Paint }, ("packed_rgba", Canvas.Corners.Select(VertexColorTests.ColorAt)));
        TestDevice.Shared.Draw(shader, options).Shows(p => Lit * VertexColorTests.ColorAt(p), 1.0 / 255);
    }

    private static DrawResult Draw(DrawOptions options, params string[] plugins) =>
        TestDevice.Shared.Draw(Library.Linker.Link("package::application", Library.With(plugins)), options);

    // The harness refuses data that the shader does not take, so this also shows that a plugin that is off adds nothing.
    private static DrawOptions Scene(string[] plugins, bool drawIds)
    {
        var options = new DrawOptions
        {
            Width = Size,
            Height = Size,
            Topology = PrimitiveTopology.TriangleStrip,
            Resources = { ["paint"] = Paint },
            Attributes = { ["position"] = Canvas.Corners.Select(p => p * new Vector3(0.5f, 0.5f, 1)) },
        };
        if (plugins.Contains("skinning"))
        {
            // The bottom edge stays, and the top edge rises by half of 0.5.
            options.Resources["joint_matrices"] = new[] { Matrix4x4.Identity, Matrix4x4.CreateTranslation(0, 0.5f, 0) };
            options.Attributes["joint_indices"] = Enumerable.Repeat((0, 0, 1, 0), 4);
            options.Attributes["joint_weights"] = Canvas.Corners.Select(p => p.Y < 0 ? Vector4.UnitX : new(0, 0.5f, 0.5f, 0));
        }
        if (plugins.Contains("instancing"))
            options.Attributes["instance_transform"] = Instances;
        if (plugins.Contains("fog"))
            options.Resources["fog_params"] = (FogColor, 0.5f, Eye, 0, 0, 0);
        if (plugins.Contains("picking"))
        {
            options.Resources["picking_params"] = (new Vector4(0, 1, 0, 0.5f), Ids[0], drawIds);
            options.Attributes["picking_id"] = Ids.Take(plugins.Contains("instancing") ? 2 : 1);
        }
        return options;
    }

    private static Vector4 Expected(string[] plugins, bool drawIds, Vector3 pixel)
    {
        var (low, high) = (new Vector3(-0.5f), new Vector3(0.5f, plugins.Contains("skinning") ? 0.75f : 0.5f, 0));
        var instance = Array.FindIndex(plugins.Contains("instancing") ? Instances : [Matrix4x4.Identity], m =>
            Vector2.GreaterThanAll(pixel.AsVector2(), Vector3.Transform(low, m).AsVector2())
            && Vector2.LessThanAll(pixel.AsVector2(), Vector3.Transform(high, m).AsVector2()));
        if (instance < 0)
            return Vector4.UnitW;
        if (drawIds)
            return new Vector4(Ids[instance] % 256, Ids[instance] / 256 % 256, Ids[instance] / 65536, 255) / 255;
        var color = Lit.AsVector3();
        if (plugins.Contains("fog"))
            color = Vector3.Lerp(FogColor, color, MathF.Exp(-0.5f * Vector3.Distance(Eye, pixel)));
        if (plugins.Contains("picking") && instance == 0)
            color = (color + Vector3.UnitY) / 2;
        return new(color, 1);
    }
}
