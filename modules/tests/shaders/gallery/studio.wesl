// The light that all the scenes share: a low sun, a soft sky, and a floor.

import stdlib::{camera, color, pbr, shadow, tonemap};

struct Studio {
    sun_view: mat4x4f,
    sky_view: mat4x4f,
    to_sun: vec3f,
}

@group(0) @binding(auto) var<uniform> studio: Studio;
@group(0) @binding(auto) var sun_map: texture_depth_2d;
@group(0) @binding(auto) var sky_map: texture_depth_2d;
@group(0) @binding(auto) var comparison: sampler_comparison;

const SUN = vec3f(2.7, 2.35, 1.9);
const FLOOR = pbr::Material(vec3f(0.66, 0.66, 0.68), 0.0, 0.9);

/// What is seen in a direction, blurred for a surface of this roughness.
fn surroundings(direction: vec3f, roughness: f32) -> vec3f {
    let blur = 0.03 + 1.2 * roughness * roughness;
    let sky = mix(vec3f(1.0, 0.98, 1.0), vec3f(0.36, 0.42, 0.58), smoothstep(0.0, 0.9, direction.y));
    let ground = mix(vec3f(0.62, 0.56, 0.54), vec3f(0.1, 0.09, 0.12), smoothstep(0.2, 1.0 + blur, -direction.y));
    let panel = smoothstep(0.94 - blur, 0.94 + blur, dot(direction, normalize(vec3f(0.8, 0.55, 0.25))));
    return mix(ground, sky, smoothstep(-blur, blur, direction.y)) + panel * 0.2 / blur;
}

fn sun_share(place: vec3f) -> f32 {
    return shadow::pcss(sun_map, comparison, place, 0.045, 24u, 0.0);
}

fn lit(material: pbr::Material, normal: vec3f, to_eye: vec3f, sun: f32, sky: f32) -> vec3f {
    let mirrored = surroundings(reflect(-to_eye, normal), material.roughness);
    return sun * pbr::direct(material, normal, to_eye, pbr::Light(studio.to_sun, SUN))
        + sky * pbr::ambient(material, normal, to_eye, surroundings(normal, 1.0), mirrored);
}

fn shade(material: pbr::Material, position: vec3f, normal: vec3f) -> vec3f {
    let lifted = shadow::normal_offset(position, normal, studio.to_sun, 0.06);
    let sun = sun_share(shadow::coordinates(studio.sun_view, lifted) - vec3f(0.0, 0.0, 0.003));
    // A wide shadow from straight above stands in for the sky's. Upright surfaces just darken towards the floor.
    let overhead = shadow::coordinates(studio.sky_view, position + 0.2 * normal) - vec3f(0.0, 0.0, 0.004);
    let open = shadow::soft(sky_map, comparison, overhead, 0.3 * length(studio.sky_view[0].xyz), 24u, 0.0);
    let sky = mix(saturate(0.35 + 0.5 * position.y), open, saturate(1.5 * normal.y));
    return lit(material, normal, camera::to_eye(position), sun, mix(0.3, 1.0, sky));
}

fn display(light: vec3f) -> vec4f {
    return vec4f(color::linear_to_srgb(tonemap::neutral(light)), 1.0);
}
