// The application behind every picture of a mesh. The pictures differ only in their plugins and their data.

import package::gallery::studio;
import stdlib::{hooks, pbr, tonemap};

struct Mesh {
    @location(auto) position: vec3f,
    @location(auto) normal: vec3f,
    @location(auto) @step(instance) paint: vec3f,
    @location(auto) @step(instance) finish: vec2f,
}

struct Surface {
    @builtin(position) clip: vec4f,
    @location(auto) @interpolate(perspective, centroid) position: vec3f,
    @location(auto) @interpolate(perspective, centroid) normal: vec3f,
    @location(auto) @interpolate(flat) paint: vec3f,
    @location(auto) @interpolate(flat) finish: vec2f,
}

@vertex
fn vs(mesh: Mesh) -> Surface {
    let placed = hooks::transform(hooks::Vertex(mesh.position, mesh.normal, vec4f()));
    return Surface(placed.clip, placed.world.position, placed.world.normal, mesh.paint, mesh.finish);
}

@fragment
fn fs(in: Surface, @builtin(front_facing) is_front: bool) -> @location(0) vec4f {
    let material = pbr::Material(hooks::base_color(vec4f(in.paint, 1.0)).rgb, in.finish.x, in.finish.y);
    let light = studio::shade(material, in.position, normalize(select(-in.normal, in.normal, is_front)));
    return hooks::final_color(vec4f(tonemap::neutral(hooks::lit_color(vec4f(light, 1.0)).rgb), 1.0));
}

// For shadow maps: what a plugin discards casts no shadow.
@fragment
fn cast_shadow() {
    _ = hooks::base_color(vec4f(1.0));
}
