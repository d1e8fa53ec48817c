using Wesl.Diagnostics;

namespace Wesl.Reflection;

/// <summary>Exceptions for a host that asks for something that the shader does not have.</summary>
internal static class HostErrors
{
    public static ArgumentException Unknown(string what, string name, IEnumerable<string> existing) =>
        new($"There is no {what} '{name}'. {Choices(name, existing)}");

    public static string Choices(string name, IEnumerable<string> existing)
    {
        var names = existing.Distinct().ToList();
        var near = Suggestions.Closest(name ?? "", names) is { } closest ? $"Did you mean '{closest}'? " : "";
        return names.Count == 0 ? "There are none." : $"{near}These exist: {string.Join(", ", names)}.";
    }
}
