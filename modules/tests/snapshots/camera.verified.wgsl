// An application that knows the hooks, and no plugin.

@group(0) @binding(0) var<uniform> paint: vec4f;

@vertex
fn vs(@location(0) position: vec3f) -> @builtin(position) vec4f {
    return transform(Vertex(position, vec3f(), vec4f())).clip;
}

@fragment
fn fs() -> @location(0) vec4f {
    let base = base_color(paint);
    let lit = lit_color(vec4f(0.5 * base.rgb, base.a));
    return final_color(lit);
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
fn clip_position_base(position: vec4f) -> vec4f {
    return position;
}

fn clip_position(position: vec4f) -> vec4f {
    var result = clip_position_base(position);
    result = apply(result); // stdlib::camera
    return result;
}

/// Ends the vertex stage: the place to write varyings, and to move a vertex on the screen.
/// Joined by `vertex_color`, `fog`, `picking`, `clipping` and `points`.
fn final_position(clip: vec4f, world: Vertex) -> vec4f {
    return clip;
}

/// The surface's linear colour before lighting, and the place to discard. Joined by `vertex_color`, `clipping` and `points`.
fn base_color(color: vec4f) -> vec4f {
    return color;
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

// ---- stdlib::camera
/// What the host writes. The eye and the inverses are derived from these, so they cannot disagree.
struct CameraParams {
    /// World space to view space: a rotation and a translation, with no scale.
    view: mat4x4f,
    /// View space to clip space. Perspective or parallel; it may be off-centre, reversed or infinite, but not oblique.
    projection: mat4x4f,
}

/// The camera of the view being drawn.
@group(0) @binding(1) var<uniform> camera_params: CameraParams;

/// Takes a position from world space to clip space.
fn apply(position: vec4f) -> vec4f {
    return camera_params.projection * (camera_params.view * position);
}
