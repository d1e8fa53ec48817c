// A colour for each vertex, blended across each triangle. As a plugin, it multiplies the base colour.

import package::hooks;

/// The linear colour and straight alpha of a vertex: glTF's COLOR_0.
@attribute @stream(vertex_color) public var<private> vertex_rgba: vec4f;

@varying private var<private> blended_rgba: vec4f;

/// Hands the vertex's colour to the fragment stage. For the vertex stage.
public fn prepare() {
    blended_rgba = vertex_rgba;
}

/// Multiplies a colour, alpha included, by the vertices' colour. For the fragment stage.
@inject(hooks::base_color)
public fn apply(color: vec4f) -> vec4f {
    return color * blended_rgba;
}

@inject(hooks::final_position)
private fn prepare_vertex_color(clip: vec4f, world: hooks::Vertex) -> vec4f {
    prepare();
    return clip;
}
