// Anti-aliased markers of a size in pixels, for scatter plots. Each point is one instance of a square: draw a strip of 4 vertices or
// a list of 6, and blend with straight alpha. As a plugin, it turns an application's square from (-1, -1) to (1, 1) into the markers.
//
//     public import stdlib::points::{vertex, fragment, points_params};

import package::{hooks, sdf};
import package::color::{premultiply, srgb_to_linear, unpremultiply};

/// A `shape`.
public const DISC = 0u;

/// A `shape`, whose side is the point's size.
public const SQUARE = 1u;

/// A `shape`, whose diagonal is the point's size.
public const DIAMOND = 2u;

/// What the host writes. Only `viewport` must be set.
public struct PointsParams {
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
@group(1) @binding(auto) public var<uniform> points_params: PointsParams;

/// The centre of each point, in model space. With no camera, that is clip space.
@attribute @step(instance) @stream(points) public var<private> point_position: vec3f;

/// The width of each point in pixels. One under 2 is drawn 2 wide and fainter, so that it keeps its weight and does not flicker.
@attribute @step(instance) @stream(points) public var<private> point_size: f32;

/// The colour of each point in four bytes: sRGB-encoded red, green and blue, as palettes give them, then straight alpha.
@attribute @step(instance) @stream(points) @format(unorm8x4) public var<private> point_srgba: vec4f;

@varying private var<private> marker_offset: vec2f;
@varying @interpolate(flat) private var<private> marker_radius: f32;
@varying @interpolate(flat) private var<private> marker_fill: vec4f;
@varying @interpolate(flat) private var<private> marker_weight: f32;

// Carries the application's corner from the first vertex hook to the last.
private var<private> plugin_corner: vec2f;

/// The corner of the square, from (-1, -1) to (1, 1), for a vertex of a strip of 4 or a list of 6. The triangles are counter-clockwise.
public fn corner(vertex_index: u32) -> vec2f {
    let index = min(vertex_index, 6u - vertex_index);
    return vec2f(vec2u(index & 1u, index >> 1u)) * 2.0 - 1.0;
}

/// Takes the clip-space position of `point_position` to a corner of its marker, and hands the marker to the fragment stage.
/// For the vertex stage.
public fn expand(center: vec4f, square_corner: vec2f) -> vec4f {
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
@inject(hooks::base_color)
public fn apply(color: vec4f) -> vec4f {
    let edge = edge_distance(abs(marker_offset), marker_radius);
    if edge >= 0.5 {
        discard;
    }
    let whole = sdf::coverage(edge, 1.0);
    let inner = sdf::coverage(edge + points_params.outline_width, 1.0);
    let marker = inner * premultiply(marker_fill) + (whole - inner) * premultiply(points_params.outline_color);
    return color * unpremultiply(marker * marker_weight);
}

/// A ready vertex entry point. It calls the vertex hooks, so other plugins join it; `points` itself must not be one of them.
@vertex
public fn vertex(@builtin(vertex_index) vertex_index: u32) -> @builtin(position) vec4f {
    return expand(hooks::transform(hooks::Vertex(point_position, vec3f(), vec4f())).clip, corner(vertex_index));
}

/// A ready fragment entry point. It calls the colour hooks and writes linear colour, for a target with an sRGB or float format.
@fragment
public fn fragment() -> @location(0) vec4f {
    return hooks::final_color(hooks::lit_color(hooks::base_color(apply(vec4f(1.0)))));
}

private fn edge_distance(offset: vec2f, radius: f32) -> f32 {
    switch points_params.shape {
        case SQUARE: { return max(offset.x, offset.y) - radius; }
        case DIAMOND: { return (offset.x + offset.y - radius) * sqrt(0.5); }
        default: { return sdf::circle(offset, radius); }
    }
}

@inject(hooks::model_vertex)
private fn center_point(square: hooks::Vertex) -> hooks::Vertex {
    plugin_corner = square.position.xy;
    return hooks::Vertex(point_position, square.normal, square.tangent);
}

@inject(hooks::final_position)
private fn expand_point(clip: vec4f, world: hooks::Vertex) -> vec4f {
    return expand(clip, plugin_corner);
}
