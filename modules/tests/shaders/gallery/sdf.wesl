// A ray-marched still life.

import package::gallery::studio;
import stdlib::{camera, color, fog, math, pbr, sdf};
public import stdlib::fullscreen::vertex;

fn cage(point: vec3f) -> f32 {
    let local = point - vec3f(-2.45, 0.85, 0.0);
    let turned = vec3f(math::rotate2(local.xz, 0.3), local.y);
    return sdf::smooth_subtract(sdf::box(turned, vec3f(0.85), 0.12), sdf::sphere(local, 1.05), 0.1);
}

fn drops(point: vec3f) -> f32 {
    let pair = sdf::smooth_unite(sdf::sphere(point - vec3f(0.0, 0.75, 0.0), 0.75), sdf::sphere(point - vec3f(0.35, 1.85, 0.0), 0.42), 0.5);
    return sdf::smooth_unite(pair, sdf::sphere(point - vec3f(-0.6, 0.32, 0.95), 0.32), 0.5);
}

fn ring(point: vec3f) -> f32 {
    let local = point - vec3f(2.4, 1.2, 0.0);
    let plinth = sdf::extrude(sdf::polygon(local.xz, 0.9, 6u), point.y, 0.15) - 0.05;
    return sdf::smooth_unite(sdf::torus(vec3f(math::rotate2(local.xz, -0.3), local.y), 0.72, 0.26), plinth, 0.2);
}

fn shapes(point: vec3f) -> f32 {
    return sdf::unite(cage(point), sdf::unite(drops(point), ring(point)));
}

// The nearer the ray to the sun passes a shape, the darker.
fn sun_share(point: vec3f) -> f32 {
    var share = 1.0;
    for (var t = 0.05; t < 5.0 && share > 0.0;) {
        let clearance = shapes(point + t * studio::studio.to_sun);
        share = min(share, 0.5 + 8.0 * clearance / t);
        t += max(0.7 * clearance, 0.04);
    }
    return smoothstep(0.0, 1.0, share);
}

fn trace(uv: vec2f) -> vec4f {
    let direction = camera::ray_direction(uv);
    let to_floor = camera::eye().y / max(-direction.y, 1e-4);
    let to_shape = sdf::march<shapes>(camera::eye(), direction, min(to_floor, 14.0), 1e-3, 96u);
    let point = camera::eye() + direction * select(to_floor, to_shape, to_shape >= 0.0);
    var material = studio::FLOOR;
    var normal = vec3f(0.0, 1.0, 0.0);
    if to_shape >= 0.0 {
        let paint = select(select(0x12a5a0u, 0xf2545bu, point.x < -1.2), 0xffd788u, point.x > 1.2);
        material = pbr::Material(color::hex_to_linear(paint), f32(point.x > 1.2), 0.28);
        normal = sdf::normal<shapes>(point, 2e-3);
    }
    let sky = mix(0.3, 1.0, saturate(shapes(point + 0.3 * normal) / 0.6 + shapes(point + 0.8 * normal) / 1.6));
    let light = studio::lit(material, normal, -direction, sun_share(point + 0.02 * normal), sky);
    return studio::display(mix(light, fog::fog_params.color, fog::amount(point)));
}

@fragment
fn fs(in: stdlib::fullscreen::Varyings) -> @location(0) vec4f {
    let pixel = vec2f(dpdx(in.uv.x), dpdy(in.uv.y));
    var sum = vec4f();
    for (var i = 0u; i < 4u; i++) {
        sum += trace(in.uv + (stdlib::sampling::hammersley(i, 4u) - 0.375) * pixel);
    }
    return sum / 4.0;
}
