using Wesl.Tests;

namespace Wesl.Benchmarks;

/// <summary>Tries each limit from both sides, each in a new process with a 1 GB heap, 10 seconds and a 256 KB stack.</summary>
internal static class LimitTrials
{
    private const string Linked = "linked";

    public static int PrintAll()
    {
        var failures = 0;
        Console.WriteLine("| Input | Size | Outcome | Seconds | Peak resident, MB |\n|---|---|---|---|---|");
        foreach (var limit in LimitCases.All)
        {
            Trial(limit, limit.Accepted, Linked);
            if (limit.Refused is { } size)
                Trial(limit, size, "limit_exceeded");
        }
        Console.WriteLine($"\n{failures} failed");
        return failures == 0 ? 0 : 1;

        void Trial(LimitCase limit, int size, string expected)
        {
            (int Status, string Output, double Megabytes) result = (0, "", 0);
            string[] command = ["env", "DOTNET_GCHeapHardLimit=0x40000000", "timeout", "10", .. Processes.Self, "limit", limit.Name,
                $"{size}"];
            var seconds = Timing.Once(() => result = Processes.Measured(command)) / 1000;
            var passed = result.Status == 0 && result.Output.Trim() == expected && result.Megabytes < 1024;
            failures += passed ? 0 : 1;
            var outcome = passed ? expected : $"FAILED, status {result.Status} {result.Output.Trim()}";
            Console.WriteLine($"| {limit.Name} | {size} | {outcome} | {seconds:F2} | {result.Megabytes:F0} |");
        }
    }

    public static int RunOne(string name, int size)
    {
        Console.WriteLine(LimitCases.All.Single(limit => limit.Name == name).Run(size) is [.., var last] ? last.Code : Linked);
        return 0;
    }
}
