// A view and a projection. As a plugin, it takes world space to clip space.

import package::{hooks, matrix};

/// What the host writes. The eye and the inverses are derived from these, so they cannot disagree.
public struct CameraParams {
    /// World space to view space: a rotation and a translation, with no scale.
    view: mat4x4f,
    /// View space to clip space. Perspective or parallel; it may be off-centre, reversed or infinite, but not oblique.
    projection: mat4x4f,
}

/// The camera of the view being drawn.
@group(0) @binding(auto) public var<uniform> camera_params: CameraParams;

/// Takes a position from world space to clip space.
@inject(hooks::clip_position)
public fn apply(position: vec4f) -> vec4f {
    return camera_params.projection * (camera_params.view * position);
}

/// A world position in view space, where what is seen has a negative z.
public fn world_to_view(position: vec3f) -> vec3f {
    return (camera_params.view * vec4f(position, 1.0)).xyz;
}

/// A position in view space as a world position.
public fn view_to_world(position: vec3f) -> vec3f {
    return (position - camera_params.view[3].xyz) * matrix::linear_part(camera_params.view);
}

/// Where the camera is in the world.
public fn eye() -> vec3f {
    return view_to_world(vec3f());
}

/// The unit vector from a world position back along the line of sight. Under a parallel projection it is the same everywhere.
public fn to_eye(position: vec3f) -> vec3f {
    let is_parallel = camera_params.projection[2].w == 0.0;
    return normalize(select(-world_to_view(position), vec3f(0.0, 0.0, 1.0), is_parallel)) * matrix::linear_part(camera_params.view);
}

/// How far in front of the camera, along its axis, a value of the depth buffer is.
public fn linear_depth(depth: f32) -> f32 {
    let p = camera_params.projection;
    return (p[3].z - depth * p[3].w) / (p[2].z - depth * p[2].w);
}

/// The world position that is drawn at `uv` of the viewport with this value in the depth buffer.
public fn unproject(uv: vec2f, depth: f32) -> vec3f {
    return view_to_world(view_position(uv, -linear_depth(depth)));
}

/// Where in the world the line of sight through `uv` of the viewport starts. In perspective, that is the eye.
public fn ray_origin(uv: vec2f) -> vec3f {
    return view_to_world(view_position(uv, 0.0));
}

/// The unit vector in world space along the line of sight through `uv` of the viewport.
public fn ray_direction(uv: vec2f) -> vec3f {
    return normalize(view_position(uv, -1.0) - view_position(uv, 0.0)) * matrix::linear_part(camera_params.view);
}

private fn view_position(uv: vec2f, z: f32) -> vec3f {
    let p = camera_params.projection;
    let on_axis = p[2] * z + p[3];
    let device = uv * vec2f(2.0, -2.0) + vec2f(-1.0, 1.0);
    return vec3f((device * on_axis.w - on_axis.xy) / vec2f(p[0].x, p[1].y), z);
}
