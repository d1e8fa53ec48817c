namespace Wesl.Benchmarks;

/// <summary>How a cold link with reflection grows when one dimension of its input is ten times larger.</summary>
internal static class Scaling
{
    private const int Small = 500;

    public static void Print()
    {
        Func<int,
            Workload>[] dimensions = [Generated.Modules, Generated.Declarations, Generated.Locals, Generated.Members, Generated.Collisions];
        Console.WriteLine($"| {Small} to {Small * 10} | Time, ms | Ratio | Allocated, MB | Ratio |\n|---|---|---|---|---|");
        foreach (var dimension in dimensions)
        {
            var (small, large) = (dimension(Small), dimension(Small * 10));
            var time = Timing.BestOfEach(2, () => small.ColdAndReflect(), () => large.ColdAndReflect());
            var (smallBytes, largeBytes) = (Timing.Allocated(() => small.ColdAndReflect()) / 1e6,
                Timing.Allocated(() => large.ColdAndReflect()) / 1e6);
            Console.WriteLine(
                $"| {small.Name} | {time[0]:F2} to {time[1]:F2} | {time[1] / time[0]:F1} | {smallBytes:F2} to {largeBytes:F2} | {largeBytes / smallBytes:F1} |");
        }
    }
}
