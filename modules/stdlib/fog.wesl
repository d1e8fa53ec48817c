// Fog by distance and height, worked out for each fragment. As a plugin, it fades the lit colour.

import package::hooks;

/// A `mode`: light fades by the Beer-Lambert law, as in a real haze.
public const EXPONENTIAL = 0u;

/// A `mode`: the optical depth is squared, which keeps the foreground clearer and closes in sooner.
public const EXPONENTIAL_SQUARED = 1u;

/// A `mode`: the fog grows evenly, and is complete at 1 / `density` beyond `start`.
public const LINEAR = 2u;

/// What the host writes. All zeros is no fog.
public struct FogParams {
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
@group(0) @binding(auto) public var<uniform> fog_params: FogParams;

@varying private var<private> fog_position: vec3f;

/// The integral of the density along the line between two world positions.
public fn optical_depth(start: vec3f, end: vec3f, density: f32, height_falloff: f32) -> f32 {
    // Counted from the denser end, so that no exponential overflows on a long line.
    let thinning = height_falloff * vec2f(start.y, end.y);
    let span = abs(thinning.x - thinning.y);
    let mean = select((1.0 - exp(-span)) / max(span, 0.01), 1.0 - span / 2.0 + span * span / 6.0, span < 0.01);
    return density * distance(start, end) * exp(min(-min(thinning.x, thinning.y), 40.0)) * mean;
}

/// How much of a world position the fog hides, from 0 to 1. For any stage, so it also serves a sky or a deferred pass.
public fn amount(position: vec3f) -> f32 {
    let clear = saturate(fog_params.start / max(distance(fog_params.eye, position), 1e-20));
    let depth = min(optical_depth(mix(fog_params.eye, position, clear), position, fog_params.density, fog_params.height_falloff), 80.0);
    switch fog_params.mode {
        case EXPONENTIAL_SQUARED: { return 1.0 - exp(-depth * depth); }
        case LINEAR: { return saturate(depth); }
        default: { return 1.0 - exp(-depth); }
    }
}

/// Hands the vertex's world position to the fragment stage. For the vertex stage.
public fn prepare(position: vec3f) {
    fog_position = position;
}

/// Fades a linear colour into the fog, and leaves its alpha. For the fragment stage.
@inject(hooks::lit_color)
public fn apply(color: vec4f) -> vec4f {
    return vec4f(mix(color.rgb, fog_params.color, amount(fog_position)), color.a);
}

@inject(hooks::final_position)
private fn prepare_fog(clip: vec4f, world: hooks::Vertex) -> vec4f {
    prepare(world.position);
    return clip;
}
