using System.Text.Json;
using Wesl.Projects.Files;

namespace Wesl.Projects.Npm;

/// <summary>What shaders need from a <c>package.json</c>.</summary>
internal sealed class PackageJson
{
    public const string FileName = "package.json";

    private static readonly string[] DependencyFields = ["dependencies", "peerDependencies", "optionalDependencies", "devDependencies"];

    private readonly List<(string Subpath, string Target)> _exports = [];

    private PackageJson(JsonElement top)
    {
        Name = StringAt(top, "name");
        foreach (var field in DependencyFields)
        {
            if (top.TryGetProperty(field, out var table) && table.ValueKind == JsonValueKind.Object)
                Dependencies.AddRange(table.EnumerateObject().Select(entry => entry.Name).Where(NodeModules.IsPackageName));
        }
        if (top.TryGetProperty("exports", out var exports))
            AddExports(".", exports);
        else if ((StringAt(top, "module") ?? StringAt(top, "main")) is { } main)
            _exports.Add((".", main));
    }

    public string? Name { get; }

    public List<string> Dependencies { get; } = [];

    public bool ExportsBundle => _exports.Exists(export => BundleStore.IsBundleName(export.Target));

    public static PackageJson? Load(Disk disk, string folder)
    {
        var file = Path.Join(folder, FileName);
        if (!disk.IsFile(file))
            return null;
        var source = disk.ReadManifest(file);
        try
        {
            using var document = JsonDocument.Parse(source.Text);
            return document.RootElement.ValueKind == JsonValueKind.Object
                ? new(document.RootElement)
                : throw ProjectCodes.Error(ProjectCodes.InvalidManifest, "a package.json must hold an object", TextFile.Locate(source, 0));
        }
        // A string with half a surrogate pair is refused only when it is read.
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or ArgumentException)
        {
            var syntax = exception as JsonException;
            var line = (int)(syntax?.LineNumber ?? 0);
            throw ProjectCodes.Error(ProjectCodes.InvalidManifest, $"invalid JSON: {exception.Message.Split(" LineNumber:")[0]}",
                new(source.FileName!, line + 1, (int)(syntax?.BytePositionInLine ?? 0) + 1, 1,
                    source.Text.Split('\n')[line].TrimEnd('\r')));
        }
    }

    /// <summary>The files that importing a subpath such as <c>.</c> or <c>./math/noise</c> may mean, best first.</summary>
    public IEnumerable<string> TargetsOf(string subpath)
    {
        // An exact subpath comes first, since -1 is the greatest unsigned number, and then the longest prefix.
        foreach (var (pattern, target) in _exports.OrderByDescending(export => (uint)export.Subpath.IndexOf('*')))
        {
            if (pattern == subpath)
                yield return target;
            else if (pattern.Split('*') is [var before, var after] && subpath.Length >= pattern.Length
                && subpath.StartsWith(before, StringComparison.Ordinal) && subpath.EndsWith(after, StringComparison.Ordinal))
                yield return target.Replace("*", subpath[before.Length..^after.Length], StringComparison.Ordinal);
        }
    }

    private static string? StringAt(JsonElement table, string name) =>
        table.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.String ? value.GetString() : null;

    private void AddExports(string subpath, JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.String:
                _exports.Add((subpath, value.GetString()!));
                break;
            case JsonValueKind.Array:
                foreach (var choice in value.EnumerateArray())
                    AddExports(subpath, choice);
                break;
            case JsonValueKind.Object:
                foreach (var entry in value.EnumerateObject().Where(entry => entry.Name != "types"))
                    AddExports(entry.Name.StartsWith('.') ? entry.Name : subpath, entry.Value);
                break;
        }
    }
}
