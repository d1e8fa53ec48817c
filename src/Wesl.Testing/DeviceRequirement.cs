using Wesl.WebGPU;

namespace Wesl.Testing;

/// <summary>Decides, for any test framework, whether tests that need a device may be skipped.</summary>
public static class DeviceRequirement
{
    /// <summary>
    /// Why to skip, and how to get a device; or null to run. It is null when the device's files are there, even if they are broken,
    /// and always when <c>WESL_REQUIRE_DEVICE</c> is <c>1</c>, so that a build server cannot pass by skipping.
    /// </summary>
    public static string? SkipReason => Environment.GetEnvironmentVariable("WESL_REQUIRE_DEVICE") == "1" || DawnInstaller.IsInstalled()
        ? null
        : $"There is no WebGPU device in '{DawnInstaller.DefaultFolder}'. Run 'wesl device install' to get one.";
}
