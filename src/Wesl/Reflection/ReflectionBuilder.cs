using Wesl.Linking;

namespace Wesl.Reflection;

internal static class ReflectionBuilder
{
    public static ShaderReflection Build(LinkedProgram program) => new();
}
