using System.ComponentModel;
using System.Diagnostics;

namespace Wesl.WebGPU.Install;

/// <summary>Runs a program in a folder. Gives null if it succeeded, else the end of what it printed.</summary>
internal delegate string? RunProgram(string program, string[] arguments, string folder, CancellationToken cancellationToken);

/// <summary>Runs <c>npm</c>, <c>apt-get</c> and <c>dpkg-deb</c> as the user has them set up, with their mirrors and proxies.</summary>
internal static class PackageClients
{
    public static string? Run(string program, string[] arguments, string folder, CancellationToken cancellationToken)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Start(start);
        process.StandardInput.Close();
        using var stop = cancellationToken.Register(() => process.Kill(entireProcessTree: true));
        var output = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        cancellationToken.ThrowIfCancellationRequested();
        return process.ExitCode == 0 ? null : string.Join('\n', (output.Result + errors).Trim().Split('\n').TakeLast(8));
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception e)
        {
            throw new DeviceUnavailableException($"installing the device needs '{start.FileName}', which is not on the PATH.", e);
        }
    }
}
