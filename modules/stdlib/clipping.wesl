// Cuts a scene with planes, by discarding fragments, so it needs no device feature. As a plugin, it cuts before lighting.

import package::hooks;

/// How many planes there is room for.
public const MAX_PLANES = 8u;

/// A `mode`: a point must be in front of every plane, as in a cross-section or a crop box.
public const SECTION = 0u;

/// A `mode`: a point need only be in front of one plane, so the planes cut a notch.
public const NOTCH = 1u;

/// What the host writes. All zeros cuts nothing.
public struct ClippingParams {
    /// In world space, as in `System.Numerics.Plane`: a point p is in front where dot(plane.xyz, p) + plane.w >= 0.
    planes: array<vec4f, MAX_PLANES>,
    /// How many of the planes are in use.
    count: u32,
    /// `SECTION` or `NOTCH`.
    mode: u32,
}

/// The planes of the view being drawn.
@group(0) @binding(auto) public var<uniform> clipping_params: ClippingParams;

@varying private var<private> clipping_position: vec3f;

/// How far in front of the deciding plane a world position is, if the normals have length 1. It is negative for what is cut away,
/// and 1e30 with no planes. For any stage.
public fn clearance(position: vec3f) -> f32 {
    let side = select(1.0, -1.0, clipping_params.mode == NOTCH && clipping_params.count > 0u);
    var least = 1e30;
    for (var i = 0u; i < min(clipping_params.count, MAX_PLANES); i++) {
        least = min(least, side * dot(clipping_params.planes[i], vec4f(position, 1.0)));
    }
    return side * least;
}

/// Hands the vertex's world position to the fragment stage. For the vertex stage.
public fn prepare(position: vec3f) {
    clipping_position = position;
}

/// Discards the fragment if it is cut away, and otherwise returns `color`. For the fragment stage.
@inject(hooks::base_color)
public fn apply(color: vec4f) -> vec4f {
    if clearance(clipping_position) < 0.0 {
        discard;
    }
    return color;
}

@inject(hooks::final_position)
private fn prepare_clipping(clip: vec4f, world: hooks::Vertex) -> vec4f {
    prepare(world.position);
    return clip;
}
