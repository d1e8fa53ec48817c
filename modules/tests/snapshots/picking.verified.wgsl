// An application that knows the hooks, and no plugin.

@group(0) @binding(0) var<uniform> paint: vec4f;

@vertex
fn vs(@location(0) position: vec3f, attributes: VertexInput) -> VertexOutput {
    picking_id = attributes.picking_id;
    return with_varyings(transform(Vertex(position, vec3f(), vec4f())).clip);
}

struct VertexInput {
    @location(1) picking_id: u32, // stdlib::picking
}

struct VertexOutput {
    @builtin(position) position: vec4f,
    @location(0) @interpolate(flat) fragment_id: u32, // stdlib::picking
}

fn with_varyings(returned: vec4f) -> VertexOutput {
    return VertexOutput(returned, fragment_id);
}

@fragment
fn fs(varyings: FragmentInput) -> @location(0) vec4f {
    fragment_id = varyings.fragment_id;
    let base = base_color(paint);
    let lit = lit_color(vec4f(0.5 * base.rgb, base.a));
    return final_color(lit);
}

struct FragmentInput {
    @location(0) @interpolate(flat) fragment_id: u32, // stdlib::picking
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
    result = prepare_picking(result, world); // stdlib::picking
    return result;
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
fn final_color_base(color: vec4f) -> vec4f {
    return color;
}

fn final_color(color: vec4f) -> vec4f {
    var result = final_color_base(color);
    result = apply(result); // stdlib::picking
    return result;
}

/// Passes a vertex in model space through the four vertex hooks.
fn transform(vertex: Vertex) -> Transformed {
    let world = world_vertex(model_vertex(vertex));
    return Transformed(final_position(clip_position(vec4f(world.position, 1.0)), world), world);
}

// ---- stdlib::picking
/// The id of the background, and of what cannot be picked. It is never highlighted.
const NONE = 0u;

/// What the host writes. All zeros leaves the picture as it is.
struct PickingParams {
    /// The colour that the selected instance is tinted with, encoded as the shader's output is. Its alpha is the strength.
    highlight: vec4f,
    /// The id to highlight.
    selected_id: u32,
    /// Not 0 to draw ids in place of colours.
    draw_ids: u32,
}

/// The picking state of the view being drawn.
@group(0) @binding(1) var<uniform> picking_params: PickingParams;

/// The id of each instance. A mesh that is not instanced has a buffer of one.
var<private> picking_id: u32;

var<private> fragment_id: u32;

/// An id up to `MAX_ID` as a colour. It is opaque, so blending does not disturb it.
fn encode(id: u32) -> vec4f {
    return vec4f(unpack4x8unorm(id).rgb, 1.0);
}

/// Hands the instance's id to the fragment stage. For the vertex stage.
fn prepare() {
    fragment_id = picking_id;
}

/// The id as a colour if `draw_ids` is set, and otherwise `color`, highlighted if the instance is selected. For the fragment stage.
fn apply(color: vec4f) -> vec4f {
    if picking_params.draw_ids != 0u {
        return encode(fragment_id);
    }
    let is_selected = fragment_id != NONE && fragment_id == picking_params.selected_id;
    return select(color, vec4f(mix(color.rgb, picking_params.highlight.rgb, picking_params.highlight.a), color.a), is_selected);
}

fn prepare_picking(clip: vec4f, world: Vertex) -> vec4f {
    prepare();
    return clip;
}
