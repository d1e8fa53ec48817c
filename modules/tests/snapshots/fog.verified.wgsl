// An application that knows the hooks, and no plugin.

@group(0) @binding(0) var<uniform> paint: vec4f;

@vertex
fn vs(@location(0) position: vec3f) -> VertexOutput {
    return with_varyings(transform(Vertex(position, vec3f(), vec4f())).clip);
}

struct VertexOutput {
    @builtin(position) position: vec4f,
    @location(0) fog_position: vec3f, // stdlib::fog
}

fn with_varyings(returned: vec4f) -> VertexOutput {
    return VertexOutput(returned, fog_position);
}

@fragment
fn fs(varyings: FragmentInput) -> @location(0) vec4f {
    fog_position = varyings.fog_position;
    let base = base_color(paint);
    let lit = lit_color(vec4f(0.5 * base.rgb, base.a));
    return final_color(lit);
}

struct FragmentInput {
    @location(0) fog_position: vec3f, // stdlib::fog
}

// ---- stdlib::hooks
/// A point on a mesh. Leave what the mesh lacks as zero.
struct Vertex {
    /// Where it is.
    position: vec3f,
    /// The unit normal.
    normal: vec3f,
    /// The unit tangent, and in w the sign of the bitangent, as in glTF.
    tangent: vec4f,
}

/// What `transform` makes of a vertex.
struct Transformed {
    /// For `@builtin(position)`.
    clip: vec4f,
    /// The vertex in world space, for lighting.
    world: Vertex,
}

/// Changes the shape of the mesh, in model space. Joined by `skinning` and `points`.
fn model_vertex(vertex: Vertex) -> Vertex {
    return vertex;
}

/// Takes a vertex from model space to world space. Joined by `instancing`.
fn world_vertex(vertex: Vertex) -> Vertex {
    return vertex;
}

/// Takes a position from world space to clip space. Joined by `camera`.
fn clip_position(position: vec4f) -> vec4f {
    return position;
}

/// Ends the vertex stage: the place to write varyings, and to move a vertex on the screen.
/// Joined by `vertex_color`, `fog`, `picking`, `clipping` and `points`.
fn final_position_base(clip: vec4f, world: Vertex) -> vec4f {
    return clip;
}

fn final_position(clip: vec4f, world: Vertex) -> vec4f {
    var result = final_position_base(clip, world);
    result = prepare_fog(result, world); // stdlib::fog
    return result;
}

/// The surface's linear colour before lighting, and the place to discard. Joined by `vertex_color`, `clipping` and `points`.
fn base_color(color: vec4f) -> vec4f {
    return color;
}

/// The linear colour after lighting and before tone mapping. Joined by `fog`.
fn lit_color_base(color: vec4f) -> vec4f {
    return color;
}

fn lit_color(color: vec4f) -> vec4f {
    var result = lit_color_base(color);
    result = apply(result); // stdlib::fog
    return result;
}

/// What is written to the target, after tone mapping and any encoding. Joined by `picking`.
fn final_color(color: vec4f) -> vec4f {
    return color;
}

/// Passes a vertex in model space through the four vertex hooks.
fn transform(vertex: Vertex) -> Transformed {
    let world = world_vertex(model_vertex(vertex));
    return Transformed(final_position(clip_position(vec4f(world.position, 1.0)), world), world);
}

// ---- stdlib::fog
/// A `mode`: the optical depth is squared, which keeps the foreground clearer and closes in sooner.
const EXPONENTIAL_SQUARED = 1u;

/// A `mode`: the fog grows evenly, and is complete at 1 / `density` beyond `start`.
const LINEAR = 2u;

/// What the host writes. All zeros is no fog.
struct FogParams {
    /// The linear colour that distant things fade to.
    color: vec3f,
    /// The optical depth of one unit of distance, at y = 0.
    density: f32,
    /// Where the viewer is in the world. The module does not read `camera`, so it serves an application that has its own.
    eye: vec3f,
    /// The distance from the eye that is free of fog.
    start: f32,
    /// The density at a height y is `density` times exp(-`height_falloff` y). With 0, the fog is even.
    height_falloff: f32,
    /// `EXPONENTIAL`, `EXPONENTIAL_SQUARED` or `LINEAR`.
    mode: u32,
}

/// The fog of the view being drawn.
@group(0) @binding(1) var<uniform> fog_params: FogParams;

var<private> fog_position: vec3f;

/// The integral of the density along the line between two world positions.
fn optical_depth(start: vec3f, end: vec3f, density: f32, height_falloff: f32) -> f32 {
    // Counted from the denser end, so that no exponential overflows on a long line.
    let thinning = height_falloff * vec2f(start.y, end.y);
    let span = abs(thinning.x - thinning.y);
    let mean = select((1.0 - exp(-span)) / max(span, 0.01), 1.0 - span / 2.0 + span * span / 6.0, span < 0.01);
    return density * distance(start, end) * exp(min(-min(thinning.x, thinning.y), 40.0)) * mean;
}

/// How much of a world position the fog hides, from 0 to 1. For any stage, so it also serves a sky or a deferred pass.
fn amount(position: vec3f) -> f32 {
    let clear = saturate(fog_params.start / max(distance(fog_params.eye, position), 1e-20));
    let depth = min(optical_depth(mix(fog_params.eye, position, clear), position, fog_params.density, fog_params.height_falloff), 80.0);
    switch fog_params.mode {
        case EXPONENTIAL_SQUARED: { return 1.0 - exp(-depth * depth); }
        case LINEAR: { return saturate(depth); }
        default: { return 1.0 - exp(-depth); }
    }
}

/// Hands the vertex's world position to the fragment stage. For the vertex stage.
fn prepare(position: vec3f) {
    fog_position = position;
}

/// Fades a linear colour into the fog, and leaves its alpha. For the fragment stage.
fn apply(color: vec4f) -> vec4f {
    return vec4f(mix(color.rgb, fog_params.color, amount(fog_position)), color.a);
}

fn prepare_fog(clip: vec4f, world: Vertex) -> vec4f {
    prepare(world.position);
    return clip;
}
