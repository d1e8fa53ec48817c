using System.Diagnostics;
using System.Globalization;

namespace Wesl.Benchmarks;

/// <summary>Runs other programs, and this one afresh.</summary>
internal static class Processes
{
    public static string[] Self => [Environment.ProcessPath!];

    public static string Output(params string[] command)
    {
        var (status, output, error) = Run(command);
        return status == 0 ? output : throw new InvalidOperationException($"{command[0]} ended with {status}: {error}");
    }

    public static (int Status, string Output, string Error) Run(params string[] command)
    {
        using var process = Process.Start(
            new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, error.Result);
    }

    /// <summary>Runs a command under GNU time, which reports its peak resident memory.</summary>
    public static (int Status, string Output, double Megabytes) Measured(params string[] command)
    {
        var (status, output, error) = Run(["/usr/bin/time", "-f", "%M", .. command]);
        return (status, output, double.Parse(error.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture) / 1024);
    }
}
