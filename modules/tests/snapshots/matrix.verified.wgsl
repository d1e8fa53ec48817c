// Transforms and projections. Vectors are columns, so `a * b` applies `b` first. View space looks down -z, and depth runs from 0 to 1.

/// The transform that changes nothing.
const IDENTITY = mat4x4f(1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0);

/// Applies `linear`, then moves by `offset`.
fn affine(linear: mat3x3f, offset: vec3f) -> mat4x4f {
    return mat4x4f(vec4f(linear[0], 0.0), vec4f(linear[1], 0.0), vec4f(linear[2], 0.0), vec4f(offset, 1.0));
}

/// The rotation, scale and shear of a transform, without its translation.
fn linear_part(m: mat4x4f) -> mat3x3f {
    return mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz);
}

/// Moves by `offset`.
fn translation(offset: vec3f) -> mat4x4f {
    return affine(linear_part(IDENTITY), offset);
}

/// Turns about the origin.
fn rotation(q: Quaternion) -> mat4x4f {
    return affine(to_matrix(q), vec3f());
}

/// Scales each axis about the origin.
fn scaling(scale: vec3f) -> mat4x4f {
    return mat4x4f(IDENTITY[0] * scale.x, IDENTITY[1] * scale.y, IDENTITY[2] * scale.z, IDENTITY[3]);
}

/// Scales, then turns, then moves, as a glTF node does.
fn compose(offset: vec3f, q: Quaternion, scale: vec3f) -> mat4x4f {
    let axes = to_matrix(q);
    return affine(mat3x3f(axes[0] * scale.x, axes[1] * scale.y, axes[2] * scale.z), offset);
}

/// The view matrix of a camera at `eye` that faces `center`. `up` must not lie along the line of sight.
fn look_at(eye: vec3f, center: vec3f, up: vec3f) -> mat4x4f {
    let back = normalize(eye - center);
    let right = normalize(cross(up, back));
    let turn = transpose(mat3x3f(right, cross(back, right), back));
    return affine(turn, -(turn * eye));
}

/// A perspective projection, with depth 0 at the distance `near` and 1 at `far`. `aspect` is width over height.
fn perspective(vertical_fov: f32, aspect: f32, near: f32, far: f32) -> mat4x4f {
    let slope = far / (near - far);
    return pinhole(vertical_fov, aspect, slope, slope * near);
}

/// A perspective projection with depth 1 at `near` and 0 at infinity, which makes the best use of a float depth buffer.
fn perspective_reversed(vertical_fov: f32, aspect: f32, near: f32) -> mat4x4f {
    return pinhole(vertical_fov, aspect, 0.0, near);
}

/// A parallel projection of a box in view space, with depth 0 at the distance `near` and 1 at `far`.
fn orthographic(left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> mat4x4f {
    let scale = vec3f(2.0, 2.0, -1.0) / vec3f(right - left, top - bottom, far - near);
    return scaling(scale) * translation(vec3f(-0.5 * (left + right), -0.5 * (bottom + top), near));
}

/// The inverse of a matrix whose determinant is not zero.
fn inverse3(m: mat3x3f) -> mat3x3f {
    return transpose(cofactors(m)) * (1.0 / determinant(m));
}

/// The inverse of a matrix whose determinant is not zero.
fn inverse4(m: mat4x4f) -> mat4x4f {
    let rows = mat4x4f(cross4(m[1], m[2], m[3]), -cross4(m[0], m[2], m[3]), cross4(m[0], m[1], m[3]), -cross4(m[0], m[1], m[2]));
    return transpose(rows) * (1.0 / dot(rows[0], m[0]));
}

/// Transforms a position, and divides by w.
fn transform_point(m: mat4x4f, point: vec3f) -> vec3f {
    let moved = m * vec4f(point, 1.0);
    return moved.xyz / moved.w;
}

/// Transforms an offset, which translation does not affect.
fn transform_vector(m: mat4x4f, v: vec3f) -> vec3f {
    return linear_part(m) * v;
}

/// The unit normal of a surface after an affine transform, which may scale unevenly, shear or mirror. Zero stays zero.
fn transform_normal(m: mat4x4f, normal: vec3f) -> vec3f {
    return handedness(m) * normalize_or_zero(cofactors(linear_part(m)) * normal);
}

// -1 for a transform that mirrors.
fn handedness(m: mat4x4f) -> f32 {
    return select(1.0, -1.0, determinant(linear_part(m)) < 0.0);
}

fn pinhole(vertical_fov: f32, aspect: f32, depth_slope: f32, depth_offset: f32) -> mat4x4f {
    let focal = 1.0 / tan(0.5 * vertical_fov);
    return mat4x4f(IDENTITY[0] * (focal / aspect), IDENTITY[1] * focal, vec4f(0.0, 0.0, depth_slope, -1.0), IDENTITY[2] * depth_offset);
}

fn cofactors(m: mat3x3f) -> mat3x3f {
    return mat3x3f(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
}

// The vector whose dot product with v is the determinant of (v, a, b, c).
fn cross4(a: vec4f, b: vec4f, c: vec4f) -> vec4f {
    let bc = cross(b.xyz, c.xyz);
    return vec4f(a.w * bc + cross(a.xyz, c.w * b.xyz - b.w * c.xyz), -dot(a.xyz, bc));
}

// ---- stdlib::quaternion
/// The vector part in xyz and the scalar part in w, as in glTF and System.Numerics. A rotation has length 1.
alias Quaternion = vec4f;

/// The matrix of a rotation.
fn to_matrix(q: Quaternion) -> mat3x3f {
    return mat3x3f(rotate(q, vec3f(1.0, 0.0, 0.0)), rotate(q, vec3f(0.0, 1.0, 0.0)), rotate(q, vec3f(0.0, 0.0, 1.0)));
}

/// Applies a rotation to a vector.
fn rotate(q: Quaternion, v: vec3f) -> vec3f {
    return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v);
}

// ---- stdlib::math
/// As `normalize`, but gives zero for a vector that is too short to have a direction (under 1e-18).
fn normalize_or_zero(v: vec3f) -> vec3f {
    let squared = dot(v, v);
    return select(vec3f(), v * inverseSqrt(max(squared, 1e-36)), squared > 1e-36);
}
