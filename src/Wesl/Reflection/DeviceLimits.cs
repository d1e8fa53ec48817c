using Wesl.Linking;

namespace Wesl.Reflection;

internal static class DeviceLimits
{
    public static List<Diagnostic> Check(LinkedProgram program) => [];
}
