@vertex
fn vs(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    return waves::ripple(index);
}
