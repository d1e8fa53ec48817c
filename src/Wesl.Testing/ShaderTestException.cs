namespace Wesl.Testing;

/// <summary>A shader ran, and did not do what the test expected. Every test framework reports it as a failure.</summary>
/// <param name="diagnostics">What failed, and where.</param>
public sealed class ShaderTestException(params IReadOnlyList<Diagnostic> diagnostics) : Exception(string.Join('\n', diagnostics))
{
    /// <summary>What failed, and where.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics;
}
