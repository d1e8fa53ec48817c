namespace Wesl.Cli;

/// <summary>The words of the line that ends a run.</summary>
internal static class Summary
{
    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Problems(IReadOnlyCollection<Diagnostic> diagnostics)
    {
        var errors = diagnostics.Count(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return $"{Count(errors, "error")}, {Count(diagnostics.Count - errors, "warning")}";
    }
}
