using Wesl.Projects;
using Wesl.Testing;

namespace Wesl.Cli.Commands;

/// <summary>One run of <c>wesl test</c>. A line for each test goes to standard output, and why it failed to standard error.</summary>
internal sealed class TestRun(Terminal terminal, ShaderTestOptions options)
{
    private readonly List<JUnitCase> _cases = [];

    public int Run(IReadOnlyList<ShaderProject> projects, Func<LinkOptions, LinkOptions> configure, string[] filters, string? junitPath)
    {
        var found = projects.SelectMany(project => project.FindModules().SelectMany(module => Find(project, module, configure))).ToList();
        var tests =
            found.FindAll(test => filters is [] || filters.Any(filter => test.ToString().Contains(filter, StringComparison.Ordinal)));
        if (tests.Count > 0)
            terminal.Print($"Running {Summary.Count(tests.Count, "test")} on {options.Device.Adapter}\n");
        else if (_cases.Count == 0)
            Record(new("wesl test", "find tests", null, TimeSpan.Zero, [ShaderTest.NoneFound(found.Count)]));
        foreach (var test in tests)
        {
            var result = test.Run(options);
            terminal.Print($"{(!result.Passed ? "FAIL   " : result.UpdatedSnapshot ? "updated" : "ok     ")} {test}\n");
            Record(new(test.Module, test.Name, test.Location, result.Duration, result.Failures));
        }
        var failed = _cases.Count(c => c.Failures.Count > 0);
        terminal.Print($"{_cases.Count - failed} passed, {failed} failed\n");
        if (junitPath is not null)
        {
            var batch = new OutputBatch(projects.Count > 0 ? projects[0] : null);
            batch.Add(junitPath, JUnitReport.Write(_cases));
            batch.Commit();
        }
        return failed == 0 ? ExitCode.Success : ExitCode.BadInput;
    }

    // A file that cannot be read may have tests in it, so it is a failure.
    private IReadOnlyList<ShaderTest> Find(ShaderProject project, string module, Func<LinkOptions, LinkOptions> configure)
    {
        try
        {
            return ShaderTest.Find(project.Linker, [module], configure(project.Options));
        }
        catch (WeslException exception)
        {
            terminal.Print($"FAIL    {module}\n");
            Record(new(module, "parse", exception.Diagnostics[0].Location, TimeSpan.Zero, exception.Diagnostics));
            return [];
        }
    }

    private void Record(JUnitCase result)
    {
        _cases.Add(result);
        terminal.Report(result.Failures);
    }
}
