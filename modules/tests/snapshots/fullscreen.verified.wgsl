// One triangle that covers the viewport, for post-processing. Draw three vertices, with no vertex buffer.
//
//     public import stdlib::fullscreen::vertex;
//     @fragment fn fs(in: stdlib::fullscreen::Varyings) -> @location(0) vec4f { return vec4f(in.uv, 0.0, 1.0); }

/// What `vertex` hands to the fragment stage.
struct Varyings {
    /// Clip space on the way out of the vertex stage, and pixels in the fragment stage.
    @builtin(position) position: vec4f,
    /// (0, 0) at the top left of the viewport and (1, 1) at the bottom right, as textures are addressed.
    @location(0) uv: vec2f,
}

/// The texture coordinates of vertex 0, 1 or 2. They run from 0 to 1 across the part of the triangle that is seen.
fn uv(vertex_index: u32) -> vec2f {
    return vec2f(f32(vertex_index & 2u), f32((vertex_index << 1u) & 2u));
}

/// The clip-space position of vertex 0, 1 or 2, at depth 0. The triangle is counter-clockwise, so back-face culling keeps it.
fn position(vertex_index: u32) -> vec4f {
    return vec4f(uv(vertex_index) * vec2f(2.0, -2.0) + vec2f(-1.0, 1.0), 0.0, 1.0);
}

/// A ready vertex entry point.
@vertex
fn vertex(@builtin(vertex_index) vertex_index: u32) -> Varyings {
    return Varyings(position(vertex_index), uv(vertex_index));
}
