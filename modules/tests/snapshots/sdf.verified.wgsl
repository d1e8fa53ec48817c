// Signed distances: negative inside a shape, positive outside. Shapes are centred on the origin, and their distances are exact.
// To move or turn a shape, apply the inverse to the point. A combination of shapes never overstates the distance.

/// A circle.
fn circle(point: vec2f, radius: f32) -> f32 {
    return length(point) - radius;
}

/// A rectangle that reaches `half_size` along each axis, with corners of radius `rounding`.
fn rectangle(point: vec2f, half_size: vec2f, rounding: f32) -> f32 {
    return corner(abs(point) - half_size + rounding) - rounding;
}

/// The line from `start` to `end`, which has no inside. Subtract half a width to draw it.
fn segment(point: vec2f, start: vec2f, end: vec2f) -> f32 {
    return capsule(vec3f(point, 0.0), vec3f(start, 0.0), vec3f(end, 0.0), 0.0);
}

/// A regular polygon of three or more sides, with its corners at `radius` and one of them on +y.
fn polygon(point: vec2f, radius: f32, sides: u32) -> f32 {
    let half_sector = PI / f32(sides);
    let bearing = angle_of(point.yx);
    // Turned so that the nearest side faces +x.
    let turned = abs(rotate2(vec2f(length(point), 0.0), modulo(bearing, 2.0 * half_sector) - half_sector));
    let beyond = turned - radius * vec2f(cos(half_sector), sin(half_sector));
    return select(beyond.x, length(beyond), beyond.y > 0.0);
}

/// A sphere.
fn sphere(point: vec3f, radius: f32) -> f32 {
    return length(point) - radius;
}

/// A box that reaches `half_size` along each axis, with edges of radius `rounding`.
fn box(point: vec3f, half_size: vec3f, rounding: f32) -> f32 {
    let beyond = abs(point) - half_size + rounding;
    return corner(vec2f(corner(beyond.xy), beyond.z)) - rounding;
}

/// A ring about the y axis: a tube of radius `minor_radius` along a circle of radius `major_radius`.
fn torus(point: vec3f, major_radius: f32, minor_radius: f32) -> f32 {
    return circle(vec2f(circle(point.xz, major_radius), point.y), minor_radius);
}

/// All that is within `radius` of the line from `start` to `end`.
fn capsule(point: vec3f, start: vec3f, end: vec3f, radius: f32) -> f32 {
    let axis = end - start;
    let along = saturate(dot(point - start, axis) / max(dot(axis, axis), 1e-30));
    return distance(point, start + along * axis) - radius;
}

/// A cylinder about the y axis, with flat ends.
fn cylinder(point: vec3f, radius: f32, half_height: f32) -> f32 {
    return extrude(circle(point.xz, radius), point.y, half_height);
}

/// All that is behind a plane. `equation` is the unit normal and the distance at the origin, as in `System.Numerics.Plane`.
fn plane(point: vec3f, equation: vec4f) -> f32 {
    return dot(vec4f(point, 1.0), equation);
}

/// Makes a prism of a flat shape. `flat` is the distance to that shape, and `height` the point's coordinate across it.
fn extrude(flat: f32, height: f32, half_height: f32) -> f32 {
    return corner(vec2f(flat, abs(height) - half_height));
}

/// A wall of the given thickness, centred on a shape's surface.
fn shell(shape: f32, thickness: f32) -> f32 {
    return abs(shape) - 0.5 * thickness;
}

/// The point's place in an endless grid of copies, one of them at the origin. The shape must be symmetric and fit in its cell.
fn repeat(point: vec3f, period: vec3f) -> vec3f {
    return point - period * round(point / period);
}

/// All that is in either shape.
fn unite(a: f32, b: f32) -> f32 {
    return min(a, b);
}

/// All that is in both shapes.
fn intersect(a: f32, b: f32) -> f32 {
    return max(a, b);
}

/// All that is in `a` and not in `b`.
fn subtract(a: f32, b: f32) -> f32 {
    return max(a, -b);
}

/// As `unite`, with a fillet where the distances differ by less than `blend` (the quadratic of Quilez, "Smooth Minimum", 2013).
fn smooth_unite(a: f32, b: f32, blend: f32) -> f32 {
    let overlap = max(blend - abs(a - b), 0.0);
    return min(a, b) - overlap * overlap / max(4.0 * blend, 1e-30);
}

/// As `intersect`, with the edge rounded as in `smooth_unite`.
fn smooth_intersect(a: f32, b: f32, blend: f32) -> f32 {
    return -smooth_unite(-a, -b, blend);
}

/// As `subtract`, with the edge rounded as in `smooth_unite`.
fn smooth_subtract(a: f32, b: f32, blend: f32) -> f32 {
    return smooth_intersect(a, -b, blend);
}

/// How much of a pixel a shape covers, from 0 to 1, for anti-aliasing. `pixel_size` is in the units of the distance.
fn coverage(shape: f32, pixel_size: f32) -> f32 {
    return saturate(0.5 - shape / pixel_size);
}

// The quadrant where both coordinates are negative.
fn corner(point: vec2f) -> f32 {
    return select(max(point.x, point.y), length(point), all(point > vec2f()));
}

// ---- stdlib::math
// Scalars, angles and directions.

/// Half a turn, in radians.
const PI = 3.14159265358979323846;

/// The remainder with the sign of `period`, so that it repeats evenly across zero. WGSL's `%` has the sign of `x`.
fn modulo(x: f32, period: f32) -> f32 {
    return x - period * floor(x / period);
}

/// Turns a point about the origin, from +x towards +y.
fn rotate2(point: vec2f, angle: f32) -> vec2f {
    return cos(angle) * point + sin(angle) * vec2f(-point.y, point.x);
}

/// The angle from +x to a point, from -π to π. Unlike `atan2`, it is right on the axes on every device, and 0 at the origin.
fn angle_of(point: vec2f) -> f32 {
    let on_axis = select(0.5 * PI * sign(point.y), PI, point.x < 0.0);
    return select(atan2(point.y, point.x), on_axis, any(point == vec2f()));
}
