using System.CommandLine;
using Wesl.Projects;

namespace Wesl.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = Options.Folder("DIR", "Where to make it.");
        var command = new Subcommand("init", "Make a small working project.", "wesl init demo") { folder };
        command.SetAction(parsed =>
        {
            var where = parsed.GetRequiredValue(folder);
            foreach (var file in ShaderProject.Create(where))
                terminal.Say($"Wrote {Path.GetRelativePath(".", file)}");
            terminal.Say(where == "." ? "Next: wesl build" : "Next, in that folder: wesl build");
            return ExitCode.Success;
        });
        return command;
    }
}
