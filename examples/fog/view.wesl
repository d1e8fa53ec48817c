struct Camera {
    view_projection: mat4x4f,
    eye: vec3f,
}

@group(0) @binding(auto) var<uniform> camera: Camera;
