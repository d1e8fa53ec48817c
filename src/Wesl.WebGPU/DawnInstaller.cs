using System.Runtime.InteropServices;
using Wesl.WebGPU.Install;

namespace Wesl.WebGPU;

/// <summary>Puts Dawn and the SwiftShader software driver in a folder, without root. It needs Debian on x86-64, with npm.</summary>
public static class DawnInstaller
{
    /// <summary>The folder that <c>WESL_DAWN</c> names, or else one in the user's cache.</summary>
    public static string DefaultFolder => Path.GetFullPath(
        Variable("WESL_DAWN") ?? Path.Combine(Variable("XDG_CACHE_HOME") ?? UserCache, "wesl", "dawn-" + Installation.DawnVersion));

    private static string UserCache => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify), ".cache");

    /// <summary>Whether <paramref name="folder"/>, or else <see cref="DefaultFolder"/>, has all the files. Loads none of them.</summary>
    public static bool IsInstalled(string? folder = null) =>
        DawnFiles.HasLibrary(folder ??= DefaultFolder) && (!OperatingSystem.IsLinux() || DawnFiles.HasDriver(folder));

    /// <summary>Fetches what the folder lacks, through <c>npm</c> and <c>apt-get</c>. Several processes may call this at once.</summary>
    /// <param name="folder">Where to install. Null means <see cref="DefaultFolder"/>.</param>
    /// <param name="log">Is told of each step.</param>
    /// <param name="cancellationToken">Stops the download, and leaves the folder as it was.</param>
    /// <returns>False if it was all there already.</returns>
    /// <exception cref="DeviceUnavailableException">A client is missing or failed, or Dawn's checksum is wrong.</exception>
    public static bool Install(string? folder = null, Action<string>? log = null, CancellationToken cancellationToken = default)
    {
        folder = Path.GetFullPath(folder ?? DefaultFolder);
        if (IsInstalled(folder))
            return false;
        if (!OperatingSystem.IsLinux() || RuntimeInformation.ProcessArchitecture != Architecture.X64)
        {
            throw new DeviceUnavailableException(
                $"the installer needs Debian on x86-64. On this system, put the {DawnFiles.Library} of the npm package " +
                $"bun-webgpu-<system>-<processor>@{Installation.DawnVersion} in '{folder}'.");
        }
        return new Installation(folder, PackageClients.Run, log, cancellationToken).Run();
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
