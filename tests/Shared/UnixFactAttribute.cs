namespace Wesl.Tests.Shared;

/// <summary>A test of symbolic links, devices or a shell.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix file system." : null;
}
