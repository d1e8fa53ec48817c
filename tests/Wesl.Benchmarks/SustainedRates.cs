namespace Wesl.Benchmarks;

/// <summary>Links over seconds on end, so with the garbage collections that a best pass leaves out.</summary>
internal static class SustainedRates
{
    private const int Rounds = 16;
    private const double SecondsEach = 0.5;

    public static void PrintAll(string file)
    {
        Console.WriteLine("| Sustained: one link's ms, and two threads over one | Cold | Warm | Warm to UTF-8 | Work with no garbage |");
        Console.WriteLine("|---|---|---|---|---|");
        Console.Write($"| default runtime settings {Processes.Output([.. Processes.Self, "sustained", file])}");
        var raised = Processes.Output(["env", "DOTNET_GCLOHThreshold=0x100000", .. Processes.Self, "sustained", file]);
        Console.Write($"| large object threshold of 1 MB {raised}");
    }

    public static void PrintCells(Workload workload)
    {
        var linker = workload.NewLinker();
        var outputs = Array.ConvertAll(workload.Links, link => linker.Link(link.Root, link.Options).Wgsl);
        Action[] passes =
        [
            () => workload.Cold(), () => workload.Warm(linker), () => workload.WarmUtf8(linker),
            // This shows the most that the machine gives a second thread.
            () => Array.ForEach(outputs, text => text.GetHashCode(StringComparison.Ordinal)),
        ];
        foreach (var (milliseconds, twoThreads) in passes.Select(Measure))
            Console.Write($"| {milliseconds / outputs.Length:F3}, {twoThreads:F2} ");
        Console.WriteLine("|");
    }

    private static (double Milliseconds, double TwoThreads) Measure(Action pass)
    {
        Timing.Best(pass);
        double one = 0, two = 0;
        for (var round = 0; round < Rounds; round++)
        {
            one += Timing.Throughput(pass, 1, SecondsEach);
            two += Timing.Throughput(pass, 2, SecondsEach);
        }
        return (1000 * Rounds / one, two / one);
    }
}
