// An endless floor that fades into the fog, behind a picture of the meshes.

import package::gallery::studio;
import stdlib::{camera, color, fog, texture, tonemap};
public import stdlib::fullscreen::vertex;

@group(0) @binding(auto) var meshes: texture_2d<f32>;
@group(0) @binding(auto) var linear: sampler;

@fragment
fn fs(in: stdlib::fullscreen::Varyings) -> @location(0) vec4f {
    let front = texture::sample<texture_2d<f32>>(meshes, linear, in.uv);
    var back = vec3f();
    if front.a < 1.0 {
        let origin = camera::ray_origin(in.uv);
        let direction = camera::ray_direction(in.uv);
        let floor = origin + direction * origin.y / max(-direction.y, 1e-4);
        back = tonemap::neutral(mix(studio::shade(studio::FLOOR, floor, vec3f(0.0, 1.0, 0.0)), fog::fog_params.color, fog::amount(floor)));
    }
    return vec4f(color::linear_to_srgb(color::over(front, vec4f(back, 1.0)).rgb), 1.0);
}
