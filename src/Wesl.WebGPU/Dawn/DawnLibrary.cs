using System.Runtime.InteropServices;
using Wesl.WebGPU.Install;

namespace Wesl.WebGPU.Dawn;

/// <summary>Loads Dawn, once for the process, and points Vulkan at the software driver beside it.</summary>
internal static partial class DawnLibrary
{
    private const string DriverVariable = "VK_ICD_FILENAMES";

    private static readonly object Gate = new();
    private static nint s_handle;
    private static string? s_softwareDriverFolder;

    public static nint Load(string folder)
    {
        lock (Gate)
        {
            if (s_handle != 0)
                return s_handle;
            var loaded = Open(Path.Combine(folder, DawnFiles.Library));
            NativeLibrary.SetDllImportResolver(typeof(DawnLibrary).Assembly, (name, _, _) => name == Native.Library ? loaded : 0);
            var userChoseDriver = IsSet(DriverVariable) || IsSet("VK_DRIVER_FILES");
            if (OperatingSystem.IsLinux() && !userChoseDriver && DawnFiles.HasDriver(folder))
            {
                s_softwareDriverFolder = folder;
                UseDriverIn(folder);
            }
            return s_handle = loaded;
        }
    }

    /// <summary>
    /// Runs <paramref name="open"/> with a private copy of the software driver. All devices on one copy share its threads,
    /// and nothing can stop a shader that never ends, so a device opened on the same copy could wait behind it for ever.
    /// </summary>
    public static T WithFreshDriver<T>(Func<T> open)
    {
        lock (Gate)
        {
            if (s_softwareDriverFolder is null)
                return open();
            var copy = Directory.CreateTempSubdirectory("wesl-driver-");
            try
            {
                foreach (var file in (string[])[DawnFiles.Driver, DawnFiles.DriverManifest])
                    File.Copy(Path.Combine(s_softwareDriverFolder, file), Path.Combine(copy.FullName, file));
                UseDriverIn(copy.FullName);
                return open();
            }
            finally
            {
                UseDriverIn(s_softwareDriverFolder);
                copy.Delete(recursive: true);
            }
        }
    }

    /// <summary>Runs <paramref name="open"/> while no other thread changes the choice of driver.</summary>
    public static T WithDriver<T>(Func<T> open)
    {
        lock (Gate)
            return open();
    }

    private static nint Open(string path)
    {
        if (!File.Exists(path))
            throw new DeviceUnavailableException($"there is no WebGPU device: '{path}' does not exist. {DawnFiles.HowToInstall}");
        nint loaded;
        try
        {
            loaded = NativeLibrary.Load(path);
        }
        catch (Exception e) when (e is DllNotFoundException or BadImageFormatException)
        {
            var reason = e.Message.Split('\n', StringSplitOptions.RemoveEmptyEntries)[^1];
            throw new DeviceUnavailableException($"cannot load '{path}' ({reason}). Delete it. {DawnFiles.HowToInstall}", e);
        }
        // Dawn had both of these for a few months of 2025 only. A Dawn of another age would misread our structs and enums.
        foreach (var marker in (string[])["wgpuGetInstanceCapabilities", "wgpuComputePassEncoderSetImmediateData"])
        {
            if (!NativeLibrary.TryGetExport(loaded, marker, out _))
                throw new DeviceUnavailableException($"'{path}' is not the version of Dawn that Wesl speaks to. {DawnFiles.HowToInstall}");
        }
        return loaded;
    }

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));

    // Environment.SetEnvironmentVariable changes only the runtime's copy, which the Vulkan loader does not read.
    private static void UseDriverIn(string folder) => SetEnv(DriverVariable, Path.Combine(folder, DawnFiles.DriverManifest), 1);

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial void SetEnv(string name, string value, int overwrite);
}
