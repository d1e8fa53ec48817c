namespace Wesl.Build;

/// <summary>The codes of diagnostics that only the MSBuild integration gives.</summary>
internal static class BuildCodes
{
    /// <summary>Two roots, or a root and the embedded modules, would get C# classes of one name.</summary>
    public const string DuplicateClass = "duplicate_class";

    /// <summary>A shader library imports a folder or an npm package, which its NuGet package cannot bring along.</summary>
    public const string UnpackableDependency = "unpackable_dependency";
}
