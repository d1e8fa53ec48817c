using System.CommandLine;
using Wesl.Projects;

namespace Wesl.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = Options.Paths("Files and folders to check.");
        var command = new Subcommand("check", "Report every error in every module, reached or not.",
            "wesl check",
            "wesl check shaders/lighting --strict",
            "wesl check --diagnostics json 2> problems.json") { paths };
        var link = new LinkArguments(command);
        command.SetAction(parsed =>
        {
            var projects = ShaderProject.OpenAll(parsed.GetRequiredValue(paths), link.ProjectOptions(parsed));
            var configure = link.Configure(parsed);
            List<Diagnostic> found = [.. projects.SelectMany(project => project.Check(configure))];
            var status = terminal.Report(found);
            var modules = projects.Sum(project => project.FindModules().Count);
            terminal.Say($"Checked {Summary.Count(modules, "module")}: {Summary.Problems(found)}.");
            return status;
        });
        return command;
    }
}
