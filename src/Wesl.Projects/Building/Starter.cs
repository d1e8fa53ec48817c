using Wesl.Projects.Files;

namespace Wesl.Projects.Building;

/// <summary>The project that <c>wesl init</c> makes.</summary>
internal static class Starter
{
    private static readonly (string Path, string Text)[] Template =
    [
        ("wesl.toml", """
            edition = "2026_pre"
            root = "shaders"

            # Other packages: a folder with `path`, or an npm package with `package`. `stdlib` needs no entry.
            [dependencies]

            [build]
            output = "dist"

            # `wesl build` links each file that has an entry point, once for each variant.
            [variants.plain]

            [variants.vignette]
            conditions = { VIGNETTE = true }

            """),
        ("shaders/main.wesl", """
            import package::effects;
            import stdlib::fullscreen;

            struct Scene {
                tint: vec3f,
                time: f32,
            }

            @group(0) @binding(auto) var<uniform> scene: Scene;

            struct Varyings {
                @builtin(position) position: vec4f,
                @location(auto) uv: vec2f,
            }

            @vertex
            fn vs(@builtin(vertex_index) index: u32) -> Varyings {
                return Varyings(fullscreen::position(index), fullscreen::uv(index));
            }

            @fragment
            fn fs(in: Varyings) -> @location(0) vec4f {
                var color = scene.tint * (0.5 + 0.5 * sin(scene.time + in.uv.xyx));
                @if(VIGNETTE) color = effects::vignette(color, in.uv);
                return vec4f(color, 1.0);
            }

            """),
        ("shaders/effects.wesl", """
            /// Darkens a colour towards the corners of the screen.
            fn vignette(color: vec3f, uv: vec2f) -> vec3f {
                return color * (1.0 - smoothstep(0.3, 0.8, distance(uv, vec2f(0.5))));
            }

            """),
    ];

    public static IReadOnlyList<string> Write(string folder)
    {
        var batch = new OutputBatch();
        foreach (var (name, text) in Template)
        {
            var path = Paths.Full(name, folder);
            if (Path.Exists(path))
                throw ProjectCodes.Error(ProjectCodes.OutputConflict, $"'{Paths.Display(path)}' exists already", fix: "name a new folder");
            batch.Add(path, text);
        }
        return batch.Commit();
    }
}
