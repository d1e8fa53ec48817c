using System.CommandLine;
using Wesl.WebGPU;

namespace Wesl.Cli.Commands;

internal static class DeviceCommand
{
    public static Command Create(Terminal terminal)
    {
        var install =
            new Subcommand("install", "Put Dawn and a software driver in a per-user cache, or in the folder that WESL_DAWN names.",
            "wesl device install",
            "WESL_DAWN=/opt/dawn wesl device install");
        install.SetAction(_ => Guard(terminal, () => Install(terminal)));
        var command = new Subcommand("device", "Name the WebGPU adapter that 'test' and 'check --device' use.",
            "wesl device",
            "wesl device install") { install };
        command.SetAction(_ => Guard(terminal, () => Describe(terminal)));
        return command;
    }

    /// <summary>Runs work that needs a device, and turns the lack of one into its exit code.</summary>
    public static int Guard(Terminal terminal, Func<int> work)
    {
        try
        {
            return work();
        }
        catch (DeviceUnavailableException exception)
        {
            terminal.Report([exception.Diagnostic]);
            return ExitCode.NoDevice;
        }
    }

    private static int Describe(Terminal terminal)
    {
        using var device = DawnDevice.Open();
        terminal.Print($"""
            Adapter:  {device.Adapter}
            Driver:   {device.Adapter.Driver}
            Features: {string.Join(", ", device.Adapter.Features)}
            Dawn:     {DawnInstaller.DefaultFolder}

            """);
        return ExitCode.Success;
    }

    private static int Install(Terminal terminal)
    {
        var installed = DawnInstaller.Install(log: terminal.Say);
        // Files that do not give a device are no success.
        using var device = DawnDevice.Open();
        terminal.Say($"{(installed ? "Installed" : "Already installed")} in {DawnInstaller.DefaultFolder}: {device.Adapter}.");
        return ExitCode.Success;
    }
}
