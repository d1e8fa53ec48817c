namespace Wesl.Projects;

/// <summary>What <see cref="ShaderProject.Build"/> links, and what it writes.</summary>
public sealed record BuildOptions
{
    /// <summary>
    /// The folder to write into. Null means <c>output</c> in <c>wesl.toml</c>, or else <c>dist</c> in the project's folder.
    /// </summary>
    public string? Output { get; init; }

    /// <summary>The variants to build. Empty means all of them.</summary>
    public IReadOnlyList<string> Variants { get; init; } = [];

    /// <summary>Changes each variant's options before it is linked.</summary>
    public Func<LinkOptions, LinkOptions>? Configure { get; init; }

    /// <summary>Write <c>NAME.json</c>, the reflection, beside each <c>NAME.wgsl</c>.</summary>
    public bool Reflection { get; init; }

    /// <summary>Write <c>NAME.wgsl.map</c>, a source map, beside each <c>NAME.wgsl</c>.</summary>
    public bool SourceMaps { get; init; }

    /// <summary>Where to write a dependency file for Make and Ninja, if anywhere.</summary>
    public string? DependencyFile { get; init; }

    /// <summary>Told after each link how many are done and how many there are. Calls come one at a time, from any thread.</summary>
    public Action<int, int>? Progress { get; init; }
}
