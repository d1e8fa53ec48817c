namespace Wesl.Testing;

/// <summary>The codes of diagnostics from tests of shaders.</summary>
internal static class TestCodes
{
    /// <summary>A call to one of <c>wgsl_test</c>'s functions found a wrong value.</summary>
    public const string ExpectationFailed = "expectation_failed";

    /// <summary>A picture differs from its snapshot, or the snapshot is missing or cannot be read or written.</summary>
    public const string SnapshotDiffers = "snapshot_differs";

    /// <summary>A test function, or a resource that it uses, is not declared in a way that can be run.</summary>
    public const string InvalidTest = "invalid_test";

    /// <summary>A run found no tests, or none that its filter matches.</summary>
    public const string NoTests = "no_tests";
}
