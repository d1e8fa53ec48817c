namespace Wesl.Projects;

/// <summary>The codes of diagnostics about files, packages and builds.</summary>
internal static class ProjectCodes
{
    /// <summary>A file or folder named on the command line or in an option does not exist.</summary>
    public const string FileNotFound = "file_not_found";

    /// <summary>A file or folder cannot be read: no permission, a loop of symbolic links, or a fault of the disk.</summary>
    public const string UnreadableFile = "unreadable_file";

    /// <summary>A file is not text in UTF-8, or in UTF-16 with a byte-order mark.</summary>
    public const string BinaryFile = "binary_file";

    /// <summary>A file has too many bytes to be a source, and was not read.</summary>
    public const string FileTooLarge = "file_too_large";

    /// <summary>A symbolic link, a bundle key or a path in an installed package leads out of the package's folder.</summary>
    public const string OutsidePackage = "outside_package";

    /// <summary>A <c>wesl.toml</c> or <c>package.json</c> has bad syntax or a bad field.</summary>
    public const string InvalidManifest = "invalid_manifest";

    /// <summary>Warning: a <c>wesl.toml</c> has a field that nothing reads.</summary>
    public const string UnknownField = "unknown_field";

    /// <summary>A <c>weslBundle.js</c> is not plain data of the expected shape.</summary>
    public const string InvalidBundle = "invalid_bundle";

    /// <summary>Warning: no import can reach a file, such as a nested <c>package.wesl</c> or one that a <c>.wesl</c> file hides.</summary>
    public const string UnreachableFile = "unreachable_file";

    /// <summary>There is no shader to check, or no root to build.</summary>
    public const string NoShaders = "no_shaders";

    /// <summary>The variant asked for is not in <c>wesl.toml</c>.</summary>
    public const string UnknownVariant = "unknown_variant";

    /// <summary>An output would replace an input, another output, or a file that <c>wesl init</c> found in its way.</summary>
    public const string OutputConflict = "output_conflict";

    /// <summary>An output cannot be written: a full disk, a read-only folder, a closed pipe or a loop of symbolic links.</summary>
    public const string UnwritableOutput = "unwritable_output";

    public static WeslException Error(string code, string message, SourceLocation? location = null, string? fix = null) =>
        new(new Diagnostic(DiagnosticSeverity.Error, code, message, location) { Fix = fix });
}
