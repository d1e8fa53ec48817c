// The metallic-roughness model of glTF 2.0 (its appendix B), and the lights of KHR_lights_punctual.
// Directions are unit vectors that point away from the surface. Roughness is perceptual: the distribution's alpha is its square.

/// What a surface is made of.
struct Material {
    /// The linear colour of a dielectric's body, or of a metal's reflection.
    base_color: vec3f,
    /// 0 for a dielectric and 1 for a metal.
    metallic: f32,
    /// From 0 for a mirror to 1.
    roughness: f32,
}

/// The light that reaches a point from one source.
struct Light {
    /// The unit vector towards the source.
    direction: vec3f,
    /// What a surface that faces the source receives, in lux.
    illuminance: vec3f,
}

/// `brdf` raises a lower roughness to this, since a perfect mirror would show no highlight from a point.
const MIN_ROUGHNESS = 0.045;

/// The reflectance of a dielectric in air, seen straight on, from its index of refraction.
fn reflectance(ior: f32) -> f32 {
    let amplitude = (ior - 1.0) / (ior + 1.0);
    return amplitude * amplitude;
}

/// Reflectance at an angle, given `f0` straight on (Schlick, "An Inexpensive BRDF Model for Physically-based Rendering", 1994).
fn fresnel_schlick(f0: vec3f, cosine: f32) -> vec3f {
    let x = 1.0 - saturate(cosine);
    return mix(f0, vec3f(1.0), x * x * x * x * x);
}

/// The density of microfacets at this cosine from the normal (Trowbridge and Reitz, 1975; Walter et al., 2007). Roughness is above 0.
fn distribution_ggx(n_dot_h: f32, roughness: f32) -> f32 {
    let alpha = roughness * roughness;
    let cosine = saturate(n_dot_h);
    let ratio = alpha / ((1.0 - cosine) * (1.0 + cosine) + cosine * cosine * alpha * alpha);
    return select(0.0, ratio * ratio / PI, n_dot_h > 0.0);
}

/// Smith's height-correlated masking and shadowing, divided by 4 (n·l) (n·v)
/// (Heitz, "Understanding the Masking-Shadowing Function in Microfacet-Based BRDFs", 2014).
fn visibility_smith(n_dot_l: f32, n_dot_v: f32, roughness: f32) -> f32 {
    let alpha = roughness * roughness;
    let cosines = saturate(vec2f(n_dot_l, n_dot_v));
    return 0.5 / max(dot(cosines.yx, sqrt(mix(cosines * cosines, vec2f(1.0), alpha * alpha))), 1e-10);
}

/// The share of the light from one direction that leaves in another, per steradian.
fn brdf(material: Material, normal: vec3f, to_eye: vec3f, to_light: vec3f) -> vec3f {
    let halfway = normalize_or_zero(to_eye + to_light);
    let roughness = clamp(material.roughness, MIN_ROUGHNESS, 1.0);
    let facets = distribution_ggx(dot(normal, halfway), roughness);
    let specular = facets * visibility_smith(dot(normal, to_light), abs(dot(normal, to_eye)), roughness);
    let cosine = dot(to_eye, halfway);
    let dielectric = mix(material.base_color / PI, vec3f(specular), fresnel_schlick(DIELECTRIC, cosine));
    return mix(dielectric, specular * fresnel_schlick(material.base_color, cosine), material.metallic);
}

/// The luminance that one light gives a surface. Add it up over the lights, each times its shadow.
fn direct(material: Material, normal: vec3f, to_eye: vec3f, light: Light) -> vec3f {
    return brdf(material, normal, to_eye, light.direction) * light.illuminance * saturate(dot(normal, light.direction));
}

/// The scale and bias on `f0` that give a surface's whole specular reflectance, without a look-up table
/// (the fit in Karis, "Physically Based Shading on Mobile", 2014).
fn environment_brdf(n_dot_v: f32, roughness: f32) -> vec2f {
    let gloss = 1.0 - roughness;
    let grazing = gloss * min(gloss * gloss, exp2(-9.28 * saturate(n_dot_v))) + 0.0425 - 0.0275 * roughness;
    return vec2f(1.04 - 0.572 * roughness - 1.04 * grazing, 0.022 * roughness - 0.04 + 1.04 * grazing);
}

/// The luminance that the surroundings give a surface, by the split sum (Karis, "Real Shading in Unreal Engine 4", 2013).
/// `diffuse` is their cosine-weighted mean about the normal, and `specular` their mean about the reflection, blurred for the roughness.
fn ambient(material: Material, normal: vec3f, to_eye: vec3f, diffuse: vec3f, specular: vec3f) -> vec3f {
    let fit = environment_brdf(dot(normal, to_eye), material.roughness);
    let dielectric = mix(material.base_color * diffuse, specular, saturate(DIELECTRIC * fit.x + fit.y));
    return mix(dielectric, specular * saturate(material.base_color * fit.x + fit.y), material.metallic);
}

/// The light of a bulb. `offset` runs from the surface to the bulb, and `intensity` is in candela.
/// It fades smoothly to nothing at `range`; a range of 0 has no end.
fn point_light(offset: vec3f, intensity: vec3f, range: f32) -> Light {
    let squared = max(dot(offset, offset), 1e-8);
    let reach = select(0.0, min(squared / max(range * range, 1e-8), 1.0), range > 0.0);
    return Light(normalize_or_zero(offset), intensity * (1.0 - reach * reach) / squared);
}

/// Narrows a `point_light` to a cone that shines along `axis`. It is full within the angle `inner` of the axis, and dark beyond `outer`.
fn spot_light(light: Light, axis: vec3f, inner: f32, outer: f32) -> Light {
    let share = saturate((dot(axis, -light.direction) - cos(outer)) / max(cos(inner) - cos(outer), 1e-3));
    return Light(light.direction, light.illuminance * share * share);
}

/// Bends a normal by a texel, from 0 to 1, of a tangent-space normal map. `tangent.w` is the sign of the bitangent, as in glTF.
fn normal_map(normal: vec3f, tangent: vec4f, texel: vec3f) -> vec3f {
    return normalize(mat3x3f(tangent.xyz, tangent.w * cross(normal, tangent.xyz), normal) * (2.0 * texel - 1.0));
}

// The reflectance at an index of refraction of 1.5.
const DIELECTRIC = vec3f(0.04);

// ---- stdlib::math
// Scalars, angles and directions.

/// Half a turn, in radians.
const PI = 3.14159265358979323846;

/// As `normalize`, but gives zero for a vector that is too short to have a direction (under 1e-18).
fn normalize_or_zero(v: vec3f) -> vec3f {
    let squared = dot(v, v);
    return select(vec3f(), v * inverseSqrt(max(squared, 1e-36)), squared > 1e-36);
}
