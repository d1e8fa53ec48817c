public fn ripple(vertex_index: u32) -> vec4f {
    return stdlib::fullscreen::position(vertex_index) * sin(12.375);
}
