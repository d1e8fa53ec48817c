// An application that knows the hooks, and no plugin.

@group(0) @binding(0) var<uniform> paint: vec4f;

@vertex
fn vs(@location(0) position: vec3f, attributes: VertexInput) -> VertexOutput {
    vertex_rgba = attributes.vertex_rgba;
    return with_varyings(transform(Vertex(position, vec3f(), vec4f())).clip);
}

struct VertexInput {
    @location(1) vertex_rgba: vec4f, // stdlib::vertex_color
}

struct VertexOutput {
    @builtin(position) position: vec4f,
    @location(0) blended_rgba: vec4f, // stdlib::vertex_color
}

fn with_varyings(returned: vec4f) -> VertexOutput {
    return VertexOutput(returned, blended_rgba);
}

@fragment
fn fs(varyings: FragmentInput) -> @location(0) vec4f {
    blended_rgba = varyings.blended_rgba;
    let base = base_color(paint);
    let lit = lit_color(vec4f(0.5 * base.rgb, base.a));
    return final_color(lit);
}

struct FragmentInput {
    @location(0) blended_rgba: vec4f, // stdlib::vertex_color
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
    result = prepare_vertex_color(result, world); // stdlib::vertex_color
    return result;
}

/// The surface's linear colour before lighting, and the place to discard. Joined by `vertex_color`, `clipping` and `points`.
fn base_color_base(color: vec4f) -> vec4f {
    return color;
}

fn base_color(color: vec4f) -> vec4f {
    var result = base_color_base(color);
    result = apply(result); // stdlib::vertex_color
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

// ---- stdlib::vertex_color
/// The linear colour and straight alpha of a vertex: glTF's COLOR_0.
var<private> vertex_rgba: vec4f;

var<private> blended_rgba: vec4f;

/// Hands the vertex's colour to the fragment stage. For the vertex stage.
fn prepare() {
    blended_rgba = vertex_rgba;
}

/// Multiplies a colour, alpha included, by the vertices' colour. For the fragment stage.
fn apply(color: vec4f) -> vec4f {
    return color * blended_rgba;
}

fn prepare_vertex_color(clip: vec4f, world: Vertex) -> vec4f {
    prepare();
    return clip;
}
