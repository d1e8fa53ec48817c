import package::{fog, view::camera};

struct Vertex {
    @location(auto) position: vec3f,
    @location(auto) normal: vec3f,
}

struct Surface {
    @builtin(position) clip: vec4f,
    @location(auto) normal: vec3f,
}

struct Light {
    direction: vec3f,
    color: vec3f,
}

@group(0) @binding(auto) var<uniform> light: Light;

@vertex
fn vs(in: Vertex) -> Surface {
    @if(FOG) fog::measure(distance(in.position, camera.eye));
    return Surface(camera.view_projection * vec4f(in.position, 1), in.normal);
}

@fragment
fn fs(in: Surface) -> @location(auto) vec4f {
    var color = light.color * max(dot(normalize(in.normal), -light.direction), 0);
    @if(FOG) color = fog::apply(color);
    return vec4f(color, 1);
}
