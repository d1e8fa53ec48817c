using System.Text.RegularExpressions;

namespace Wesl.Cli.Tests;

public partial class UsageTests
{
    [Theory]
    [InlineData("link", "argument missing")]
    [InlineData("lnk a.wesl", "link")]
    [InlineData("link a.wesl b.wesl", "b.wesl")]
    [InlineData("link --minfy", "--minfy")]
    [InlineData("check . --strct", "--strct")]
    [InlineData("link a.wesl -D A=maybe", "A=maybe")]
    [InlineData("link a.wesl -D A,B", "A,B")]
    [InlineData("link a.wesl --const A", "NAME=VALUE")]
    [InlineData("link a.wesl --package kit", "NAME=DIR")]
    [InlineData("link a.wesl --bind a=-1:0", "GROUP:BINDING")]
    [InlineData("link a.wesl --mangle none", "underscore")]
    [InlineData("link a.wesl --diagnostics xml", "msbuild")]
    [InlineData("link a.wesl --depfile a.d", "needs -o")]
    [InlineData("link a.wesl --reflect -", "takes a file")]
    [InlineData("link a.wesl -o a -o b", "single")]
    public void Wrong_usage_is_status_2_with_nothing_on_standard_output(string arguments, string message)
    {
        using var folder = new TempFolder();
        var run = Run.In(folder, arguments);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("link")]
    [InlineData("reflect")]
    [InlineData("check")]
    [InlineData("build")]
    [InlineData("generate csharp")]
    [InlineData("init")]
    public void Help_has_examples_that_use_only_options_it_lists(string command)
    {
        using var folder = new TempFolder();
        var help = Run.In(folder, $"{command} --help").Succeeded().Split("Examples:");
        Assert.Contains($"wesl {command}", help[1]);
        Assert.All(LongOption().Matches(help[1]), option => Assert.Contains($"{option.Value} ", help[0]));
    }

    [Fact]
    public void A_new_project_checks_and_builds()
    {
        using var folder = new TempFolder();
        Run.In(folder, "init ~/demo").Succeeded();
        Assert.Equal(new Run(0, "", "Checked 2 modules: 0 errors, 0 warnings.\n"), Run.In(folder, "check ~/demo"));
        Assert.Equal(new Run(0, "", "Linked 2 shaders and wrote 4 files.\n"), Run.In(folder, "build ~/demo --reflect"));
        Assert.Contains("Linking 2/2\r", Run.In(folder, "build ~/demo", isInteractive: true).Error);
        Assert.Equal(1, Run.In(folder, "init ~/demo").Status);
    }

    [GeneratedRegex("--[a-z-]+")]
    private static partial Regex LongOption();
}
