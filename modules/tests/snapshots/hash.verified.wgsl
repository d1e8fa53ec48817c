// Integer hashes and random numbers. They give the same bits on every device. None is cryptographic.

/// One step of the generator PCG-RXS-M-XS-32 from the state `x` (O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically
/// Good Algorithms for Random Number Generation", 2014). No two inputs have the same hash.
fn pcg(x: u32) -> u32 {
    return permute(advance(x));
}

/// Three hashes, each of all three inputs: pcg3d in Jarzynski and Olano, "Hash Functions for GPU Rendering", 2020.
fn pcg3(x: vec3u) -> vec3u {
    let stirred = stir3(x * LCG_MULTIPLIER + LCG_INCREMENT);
    return stir3(stirred ^ (stirred >> vec3u(16u)));
}

/// Four hashes, each of all four inputs: pcg4d in the same paper.
fn pcg4(x: vec4u) -> vec4u {
    let stirred = stir4(x * LCG_MULTIPLIER + LCG_INCREMENT);
    return stir4(stirred ^ (stirred >> vec4u(16u)));
}

/// Appleby's MurmurHash3_x86_32 of the four little-endian bytes of `x`. To hash several words, pass each result as the next seed.
fn murmur3(x: u32, seed: u32) -> u32 {
    let block = rotate_left(x * 0xcc9e2d51u, 15u) * 0x1b873593u;
    let absorbed = (rotate_left(seed ^ block, 13u) * 5u + 0xe6546b64u) ^ 4u;
    return xorshift(xorshift(xorshift(absorbed, 16u) * 0x85ebca6bu, 13u) * 0xc2b2ae35u, 16u);
}

/// The top 24 bits of a hash as a number that is at least 0 and less than 1.
fn to_unit(bits: u32) -> f32 {
    return f32(bits >> 8u) * 0x1p-24f;
}

/// `to_unit` of each component.
fn to_unit3(bits: vec3u) -> vec3f {
    return vec3f(bits >> vec3u(8u)) * 0x1p-24f;
}

/// The next random number, at least 0 and less than 1, of the generator behind `pcg`. Start each invocation's state at a hash of its id.
fn random(state: ptr<function, u32>) -> f32 {
    *state = advance(*state);
    return to_unit(permute(*state));
}

const LCG_MULTIPLIER = 1664525u;
const LCG_INCREMENT = 1013904223u;

fn advance(state: u32) -> u32 {
    return state * 747796405u + 2891336453u;
}

fn permute(state: u32) -> u32 {
    return xorshift(xorshift(state, 4u + (state >> 28u)) * 277803737u, 22u);
}

fn xorshift(x: u32, count: u32) -> u32 {
    return x ^ (x >> count);
}

fn rotate_left(x: u32, count: u32) -> u32 {
    return (x << count) | (x >> (32u - count));
}

fn stir3(v: vec3u) -> vec3u {
    let x = v.x + v.y * v.z;
    let y = v.y + v.z * x;
    return vec3u(x, y, v.z + x * y);
}

fn stir4(v: vec4u) -> vec4u {
    let x = v.x + v.y * v.w;
    let y = v.y + v.z * x;
    let z = v.z + x * y;
    return vec4u(x, y, z, v.w + y * z);
}
