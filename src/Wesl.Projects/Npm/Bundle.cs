using Wesl.Projects.Files;
using Wesl.Projects.Manifests;

namespace Wesl.Projects.Npm;

/// <summary>The content of a <c>weslBundle.js</c>.</summary>
/// <param name="Name">What its shaders call their package.</param>
/// <param name="Modules">Sources by file name, such as <c>math/noise.wesl</c>.</param>
/// <param name="Dependencies">The npm packages that it imports.</param>
internal sealed record Bundle(string? Name, Dictionary<string, string> Modules, string[] Dependencies)
{
    /// <summary>Reads a bundle as data. Any fault in it is a <see cref="WeslException"/>.</summary>
    public static Bundle Parse(ModuleSource source)
    {
        var lexer = new ScriptLexer(source);
        var reader = new ScriptReader(lexer);
        var export = reader.ReadExport();
        if (export?.Content is not List<ScriptMember> fields)
            throw lexer.Error("a bundle must export an object, 'weslBundle'", export?.Start.Offset ?? 0);

        if (Find("edition") is { } edition && !Manifest.Editions.Contains(Text(edition, "edition")))
            throw Error(edition, $"'edition' is \"{edition.Value.Content}\", but must be one of: {string.Join(", ", Manifest.Editions)}");
        var table = Find("modules") ?? throw lexer.Error("this bundle has no 'modules' field", export.Start.Offset);
        var modules = new Dictionary<string, string>();
        foreach (var module in table.Value.Content as List<ScriptMember> ?? throw Error(table, "'modules' must be an object"))
        {
            var key = module.Key.Text;
            var file = FileName(key)
                ?? throw Error(module, $"the key \"{key}\" in 'modules' leads out of the package", ProjectCodes.OutsidePackage);
            modules[file] = Text(module, $"modules.{key}");
        }
        var packages = reader.Imports.Select(import => string.Join('/', import.Split('/').Take(import.StartsWith('@') ? 2 : 1)));
        var name = Find("name") is { } named ? Text(named, "name") : null;
        return new(name, modules, [.. packages.Where(NodeModules.IsPackageName).Distinct()]);

        ScriptMember? Find(string key) => fields.FindLast(field => field.Key.Text == key);

        string Text(ScriptMember member, string field) =>
            member.Value.Content as string ?? throw Error(member, $"'{field}' must be a string");

        WeslException Error(ScriptMember member, string message, string code = ProjectCodes.InvalidBundle) =>
            lexer.Error(message, member.Key.Offset, member.Key.Length, code);
    }

    private static string? FileName(string key)
    {
        var parts = key.Split('/', '\\');
        if (key is ['/' or '\\', ..] or [_, ':', ..] || parts.Contains(".."))
            return null;
        var name = string.Join('/', parts.Where(part => part is not ("" or ".")));
        return Paths.IsShader(name) ? name : name + ".wesl";
    }
}
