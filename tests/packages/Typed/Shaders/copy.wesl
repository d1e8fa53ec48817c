import package::light::Light;

@group(0) @binding(auto) var<uniform> source: Light;
@group(0) @binding(auto) var<storage, read_write> copy: Light;

// Member by member, so that a wrong offset cannot go unseen.
@compute @workgroup_size(1)
fn main() {
    copy.id = source.id;
    copy.color = source.color;
    copy.basis = source.basis;
    copy.taps = source.taps;
    @if(DOUBLE) copy.power = source.power * 2.0;
}
