using System.Runtime.ExceptionServices;

namespace Wesl.Projects.Building;

/// <summary>Parallel work whose results, and exceptions, look as if it had been done in order.</summary>
internal static class Parallels
{
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map, CancellationToken cancellationToken = default)
    {
        var results = new TResult[items.Count];
        try
        {
            var options =
                new ParallelOptions { CancellationToken = cancellationToken, MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, items.Count, options, i => results[i] = map(items[i]));
        }
        catch (AggregateException exception)
        {
            ExceptionDispatchInfo.Throw(exception.InnerExceptions[0]);
        }
        return results;
    }
}
