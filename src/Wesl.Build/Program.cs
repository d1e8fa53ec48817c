using System.Runtime;
using System.Text;
using Wesl.Build;
using Wesl.Projects;

if (args is not [var requestFile])
{
    Console.Error.WriteLine("Wesl.Build.targets runs this program. To link shaders yourself, use the wesl tool.");
    return 2;
}

// The runtime notes which methods a run needs, and in the next run prepares them on another core.
ProfileOptimization.SetProfileRoot(Path.GetDirectoryName(Path.GetFullPath(requestFile))!);
ProfileOptimization.StartProfile("startup.profile");

var diagnostics = ShaderBuild.Run(BuildRequest.Read(requestFile, Environment.CurrentDirectory));
using var log = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false));
foreach (var diagnostic in diagnostics)
    log.WriteLine(DiagnosticReport.ToMSBuild(diagnostic));
return ShaderBuild.HasErrors(diagnostics) ? 1 : 0;
