using Xunit;

namespace Wesl.Testing;

/// <summary>
/// A fact that needs a device. It is skipped for the reason in <see cref="DeviceRequirement.SkipReason"/>, if there is one.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class DeviceFactAttribute : FactAttribute
{
    /// <summary>Looks for the device's files, without loading them.</summary>
    public DeviceFactAttribute() => Skip = DeviceRequirement.SkipReason;
}

/// <summary>
/// A theory that needs a device. It is skipped for the reason in <see cref="DeviceRequirement.SkipReason"/>, if there is one.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class DeviceTheoryAttribute : TheoryAttribute
{
    /// <summary>Looks for the device's files, without loading them.</summary>
    public DeviceTheoryAttribute() => Skip = DeviceRequirement.SkipReason;
}
