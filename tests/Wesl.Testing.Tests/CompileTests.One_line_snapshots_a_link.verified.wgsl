@group(0) @binding(0) var<uniform> u: f32;
@fragment fn fs() -> @location(0) f32 { return u; }
