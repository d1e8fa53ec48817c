namespace Wesl.Projects.Manifests;

/// <summary>The names by which shaders import packages.</summary>
internal static class PackageNames
{
    public const string Application = Modules.ModulePath.Application;

    /// <summary>The name of a published package in shader code, as the WESL specification derives it.</summary>
    public static string Sanitize(string published) =>
        published.Replace("@", "", StringComparison.Ordinal).Replace("/", "__", StringComparison.Ordinal).Replace('-', '_');

    public static bool IsValid(string name) =>
        name is not ("" or "_" or Application or "super")
        && !char.IsAsciiDigit(name[0])
        && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_' || (!char.IsAscii(c) && !char.IsWhiteSpace(c)));
}
