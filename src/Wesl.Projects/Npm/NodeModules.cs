using Wesl.Projects.Files;

namespace Wesl.Projects.Npm;

/// <summary>Finds installed packages where Node would.</summary>
internal static class NodeModules
{
    public const string FolderName = "node_modules";

    public static bool IsPackageName(string name) => name.Split('/') switch
    {
        [var plain] => IsPart(plain),
        [['@', .. var scope], var scoped] => IsPart(scope) && IsPart(scoped),
        _ => false,
    };

    /// <summary>The <c>node_modules</c> folders that code in <paramref name="folder"/> can use, nearest first.</summary>
    public static IEnumerable<string> SearchPath(string folder) =>
        Paths.Upwards(folder).Where(above => Path.GetFileName(above) != FolderName).Select(above => Path.Join(above, FolderName));

    public static string? Find(Disk disk, string folder, string name) =>
        SearchPath(folder).Select(modules => Paths.Full(name, modules)).FirstOrDefault(disk.IsFolder);

    /// <summary>The names of the packages in the nearest <c>node_modules</c>.</summary>
    public static IEnumerable<string> Installed(Disk disk, string folder) =>
        SearchPath(folder).FirstOrDefault(disk.IsFolder) is not { } modules ? [] : disk.List(modules)
            .SelectMany(name => name.StartsWith('@') ? disk.List(Path.Join(modules, name)).Select(inner => $"{name}/{inner}") : [name])
            .Where(IsPackageName)
            .Order(StringComparer.Ordinal);

    private static bool IsPart(string part) =>
        part is not ("" or ['.', ..]) && part.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or '.' or '~');
}
