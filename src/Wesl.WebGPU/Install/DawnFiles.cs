namespace Wesl.WebGPU.Install;

/// <summary>What a folder with a device in it holds. Dawn looks for the Vulkan loader beside itself.</summary>
internal static class DawnFiles
{
    public const string Loader = "libvulkan.so.1";
    public const string Driver = "libvk_swiftshader.so";
    public const string DriverManifest = "vk_swiftshader_icd.json";

    public const string HowToInstall = "Run 'wesl device install', or set WESL_DAWN to a folder that it has filled.";

    public static readonly string[] DriverFiles = [Loader, Driver, DriverManifest];

    public static string Library =>
        OperatingSystem.IsWindows()
            ? "webgpu_wrapper.dll"
            : OperatingSystem.IsMacOS() ? "libwebgpu_wrapper.dylib" : "libwebgpu_wrapper.so";

    public static bool HasLibrary(string folder) => File.Exists(Path.Combine(folder, Library));

    public static bool HasDriver(string folder) => DriverFiles.All(file => File.Exists(Path.Combine(folder, file)));
}
