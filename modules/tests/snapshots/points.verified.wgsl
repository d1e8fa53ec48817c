// An application that knows the hooks, and no plugin.

@group(0) @binding(0) var<uniform> paint: vec4f;

@vertex
fn vs(@location(0) position: vec3f, attributes: VertexInput) -> VertexOutput {
    point_position = attributes.point_position;
    point_size = attributes.point_size;
    point_srgba = attributes.point_srgba;
    return with_varyings(transform(Vertex(position, vec3f(), vec4f())).clip);
}

struct VertexInput {
    @location(1) point_position: vec3f, // stdlib::points
    @location(2) point_size: f32, // stdlib::points
    @location(3) point_srgba: vec4f, // stdlib::points
}

struct VertexOutput {
    @builtin(position) position: vec4f,
    @location(0) marker_offset: vec2f, // stdlib::points
    @location(1) @interpolate(flat) marker_radius: f32, // stdlib::points
    @location(2) @interpolate(flat) marker_fill: vec4f, // stdlib::points
    @location(3) @interpolate(flat) marker_weight: f32, // stdlib::points
}

fn with_varyings(returned: vec4f) -> VertexOutput {
    return VertexOutput(returned, marker_offset, marker_radius, marker_fill, marker_weight);
}

@fragment
fn fs(varyings: FragmentInput) -> @location(0) vec4f {
    marker_offset = varyings.marker_offset;
    marker_radius = varyings.marker_radius;
    marker_fill = varyings.marker_fill;
    marker_weight = varyings.marker_weight;
    let base = base_color(paint);
    let lit = lit_color(vec4f(0.5 * base.rgb, base.a));
    return final_color(lit);
}

struct FragmentInput {
    @location(0) marker_offset: vec2f, // stdlib::points
    @location(1) @interpolate(flat) marker_radius: f32, // stdlib::points
    @location(2) @interpolate(flat) marker_fill: vec4f, // stdlib::points
    @location(3) @interpolate(flat) marker_weight: f32, // stdlib::points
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
fn model_vertex_base(vertex: Vertex) -> Vertex {
    return vertex;
}

fn model_vertex(vertex: Vertex) -> Vertex {
    var result = model_vertex_base(vertex);
    result = center_point(result); // stdlib::points
    return result;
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
    result = expand_point(result, world); // stdlib::points
    return result;
}

/// The surface's linear colour before lighting, and the place to discard. Joined by `vertex_color`, `clipping` and `points`.
fn base_color_base(color: vec4f) -> vec4f {
    return color;
}

fn base_color(color: vec4f) -> vec4f {
    var result = base_color_base(color);
    result = apply(result); // stdlib::points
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

// ---- stdlib::points
/// A `shape`, whose side is the point's size.
const SQUARE = 1u;

/// A `shape`, whose diagonal is the point's size.
const DIAMOND = 2u;

/// What the host writes. Only `viewport` must be set.
struct PointsParams {
    /// The linear colour and straight alpha of each marker's rim.
    outline_color: vec4f,
    /// The width and height of the viewport, in the same pixels as sizes.
    viewport: vec2f,
    /// How far the rim reaches in from the edge, in pixels.
    outline_width: f32,
    /// `DISC`, `SQUARE` or `DIAMOND`.
    shape: u32,
}

/// The style of the series being drawn.
@group(1) @binding(0) var<uniform> points_params: PointsParams;

/// The centre of each point, in model space. With no camera, that is clip space.
var<private> point_position: vec3f;

/// The width of each point in pixels. One under 2 is drawn 2 wide and fainter, so that it keeps its weight and does not flicker.
var<private> point_size: f32;

/// The colour of each point in four bytes: sRGB-encoded red, green and blue, as palettes give them, then straight alpha.
var<private> point_srgba: vec4f;

var<private> marker_offset: vec2f;
var<private> marker_radius: f32;
var<private> marker_fill: vec4f;
var<private> marker_weight: f32;

// Carries the application's corner from the first vertex hook to the last.
var<private> plugin_corner: vec2f;

/// Takes the clip-space position of `point_position` to a corner of its marker, and hands the marker to the fragment stage.
/// For the vertex stage.
fn expand(center: vec4f, square_corner: vec2f) -> vec4f {
    let radius = 0.5 * max(point_size, 0.0);
    marker_radius = max(radius, 1.0);
    marker_weight = min(radius * radius, 1.0);
    marker_fill = vec4f(srgb_to_linear(point_srgba.rgb), point_srgba.a);
    // The soft edge reaches half a pixel out, and a little more at a diamond's tips.
    marker_offset = square_corner * select(0.0, marker_radius + 0.75, radius > 0.0);
    return center + vec4f(2.0 * center.w * marker_offset / points_params.viewport, 0.0, 0.0);
}

/// Multiplies a colour by the marker's, with its coverage of the pixel in alpha. Discards outside the marker, so that depth and
/// picking follow its shape. For the fragment stage.
fn apply(color: vec4f) -> vec4f {
    let edge = edge_distance(abs(marker_offset), marker_radius);
    if edge >= 0.5 {
        discard;
    }
    let whole = coverage(edge, 1.0);
    let inner = coverage(edge + points_params.outline_width, 1.0);
    let marker = inner * premultiply(marker_fill) + (whole - inner) * premultiply(points_params.outline_color);
    return color * unpremultiply(marker * marker_weight);
}

fn edge_distance(offset: vec2f, radius: f32) -> f32 {
    switch points_params.shape {
        case SQUARE: { return max(offset.x, offset.y) - radius; }
        case DIAMOND: { return (offset.x + offset.y - radius) * sqrt(0.5); }
        default: { return circle(offset, radius); }
    }
}

fn center_point(square: Vertex) -> Vertex {
    plugin_corner = square.position.xy;
    return Vertex(point_position, square.normal, square.tangent);
}

fn expand_point(clip: vec4f, world: Vertex) -> vec4f {
    return expand(clip, plugin_corner);
}

// ---- stdlib::sdf
/// A circle.
fn circle(point: vec2f, radius: f32) -> f32 {
    return length(point) - radius;
}

/// How much of a pixel a shape covers, from 0 to 1, for anti-aliasing. `pixel_size` is in the units of the distance.
fn coverage(shape: f32, pixel_size: f32) -> f32 {
    return saturate(0.5 - shape / pixel_size);
}

// ---- stdlib::color
/// Decodes sRGB (IEC 61966-2-1). Values below 0 mirror those above, as in CSS Color 4.
fn srgb_to_linear(srgb: vec3f) -> vec3f {
    let size = abs(srgb);
    return sign(srgb) * select(pow((size + 0.055) / 1.055, vec3f(2.4)), size / 12.92, size <= vec3f(0.04045));
}

/// Multiplies a colour by its alpha.
fn premultiply(color: vec4f) -> vec4f {
    return vec4f(color.rgb * color.a, color.a);
}

/// Divides a premultiplied colour by its alpha. With no alpha it is black.
fn unpremultiply(color: vec4f) -> vec4f {
    return select(vec4f(), vec4f(color.rgb / max(color.a, 1e-20), color.a), color.a > 0.0);
}
