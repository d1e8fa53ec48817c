using Wesl.Modules;
using Wesl.Projects.Files;

namespace Wesl.Projects.Building;

/// <summary>Tells the files that are linked from those that are only imported.</summary>
internal static class RootFiles
{
    public static List<string> Select(ShaderProject project, IReadOnlyCollection<string> files, Glob[]? patterns)
    {
        if (patterns is not null)
        {
            var folder = project.Layout.Manifest!.Folder;
            return [.. files.Where(file => Array.Exists(patterns, glob => glob.Includes(Paths.Relative(folder, file))))];
        }
        var isRoot = Parallels.Map([.. files], file => IsRoot(project, project.Modules.PathOf(file)));
        return [.. files.Where((_, i) => isRoot[i])];
    }

    /// <summary>Whether a module declares or re-exports an entry point, under any conditions.</summary>
    private static bool IsRoot(ShaderProject project, string path)
    {
        // A broken file may be a root, and linking it is what reports its errors.
        if (project.Linker.Parse(path) is not { } root)
            return true;
        if (Array.Exists(root.Declarations, declaration => declaration.Has(Traits.EntryPoint) && !declaration.Has(Traits.Test)))
            return true;

        var pending = new Stack<(string Module, Import Import)>(root.Imports.Where(IsReExport).Select(import => (path, import)));
        var followed = new HashSet<Import>();
        while (pending.TryPop(out var next))
        {
            if (!followed.Add(next.Import) || Target(project, next.Module, next.Import.Path) is not { } target)
                continue;
            var item = project.Linker.Parse(target)?.ItemsByName.GetValueOrDefault(next.Import.Path.Name);
            // So may a file whose re-export leads nowhere.
            if (item is null)
                return true;
            for (; item is not null; item = item.Namesake)
            {
                if (item is Declaration declaration && declaration.Has(Traits.EntryPoint))
                    return true;
                if (item is Import import && IsReExport(import))
                    pending.Push((target, import));
            }
        }
        return false;
    }

    private static bool IsReExport(Import import) => import.Visibility == Visibility.Public;

    /// <summary>The module that an import in <paramref name="from"/> takes its name from.</summary>
    private static string? Target(ShaderProject project, string from, WrittenPath path)
    {
        var here = ModulePath.Segments(from);
        if (path.IsAnchored)
            return ModulePath.Join(string.Join("::", here[..(path.FromPackage ? 1 : Math.Max(1, here.Length - path.Supers))]),
                path.Qualifier);
        var (name, rest) = ModulePath.SplitFirst(path.Qualifier);
        return name.Length > 0 && project.Modules.ResolvePackage(here[0], name) is { } package ? ModulePath.Join(package, rest) : null;
    }
}
