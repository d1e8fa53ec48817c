using Wesl.Reflection;

namespace Wesl;

/// <summary>What <see cref="CSharpGenerator"/> calls its output. Characters that C# does not allow in a name are replaced.</summary>
public sealed record CSharpOptions
{
    /// <summary>The namespace, or null for the global one.</summary>
    public string? Namespace { get; init; }

    /// <summary>The static partial class that holds everything.</summary>
    public string ClassName { get; init; } = "Shader";

    /// <summary>Make the class <c>internal</c> rather than <c>public</c>.</summary>
    public bool Internal { get; init; }

    /// <summary>Give the class the linked WGSL, as the constant <c>Wgsl</c>.</summary>
    public bool IncludeWgsl { get; init; } = true;
}

/// <summary>Writes C# bindings for a shader. They need C# 12 and .NET 8, and no reference to this library.</summary>
public static class CSharpGenerator
{
    /// <summary>
    /// A C# file with a blittable struct for each host-shareable struct and vertex buffer, and constants for all that has a name.
    /// </summary>
    /// <exception cref="WeslException">The shader cannot be reflected.</exception>
    public static string Generate(LinkedShader shader, CSharpOptions? options = null) =>
        new BindingsClass(shader.Reflection, options ?? new()).Write(shader.Wgsl);
}
