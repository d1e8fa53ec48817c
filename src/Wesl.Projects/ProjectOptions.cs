using System.Collections.ObjectModel;

namespace Wesl.Projects;

/// <summary>Where a <see cref="ShaderProject"/> finds modules, beside what its <c>wesl.toml</c> says.</summary>
public sealed record ProjectOptions
{
    /// <summary>
    /// The folder that <c>package::</c> means. Null takes the <c>root</c> of the nearest <c>wesl.toml</c>
    /// if the opened path is in it, and otherwise the opened path's folder.
    /// </summary>
    public string? Root { get; init; }

    /// <summary>The folders of more packages, by name. Every package may import them, and a file inside one belongs to it.</summary>
    public IReadOnlyDictionary<string, string> Packages { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// Hold to the WESL specification: <c>wesl.toml</c> must give its edition and dependencies,
    /// and <see cref="ShaderProject.Options"/> is strict.
    /// </summary>
    public bool Strict { get; init; }
}
