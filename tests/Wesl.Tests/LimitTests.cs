namespace Wesl.Tests;

/// <summary>
/// Each limit from both sides, on a 256 KB stack. `scripts/bench limits` adds the heavy ones, with caps on time and memory.
/// </summary>
public class LimitTests
{
    public static TheoryData<string> Accepted => [.. LimitCases.All.Where(limit => !limit.IsHeavy).Select(limit => limit.Name)];

    public static TheoryData<string> Refused =>
        [.. LimitCases.All.Where(limit => limit is { IsHeavy: false, Refused: not null }).Select(limit => limit.Name)];

    [Theory]
    [MemberData(nameof(Accepted))]
    public void Within_a_limit_it_links_and_reflects(string name)
    {
        var limit = LimitCases.All.Single(limit => limit.Name == name);
        Assert.Empty(limit.Run(limit.Accepted).Select(error => error.Message));
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void Far_past_a_limit_the_error_says_so(string name)
    {
        var limit = LimitCases.All.Single(limit => limit.Name == name);
        var errors = limit.Run(limit.Refused!.Value);
        Assert.Contains("limit_exceeded", errors.Select(error => error.Code));
        Assert.InRange(errors.Count, 1, 101);
        Assert.All(errors, error => Assert.InRange(error.ToString().Length, 1, 8000));
    }
}
