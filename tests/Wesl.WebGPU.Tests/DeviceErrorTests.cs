namespace Wesl.WebGPU.Tests;

/// <summary>wgpu-native is not at hand, so naga's messages are written here in the layout of its codespan renderer.</summary>
public class DeviceErrorTests
{
    private const string Wgsl = "// é\nfn main() {\n\t/*😀é*/ let x: u32 = 1.5;\n\treturn x;\n}\n";

    [Fact]
    public void Tint_counts_columns_in_bytes_and_may_add_notes()
    {
        var error = Assert.Single(Read("""
            Error while parsing WGSL: :3:26 error: no matching overload

            1 candidate:
                /*😀é*/ let x: u32 = 1.5;
                                     ^^^

            :2:4 note: in this function
            fn main() {
               ^^^^

             - While calling [Device].CreateShaderModule([ShaderModuleDescriptor "main"]).
            """));

        Assert.Equal(("device_shader", "no matching overload", "1.5"), (error.Code, error.Message, Text(error.Location)));
        Assert.Equal([("1 candidate:", null), ("in this function", "main")], error.Notes.Select(n => (n.Message, Text(n.Location))));
    }

    [Fact]
    public void Naga_counts_columns_in_code_points()
    {
        var error = Assert.Single(Read("""
            Validation Error

            Caused by:
                In wgpuDeviceCreateShaderModule

            Shader 'main' parsing error: the type of `x` is expected to be `u32`
              ┌─ wgsl:3:13
              │
            3 │     /*😀é*/ let x: u32 = 1.5;
              │                 ^ definition of `x`
              │
              = try a conversion
            """));

        Assert.Equal(("the type of `x` is expected to be `u32`", "x"), (error.Message, Text(error.Location)));
        Assert.Equal(["definition of `x`", "try a conversion"], error.Notes.Select(n => n.Message));
    }

    [Fact]
    public void A_naga_validation_error_points_inside_the_function()
    {
        var error = Assert.Single(Read("""
            Shader validation error: Function [0] 'main' is invalid
              ┌─ package::main:2:1
              │
            2 │ ╭ fn main() {
            3 │ │     /*😀é*/ let x: u32 = 1.5;
            4 │ │     return x;
              │ │            ^ naga::Expression [1]
              │ ╰─────────────^ naga::Function [0]
              │
              = The `return` value does not match the function return value
            """));

        Assert.Equal((4, "x"), (error.Location!.Line, Text(error.Location)));
        Assert.Contains(error.Notes, note => note.Message.StartsWith("The `return` value", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Binding doesn't exist.\n - While validating", "Binding doesn't exist.")]
    [InlineData(":99:1 error: beyond the end", "beyond the end")]
    [InlineData("", "the device gave no reason")]
    public void A_message_with_no_usable_place_is_kept(string message, string expected)
    {
        var error = Assert.Single(Read(message));

        Assert.Equal((expected, null), (error.Message, error.Location));
    }

    private static string? Text(SourceLocation? place) => place?.LineText.Substring(place.Column - 1, place.Length);

    private static List<Diagnostic> Read(string message) => new DeviceErrors(Wgsl, offset =>
    {
        var before = Wgsl[..offset].Split('\n');
        return new("a.wesl", before.Length, before[^1].Length + 1, 1, Wgsl.Split('\n')[before.Length - 1]);
    }).Read(message, "device_validation", null);
}
