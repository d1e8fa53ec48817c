// An application that knows the hooks, and no plugin.

import stdlib::hooks;

@group(0) @binding(0) public var<uniform> paint: vec4f;

@vertex
public fn vs(@location(0) position: vec3f) -> @builtin(position) vec4f {
    return hooks::transform(hooks::Vertex(position, vec3f(), vec4f())).clip;
}

@fragment
public fn fs() -> @location(0) vec4f {
    let base = hooks::base_color(paint);
    let lit = hooks::lit_color(vec4f(0.5 * base.rgb, base.a));
    return hooks::final_color(lit);
}
