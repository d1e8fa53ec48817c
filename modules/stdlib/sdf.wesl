// Signed distances: negative inside a shape, positive outside. Shapes are centred on the origin, and their distances are exact.
// To move or turn a shape, apply the inverse to the point. A combination of shapes never overstates the distance.

import package::math;

/// A circle.
public fn circle(point: vec2f, radius: f32) -> f32 {
    return length(point) - radius;
}

/// A rectangle that reaches `half_size` along each axis, with corners of radius `rounding`.
public fn rectangle(point: vec2f, half_size: vec2f, rounding: f32) -> f32 {
    return corner(abs(point) - half_size + rounding) - rounding;
}

/// The line from `start` to `end`, which has no inside. Subtract half a width to draw it.
public fn segment(point: vec2f, start: vec2f, end: vec2f) -> f32 {
    return capsule(vec3f(point, 0.0), vec3f(start, 0.0), vec3f(end, 0.0), 0.0);
}

/// A regular polygon of three or more sides, with its corners at `radius` and one of them on +y.
public fn polygon(point: vec2f, radius: f32, sides: u32) -> f32 {
    let half_sector = math::PI / f32(sides);
    let bearing = math::angle_of(point.yx);
    // Turned so that the nearest side faces +x.
    let turned = abs(math::rotate2(vec2f(length(point), 0.0), math::modulo(bearing, 2.0 * half_sector) - half_sector));
    let beyond = turned - radius * vec2f(cos(half_sector), sin(half_sector));
    return select(beyond.x, length(beyond), beyond.y > 0.0);
}

/// A sphere.
public fn sphere(point: vec3f, radius: f32) -> f32 {
    return length(point) - radius;
}

/// A box that reaches `half_size` along each axis, with edges of radius `rounding`.
public fn box(point: vec3f, half_size: vec3f, rounding: f32) -> f32 {
    let beyond = abs(point) - half_size + rounding;
    return corner(vec2f(corner(beyond.xy), beyond.z)) - rounding;
}

/// A ring about the y axis: a tube of radius `minor_radius` along a circle of radius `major_radius`.
public fn torus(point: vec3f, major_radius: f32, minor_radius: f32) -> f32 {
    return circle(vec2f(circle(point.xz, major_radius), point.y), minor_radius);
}

/// All that is within `radius` of the line from `start` to `end`.
public fn capsule(point: vec3f, start: vec3f, end: vec3f, radius: f32) -> f32 {
    let axis = end - start;
    let along = saturate(dot(point - start, axis) / max(dot(axis, axis), 1e-30));
    return distance(point, start + along * axis) - radius;
}

/// A cylinder about the y axis, with flat ends.
public fn cylinder(point: vec3f, radius: f32, half_height: f32) -> f32 {
    return extrude(circle(point.xz, radius), point.y, half_height);
}

/// All that is behind a plane. `equation` is the unit normal and the distance at the origin, as in `System.Numerics.Plane`.
public fn plane(point: vec3f, equation: vec4f) -> f32 {
    return dot(vec4f(point, 1.0), equation);
}

/// Makes a prism of a flat shape. `flat` is the distance to that shape, and `height` the point's coordinate across it.
public fn extrude(flat: f32, height: f32, half_height: f32) -> f32 {
    return corner(vec2f(flat, abs(height) - half_height));
}

/// A wall of the given thickness, centred on a shape's surface.
public fn shell(shape: f32, thickness: f32) -> f32 {
    return abs(shape) - 0.5 * thickness;
}

/// The point's place in an endless grid of copies, one of them at the origin. The shape must be symmetric and fit in its cell.
public fn repeat(point: vec3f, period: vec3f) -> vec3f {
    return point - period * round(point / period);
}

/// All that is in either shape.
public fn unite(a: f32, b: f32) -> f32 {
    return min(a, b);
}

/// All that is in both shapes.
public fn intersect(a: f32, b: f32) -> f32 {
    return max(a, b);
}

/// All that is in `a` and not in `b`.
public fn subtract(a: f32, b: f32) -> f32 {
    return max(a, -b);
}

/// As `unite`, with a fillet where the distances differ by less than `blend` (the quadratic of Quilez, "Smooth Minimum", 2013).
public fn smooth_unite(a: f32, b: f32, blend: f32) -> f32 {
    let overlap = max(blend - abs(a - b), 0.0);
    return min(a, b) - overlap * overlap / max(4.0 * blend, 1e-30);
}

/// As `intersect`, with the edge rounded as in `smooth_unite`.
public fn smooth_intersect(a: f32, b: f32, blend: f32) -> f32 {
    return -smooth_unite(-a, -b, blend);
}

/// As `subtract`, with the edge rounded as in `smooth_unite`.
public fn smooth_subtract(a: f32, b: f32, blend: f32) -> f32 {
    return smooth_intersect(a, -b, blend);
}

/// How much of a pixel a shape covers, from 0 to 1, for anti-aliasing. `pixel_size` is in the units of the distance.
public fn coverage(shape: f32, pixel_size: f32) -> f32 {
    return saturate(0.5 - shape / pixel_size);
}

/// The outward unit normal of `Field`, a `fn(vec3f) -> f32`, by central differences at `spacing` either side of the point.
public fn normal<Field>(point: vec3f, spacing: f32) -> vec3f {
    var gradient = vec3f();
    // A loop, so that the device compiles a large field once and not six times.
    for (var i = 0u; i < 6u; i++) {
        let direction = vec3f(vec3u(i / 2u) == vec3u(0u, 1u, 2u)) * select(1.0, -1.0, i % 2u == 1u);
        gradient += direction * Field(point + spacing * direction);
    }
    return math::normalize_or_zero(gradient);
}

/// How far a ray with a unit `direction` goes before it is within `tolerance` of `Field` (Hart, "Sphere Tracing", 1996).
/// It is 0 from inside, and -1 if the ray meets nothing within `max_distance` and `max_steps`.
public fn march<Field>(origin: vec3f, direction: vec3f, max_distance: f32, tolerance: f32, max_steps: u32) -> f32 {
    var travelled = 0.0;
    for (var i = 0u; i < max_steps && travelled <= max_distance; i++) {
        let clearance = Field(origin + travelled * direction);
        if clearance < tolerance {
            return travelled;
        }
        travelled += clearance;
    }
    return -1.0;
}

// The quadrant where both coordinates are negative.
private fn corner(point: vec2f) -> f32 {
    return select(max(point.x, point.y), length(point), all(point > vec2f()));
}
