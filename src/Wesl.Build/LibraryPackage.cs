using System.Xml.Linq;

namespace Wesl.Build;

/// <summary>
/// Lays out what a shader library's NuGet package holds beside its assembly: the shaders, and a props file that names them.
/// </summary>
internal static class LibraryPackage
{
    public static void LayOut(WorkFolder work, string name, EmbeddedModules modules)
    {
        foreach (var (path, module) in modules.Modules.Where(entry => entry.Module.File is not null))
        {
            if (EmbeddedModules.PackageOf(path) is var package && package != name)
            {
                throw new WeslException(new Diagnostic(DiagnosticSeverity.Error, BuildCodes.UnpackableDependency,
                    $"the shader library '{name}' imports '{path}', which its users would not have")
                {
                    Fix = $"make '{package}' a shader library too and refer to it, or copy its modules in",
                });
            }
            work.Add($"package/wesl/{modules.NameInPackage(module.File!)}", module.Source.Text);
        }

        var item = new XElement("WeslPackage",
            new XAttribute("Include", name),
            new XAttribute("Path", "$(MSBuildThisFileDirectory)../wesl"),
            new XAttribute("Provider", modules.Provider.Replace("@", "%40", StringComparison.Ordinal)));
        work.Add("package/library.props", new XElement("Project", new XElement("ItemGroup", item)) + "\n");
        work.Add("provider.txt", modules.Provider + "\n");
    }
}
