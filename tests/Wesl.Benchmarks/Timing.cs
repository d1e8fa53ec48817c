using System.Diagnostics;

namespace Wesl.Benchmarks;

/// <summary>Times work as the peers are timed: the best pass in a few seconds, in a warmed-up process.</summary>
internal static class Timing
{
    public const double StandardSeconds = 3;

    /// <summary>Milliseconds.</summary>
    public static double Best(Action pass, double seconds = StandardSeconds) => BestOfEach(seconds, pass)[0];

    /// <summary>The best milliseconds of each of several passes. They take turns, so that a busy spell hits all alike.</summary>
    public static double[] BestOfEach(double seconds, params Action[] passes)
    {
        var best = passes.Select(_ => double.MaxValue).ToArray();
        var total = Stopwatch.StartNew();
        for (var round = 0; round < 3 || total.Elapsed.TotalSeconds < seconds * passes.Length; round++)
        {
            for (var i = 0; i < passes.Length; i++)
                best[i] = Math.Min(best[i], Once(passes[i]));
        }
        return best;
    }

    public static double Once(Action pass)
    {
        var start = Stopwatch.GetTimestamp();
        pass();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>The bytes that a pass allocates, on any thread.</summary>
    public static long Allocated(Action pass)
    {
        var before = GC.GetTotalAllocatedBytes(precise: true);
        pass();
        return GC.GetTotalAllocatedBytes(precise: true) - before;
    }

    /// <summary>How many passes some threads finish in a second, collections and all.</summary>
    public static double Throughput(Action pass, int threadCount, double seconds)
    {
        var passes = 0;
        var clock = Stopwatch.StartNew();
        var threads = Enumerable.Range(0, threadCount).Select(_ => new Thread(() =>
        {
            for (; clock.Elapsed.TotalSeconds < seconds; Interlocked.Increment(ref passes))
                pass();
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        return passes / clock.Elapsed.TotalSeconds;
    }
}
