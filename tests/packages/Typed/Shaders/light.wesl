struct Light {
    id: u32,
    color: vec3f,
    basis: mat3x3f,
    taps: array<vec3f, constants::COUNT>,
    power: f32,
}
