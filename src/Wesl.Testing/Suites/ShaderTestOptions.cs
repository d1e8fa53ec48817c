namespace Wesl.Testing;

/// <summary>How to run a <see cref="ShaderTest"/>.</summary>
public sealed record ShaderTestOptions
{
    /// <summary><see cref="TestDevice.Shared"/> unless set.</summary>
    public TestDevice Device { get; init; } = TestDevice.Shared;

    /// <summary>How long the test may take on the device. By default, <see cref="TestDevice.Timeout"/>.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>How different a picture may be from its snapshot.</summary>
    public ImageTolerance Tolerance { get; init; } = new();

    /// <summary>Rewrite a snapshot that is missing or different. By default, when <c>WESL_UPDATE_SNAPSHOTS</c> is 1.</summary>
    public bool UpdateSnapshots { get; init; } = ImageSnapshot.UpdateIsRequested;

    /// <summary>Where snapshots are. By default, beside the test's file; a module that has no file needs this.</summary>
    public string? SnapshotFolder { get; init; }
}

/// <summary>What came of running a <see cref="ShaderTest"/>.</summary>
/// <param name="Failures">Each failed expectation, or the errors that kept the test from running.</param>
/// <param name="Duration">How long it took to link, compile and run.</param>
/// <param name="UpdatedSnapshot">Whether its snapshot was written.</param>
public sealed record ShaderTestResult(IReadOnlyList<Diagnostic> Failures, TimeSpan Duration, bool UpdatedSnapshot)
{
    /// <summary>Whether there are no failures.</summary>
    public bool Passed => Failures.Count == 0;
}
