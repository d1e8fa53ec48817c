// An application that knows the hooks, and no plugin.

@group(0) @binding(0) var<uniform> paint: vec4f;

@vertex
fn vs(@location(0) position: vec3f) -> VertexOutput {
    return with_varyings(transform(Vertex(position, vec3f(), vec4f())).clip);
}

struct VertexOutput {
    @builtin(position) position: vec4f,
    @location(0) clipping_position: vec3f, // stdlib::clipping
}

fn with_varyings(returned: vec4f) -> VertexOutput {
    return VertexOutput(returned, clipping_position);
}

@fragment
fn fs(varyings: FragmentInput) -> @location(0) vec4f {
    clipping_position = varyings.clipping_position;
    let base = base_color(paint);
    let lit = lit_color(vec4f(0.5 * base.rgb, base.a));
    return final_color(lit);
}

struct FragmentInput {
    @location(0) clipping_position: vec3f, // stdlib::clipping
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
    result = prepare_clipping(result, world); // stdlib::clipping
    return result;
}

/// The surface's linear colour before lighting, and the place to discard. Joined by `vertex_color`, `clipping` and `points`.
fn base_color_base(color: vec4f) -> vec4f {
    return color;
}

fn base_color(color: vec4f) -> vec4f {
    var result = base_color_base(color);
    result = apply(result); // stdlib::clipping
    return result;
}

/// The linear colour after lighting and before tone mapping. Joined by `fog`.
fn lit_color(color: vec4f) -> vec4f {
    return color;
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

// ---- stdlib::clipping
/// How many planes there is room for.
const MAX_PLANES = 8u;

/// A `mode`: a point need only be in front of one plane, so the planes cut a notch.
const NOTCH = 1u;

/// What the host writes. All zeros cuts nothing.
struct ClippingParams {
    /// In world space, as in `System.Numerics.Plane`: a point p is in front where dot(plane.xyz, p) + plane.w >= 0.
    planes: array<vec4f, MAX_PLANES>,
    /// How many of the planes are in use.
    count: u32,
    /// `SECTION` or `NOTCH`.
    mode: u32,
}

/// The planes of the view being drawn.
@group(0) @binding(1) var<uniform> clipping_params: ClippingParams;

var<private> clipping_position: vec3f;

/// How far in front of the deciding plane a world position is, if the normals have length 1. It is negative for what is cut away,
/// and 1e30 with no planes. For any stage.
fn clearance(position: vec3f) -> f32 {
    let side = select(1.0, -1.0, clipping_params.mode == NOTCH && clipping_params.count > 0u);
    var least = 1e30;
    for (var i = 0u; i < min(clipping_params.count, MAX_PLANES); i++) {
        least = min(least, side * dot(clipping_params.planes[i], vec4f(position, 1.0)));
    }
    return side * least;
}

/// Hands the vertex's world position to the fragment stage. For the vertex stage.
fn prepare(position: vec3f) {
    clipping_position = position;
}

/// Discards the fragment if it is cut away, and otherwise returns `color`. For the fragment stage.
fn apply(color: vec4f) -> vec4f {
    if clearance(clipping_position) < 0.0 {
        discard;
    }
    return color;
}

fn prepare_clipping(clip: vec4f, world: Vertex) -> vec4f {
    prepare(world.position);
    return clip;
}
