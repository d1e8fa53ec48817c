namespace Wesl.Cli.Tests;

/// <summary>What only a real process shows: its standard streams, and the devices that a shell can give it.</summary>
public class ProcessTests
{
    [UnixFact]
    public void A_closed_pipe_is_reported_and_no_file_is_written()
    {
        using var folder =
            new TempFolder("--- main.wesl\n" + string.Concat(Enumerable.Range(0, 20_000).Select(i => $"const k{i} = {i};\n")));
        var run = Run.Shell(folder, "set -o pipefail; wesl link main.wesl --reflect out.json | true");
        Assert.Equal((1, "error[unwritable_output]: cannot write to standard output: Broken pipe\n"), (run.Status, run.Error));
        Assert.Equal(["main.wesl"], folder.List());
    }

    [UnixFact]
    public void Output_lands_between_what_the_shell_writes_and_pipes_work_as_files()
    {
        using var folder = new TempFolder();
        var run =
            Run.Shell(folder, "{ echo before; wesl link <(echo 'const größe = 1;') -o /dev/stdout | cat; echo after; } > out; cat out");
        Assert.Equal("before\nconst größe = 1;\nafter\n", run.Succeeded());
    }

    [UnixFact]
    public void Paths_in_messages_start_at_the_working_folder()
    {
        using var folder = new TempFolder("--- a/main.wesl\nconst x = y;");
        Assert.StartsWith("a/main.wesl:1:11: error[unknown_name]", Run.Shell(folder, "wesl link a/main.wesl").Error);
    }
}
