namespace Wesl.StdlibTests;

/// <summary>Against the papers' own forms, which use angles and tangents, in double precision.</summary>
public sealed class PbrTests : FunctionTests
{
    // The material is (colour, metallic) and a roughness of 0.5, and the normal is +z.
    private const string Surface = "stdlib::pbr::Material(m.rgb, m.a, 0.5), vec3f(0, 0, 1)";

    private readonly Inputs _any = new();

    // Glass, water and diamond.
    [DeviceFact]
    public void reflectance() => Function(1e-3).Gives(0.04f, 1.5f).Gives(0.020f, 1.333f).Gives(0.172f, 2.417f);

    [DeviceFact]
    public void fresnel_schlick() => Function().Agrees(_any.Vectors3(), [0, 1, .. _any.Floats()[2..]], Fresnel);

    [DeviceFact]
    public void distribution_ggx()
    {
        Function(1e-4).Gives(0f, -0.5f, 0.5f)
            .Agrees(_any.Floats(0.01f, 1), _any.Floats(0.05f, 1), (c, roughness) => (float)Ggx(c, roughness));
        // The facets' projected area is that of the surface.
        float[] cosines = [.. Enumerable.Range(0, 4000).Select(i => (i + 0.5f) / 4000)];
        Assert.Equal(1, Function().Call<float>(cosines, 0.6f).Zip(cosines, (d, c) => Math.Tau * d * c).Average(), 1e-3);
    }

    [DeviceFact]
    public void visibility_smith() =>
        Function(1e-4).Agrees(_any.Floats(0.01f, 1), _any.Floats(0.01f, 1), _any.Floats(), (l, v, roughness) =>
            (float)(Masking(l, v, roughness) / (4 * l * v)));

    [DeviceFact]
    public void brdf()
    {
        Function(1e-4)
            .Through($"fn probe(m: vec4f, v: vec3f, l: vec3f) -> vec3f {{ return subject({Surface}, v, l); }}")
            .Agrees(Materials(), Above(), Above(), Brdf);
        // A white mirror seen and lit straight on: D is 1 / (π α²) at the least roughness, and V is 1/4.
        Function(1e-4)
            .Through("fn probe(n: vec3f) -> f32 { return subject(stdlib::pbr::Material(vec3f(1), 1, 0), n, n, n).r; }")
            .Gives((float)(0.25 / (Math.PI * Math.Pow(0.045, 4))), Vector3.UnitZ);
    }

    [DeviceFact]
    public void direct() => Function(1e-4)
        .Through($$"""
            fn probe(m: vec4f, v: vec3f, l: vec3f) -> vec3f { return subject({{Surface}}, v, stdlib::pbr::Light(l, vec3f(1, 2, 3))); }
            """)
        .Agrees(Materials(), Above(), _any.Directions(), (m, v, l) => l.Z > 0 ? Brdf(m, v, l) * new Vector3(1, 2, 3) * l.Z : Vector3.Zero);

    [DeviceFact]
    public void environment_brdf() => Function().Agrees(_any.Floats(), _any.Floats(), Fit);

    [DeviceFact]
    public void ambient()
    {
        var probe = Function()
            .Through($"fn probe(m: vec4f, v: vec3f, s: f32) -> vec3f {{ return subject({Surface}, v, vec3f(2), vec3f(s)); }}");
        // A white dielectric in even light can neither gain nor lose any.
        probe.Gives(new Vector3(2), new Vector4(1, 1, 1, 0), new Vector3(0.6f, 0, 0.8f), 2f);
        probe.Agrees(Materials(), Above(), _any.Floats(0, 5), (m, v, specular) =>
        {
            var fit = Fit(v.Z, 0.5f);
            var reflected = (0.04f * fit.X) + fit.Y;
            var dielectric = (m.AsVector3() * 2 * (1 - reflected)) + new Vector3(specular * reflected);
            return Vector3.Lerp(dielectric, specular * ((m.AsVector3() * fit.X) + new Vector3(fit.Y)), m.W);
        });
    }

    [DeviceFact]
    public void point_light() => Function()
        .Through("""
            fn probe(offset: vec3f, range: f32) -> vec4f {
                let light = subject(offset, vec3f(100), range);
                return vec4f(light.direction, light.illuminance.g);
            }
            """)
        .Gives(new Vector4(0.6f, 0, -0.8f, 4), new Vector3(3, 0, -4), 0f)
        .Gives(new Vector4(0.6f, 0, -0.8f, 4 * 15 / 16f), new Vector3(3, 0, -4), 10f)
        .Gives(new Vector4(0.6f, 0, -0.8f, 0), new Vector3(3, 0, -4), 4f);

    // The cone's cosines are 0.8 and 0.4, and it shines down.
    [DeviceFact]
    public void spot_light() => Function(2e-3)
        .Through("""
            fn probe(l: vec3f) -> vec4f {
                let light = subject(stdlib::pbr::Light(l, vec3f(8)), vec3f(0, -1, 0), acos(0.8), acos(0.4));
                return vec4f(light.direction, light.illuminance.b);
            }
            """)
        .Gives(new Vector4(0, 1, 0, 8), Vector3.UnitY)
        .Gives(new Vector4(0.8f, 0.6f, 0, 2), new Vector3(0.8f, 0.6f, 0))
        .Gives(new Vector4(1, 0, 0, 0), Vector3.UnitX);

    [DeviceFact]
    public void normal_map() => Function()
        .Gives(Vector3.UnitY, Vector3.UnitY, new Vector4(1, 0, 0, 1), new Vector3(0.5f, 0.5f, 1))
        .Gives(new Vector3(2, 6, -3) / 7, Vector3.UnitY, new Vector4(1, 0, 0, 1), new Vector3(0.6f, 0.65f, 0.8f))
        .Gives(new Vector3(2, 6, 3) / 7, Vector3.UnitY, new Vector4(1, 0, 0, -1), new Vector3(0.6f, 0.65f, 0.8f));

    private static Vector3 Fresnel(Vector3 f0, float cosine) => f0 + ((Vector3.One - f0) * (float)Math.Pow(1.0 - cosine, 5));

    // Equation 33 of Walter et al.
    private static double Ggx(double cosine, double roughness) =>
        Math.Pow(roughness, 4) / (Math.PI * Math.Pow(cosine, 4) * Math.Pow(Math.Pow(roughness, 4) + TangentSquared(cosine), 2));

    // Equations 72 and 99 of Heitz.
    private static double Masking(double l, double v, double roughness) =>
        1 / (1 + new[] { l, v }.Sum(cosine => (Math.Sqrt(1 + (Math.Pow(roughness, 4) * TangentSquared(cosine))) - 1) / 2));

    private static double TangentSquared(double cosine) => Math.Pow(Math.Tan(Math.Acos(cosine)), 2);

    private static Vector3 Brdf(Vector4 material, Vector3 v, Vector3 l)
    {
        var h = Vector3.Normalize(v + l);
        var specular = (float)(Ggx(h.Z, 0.5) * Masking(l.Z, v.Z, 0.5) / (4 * l.Z * v.Z));
        var fresnel = Fresnel(new(0.04f), Vector3.Dot(v, h));
        var dielectric = ((Vector3.One - fresnel) * material.AsVector3() / MathF.PI) + (fresnel * specular);
        return Vector3.Lerp(dielectric, Fresnel(material.AsVector3(), Vector3.Dot(v, h)) * specular, material.W);
    }

    // Karis's coefficients.
    private static Vector2 Fit(float cosine, float roughness)
    {
        var r = (roughness * new Vector4(-1, -0.0275f, -0.572f, 0.022f)) + new Vector4(1, 0.0425f, 1.04f, -0.04f);
        var grazing = (float)((Math.Min(r.X * r.X, Math.Pow(2, -9.28 * cosine)) * r.X) + r.Y);
        return (new Vector2(-1.04f, 1.04f) * grazing) + new Vector2(r.Z, r.W);
    }

    private Vector4[] Materials() => [.. _any.Vectors3().Zip(_any.Floats(), (color, metallic) => new Vector4(color, metallic))];

    private Vector3[] Above() => [.. _any.Directions().Select(v => v with { Z = Math.Abs(v.Z) })];
}
