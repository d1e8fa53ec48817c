// Replacements for `studio::sun_share`.

import package::gallery::studio::{comparison, sun_map};
import stdlib::shadow;

fn hard(place: vec3f) -> f32 {
    return shadow::hard(sun_map, comparison, place);
}

fn pcf(place: vec3f) -> f32 {
    return shadow::pcf(sun_map, comparison, place, 3u);
}

fn pcss(place: vec3f) -> f32 {
    return shadow::pcss(sun_map, comparison, place, 0.09, 64u, 0.0);
}
