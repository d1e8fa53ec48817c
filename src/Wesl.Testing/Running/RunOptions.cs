namespace Wesl.Testing;

/// <summary>The inputs that computing and drawing have in common.</summary>
public abstract class RunOptions
{
    private protected RunOptions()
    {
    }

    /// <summary>
    /// What the shader's bindings hold, by name or full path. A texture takes a <see cref="TestImage"/>, and a sampler a
    /// <see cref="TestSampler"/>. A buffer, or a place in one such as <c>lights[2].color</c>, takes its numbers in order and without
    /// padding, as numbers, <c>System.Numerics</c> values, tuples and lists; or a <c>byte[]</c> that is already laid out.
    /// Samplers and <c>read_write</c> buffers may be left out. What is not written is zero.
    /// </summary>
    public Dictionary<string, object> Resources { get; init; } = [];

    /// <summary>Values for overrides, by name or full path. True is 1.</summary>
    public Dictionary<string, double> Overrides { get; init; } = [];

    /// <summary>Accept resources, attributes and overrides that the shader does not have, so that one set serves every variant.</summary>
    public bool IgnoreUnused { get; set; }

    /// <summary>How long the device may take. By default, <see cref="TestDevice.Timeout"/>.</summary>
    public TimeSpan? Timeout { get; set; }
}

/// <summary>How to run a compute entry point.</summary>
public sealed class ComputeOptions : RunOptions
{
    /// <summary>It may be left out if the shader has one compute entry point.</summary>
    public string? EntryPoint { get; set; }

    /// <summary>How many workgroups to dispatch. One by default.</summary>
    public (int X, int Y, int Z) Workgroups { get; set; } = (1, 1, 1);
}

/// <summary>
/// How to draw. A shader with no vertex entry point is drawn over the whole target, and may take a <c>vec2f</c> at location 0
/// that runs from (0, 0) at the top left to (1, 1).
/// </summary>
public sealed class DrawOptions : RunOptions
{
    /// <summary>It may be left out if the shader has one vertex entry point, or none.</summary>
    public string? Vertex { get; set; }

    /// <summary>It may be left out if the shader has one fragment entry point, or none.</summary>
    public string? Fragment { get; set; }

    /// <summary>In pixels. 256 by default.</summary>
    public int Width { get; set; } = 256;

    /// <summary>In pixels. 256 by default.</summary>
    public int Height { get; set; } = 256;

    /// <summary>
    /// The values of each vertex input, by name or full path: one for each vertex or instance, in a list. A matrix is given whole.
    /// They are converted to the input's format and interleaved as reflection says.
    /// </summary>
    public Dictionary<string, object> Attributes { get; init; } = [];

    /// <summary>The index buffer, if any.</summary>
    public IReadOnlyList<int>? Indices { get; set; }

    /// <summary>How many vertices or indices to draw. By default all that were given, or 3 if none were.</summary>
    public int? VertexCount { get; set; }

    /// <summary>How many instances to draw. By default all that were given, or 1 if none were.</summary>
    public int? InstanceCount { get; set; }

    /// <summary>A list of triangles by default.</summary>
    public PrimitiveTopology Topology { get; set; } = PrimitiveTopology.TriangleList;

    /// <summary>None by default. Front faces are counter-clockwise.</summary>
    public CullMode Cull { get; set; }

    /// <summary>
    /// The targets by location; a <see cref="TextureFormat"/> converts to one. An output that has none here gets
    /// <see cref="TextureFormat.Rgba8Unorm"/> if it is four floats, and otherwise 32 bits a channel of its own kind.
    /// </summary>
    public IReadOnlyList<ColorTarget> Targets { get; set; } = [];

    /// <summary>
    /// The colour that the first target starts with; opaque black by default. Other targets, and integer ones, start at zero.
    /// </summary>
    public System.Numerics.Vector4 Clear { get; set; } = new(0, 0, 0, 1);

    /// <summary>
    /// Use a depth buffer, where nearer fragments win. A shader with no colour output, or with <c>frag_depth</c>, always has one.
    /// </summary>
    public bool Depth { get; set; }

    /// <summary>Draw with four samples for each pixel. The depth buffer cannot then be read.</summary>
    public bool Multisample { get; set; }
}

/// <summary>A sampler. One that is left out is linear where the shader's textures allow, and clamps to the edge.</summary>
/// <param name="Filter">How to magnify and minify.</param>
/// <param name="Address">What lies outside 0..1.</param>
/// <param name="Compare">The test of a <c>sampler_comparison</c>.</param>
public sealed record TestSampler(
    FilterMode Filter = FilterMode.Linear,
    AddressMode Address = AddressMode.ClampToEdge,
    CompareFunction Compare = CompareFunction.LessEqual);
