namespace Wesl.Benchmarks;

/// <summary>Warm links over seconds on end, so with the garbage collections that a best pass leaves out.</summary>
internal static class SustainedRates
{
    private const int Rounds = 16;
    private const double SecondsEach = 0.5;

    public static void PrintAll(string file)
    {
        Console.WriteLine(
            "| Sustained | One link, ms | Two threads over one | To UTF-8, ms | Two threads over one | The same for work with no garbage |");
        Console.WriteLine("|---|---|---|---|---|---|");
        Console.Write($"| default runtime settings {Processes.Output([.. Processes.Self, "sustained", file])}");
        var raised = Processes.Output(["env", "DOTNET_GCLOHThreshold=0x100000", .. Processes.Self, "sustained", file]);
        Console.Write($"| large object threshold of 1 MB {raised}");
    }

    public static void PrintCells(Workload workload)
    {
        var linker = workload.NewLinker();
        var outputs = Array.ConvertAll(workload.Links, link => linker.Link(link.Root, link.Options).Wgsl);
        var whole = Measure(() => workload.Warm(linker));
        var bytes = Measure(() => workload.WarmUtf8(linker));
        var ceiling = Measure(() => Array.ForEach(outputs, text => text.GetHashCode(StringComparison.Ordinal)));
        Console.WriteLine(
            $"| {whole.Milliseconds / outputs.Length:F3} | {whole.TwoThreads:F2} | {bytes.Milliseconds / outputs.Length:F3} "
            + $"| {bytes.TwoThreads:F2} | {ceiling.TwoThreads:F2} |");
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
