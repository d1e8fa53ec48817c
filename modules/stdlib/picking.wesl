// Finds which instance is under the pointer, and highlights it. As a plugin, it has the last word on the colour.
//
// To pick, set `draw_ids` and draw to an rgba8unorm target that is cleared to black, with one sample for each pixel.
// A pixel's id is then red + 256 green + 65536 blue.

import package::hooks;

/// The id of the background, and of what cannot be picked. It is never highlighted.
public const NONE = 0u;

/// The largest id that a colour can hold.
public const MAX_ID = 0xffffffu;

/// What the host writes. All zeros leaves the picture as it is.
public struct PickingParams {
    /// The colour that the selected instance is tinted with, encoded as the shader's output is. Its alpha is the strength.
    highlight: vec4f,
    /// The id to highlight.
    selected_id: u32,
    /// Not 0 to draw ids in place of colours.
    draw_ids: u32,
}

/// The picking state of the view being drawn.
@group(0) @binding(auto) public var<uniform> picking_params: PickingParams;

/// The id of each instance. A mesh that is not instanced has a buffer of one.
@attribute @step(instance) @stream(picking) public var<private> picking_id: u32;

@varying private var<private> fragment_id: u32;

/// An id up to `MAX_ID` as a colour. It is opaque, so blending does not disturb it.
public fn encode(id: u32) -> vec4f {
    return vec4f(unpack4x8unorm(id).rgb, 1.0);
}

/// The id in a colour from `encode`.
public fn decode(color: vec4f) -> u32 {
    return pack4x8unorm(color) & MAX_ID;
}

/// Hands the instance's id to the fragment stage. For the vertex stage.
public fn prepare() {
    fragment_id = picking_id;
}

/// All 32 bits of the id, for a shader that writes it to an r32uint target of its own. For the fragment stage.
public fn current_id() -> u32 {
    return fragment_id;
}

/// The id as a colour if `draw_ids` is set, and otherwise `color`, highlighted if the instance is selected. For the fragment stage.
@inject(hooks::final_color)
public fn apply(color: vec4f) -> vec4f {
    if picking_params.draw_ids != 0u {
        return encode(fragment_id);
    }
    let is_selected = fragment_id != NONE && fragment_id == picking_params.selected_id;
    return select(color, vec4f(mix(color.rgb, picking_params.highlight.rgb, picking_params.highlight.a), color.a), is_selected);
}

@inject(hooks::final_position)
private fn prepare_picking(clip: vec4f, world: hooks::Vertex) -> vec4f {
    prepare();
    return clip;
}
