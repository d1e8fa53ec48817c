namespace Wesl.Testing.Tests;

public class CompileTests
{
    private const string Vertex = "struct V { @builtin(position) p: vec4f, @location(0) a: f32 }\n@vertex fn vs() -> V { return V(); }\n";

    [DeviceTheory]
    [InlineData("fn unused() -> f32 { return 1; }")]
    [InlineData("enable f16; @fragment fn fs(@location(1) x: f16) -> @location(0) vec3h { return vec3h(x); }")]
    [InlineData("override n: u32; @compute @workgroup_size(n) fn main() {}")]
    [InlineData(Vertex)]
    [InlineData(Vertex + "@fragment fn a(v: V) {} " +
        "@fragment fn b(@location(3) @interpolate(flat) i: i32) -> @location(1) i32 { return i; }")]
    public void Valid_shaders_compile(string source) => Assert.Null(Record.Exception(() => Gpu.Compile(Link(source))));

    [DeviceTheory]
    [InlineData("\nfn unused() -> f32 { return true; }", "device_shader", 2)]
    [InlineData("enable f16;\nfn unused() -> f16 { return 1f; }", "device_shader", 2)]
    [InlineData("\n\n@compute @workgroup_size(256, 256) fn main() {}", "device_validation", 3)]
    [InlineData(Vertex + "@fragment fn fs(@location(1) b: f32) {}", "device_validation", 3)]
    [InlineData("override n = 0;\n@compute @workgroup_size(1) fn main() {\n_ = 1 / n; }", "device_shader", 3)]
    [InlineData("\n@group(9) @binding(0) var<uniform> u: f32; @compute @workgroup_size(1) fn main() { _ = u; }", "device_validation", 2)]
    [InlineData("\n@group(2000000000) @binding(0) var<uniform> u: f32; @fragment fn main() { _ = u; }", "device_validation", 2)]
    public void Faults_have_a_place(string source, string code, int line)
    {
        var error = Assert.Throws<WeslException>(() => Gpu.Compile(Link(source))).Diagnostics[0];

        Assert.True((code, line) == (error.Code, error.Location?.Line), error.ToString());
    }

    [Fact]
    public Task One_line_snapshots_a_link() =>
        Link("@group(0) @binding(auto) var<uniform> u: f32;\n@fragment fn fs() -> @location(auto) f32 { return u; }\n").Verify();
}
