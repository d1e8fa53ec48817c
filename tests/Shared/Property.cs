using System.Globalization;
using CsCheck;

namespace Wesl.Tests.Shared;

/// <summary>Runs a property on the same samples every time. <c>WESL_PROPERTY_SCALE=100</c> tries a hundred times as many.</summary>
internal static class Property
{
    private const int ShrinkingTries = 200;

    private static readonly int s_scale =
        int.Parse(Environment.GetEnvironmentVariable("WESL_PROPERTY_SCALE") ?? "1", CultureInfo.InvariantCulture);

    public static void Check<T>(this Gen<T> gen, int samples, Action<T> check)
    {
        // CsCheck's seed fixes only the first sample of a run, so each sample is a run of its own.
        for (var index = 0; index < samples * s_scale; index++)
        {
            var seed = new PCG(1, unchecked((ulong)index * 0x9E3779B97F4A7C15)).ToString();
            if (Record.Exception(() => gen.Sample(check, seed: seed, iter: 1, threads: 1)) is not { } failure)
                continue;
            gen.Sample(check, seed: seed, iter: ShrinkingTries, threads: 1, print: sample => $"\n{sample}\n");
            throw failure;
        }
    }

    /// <summary>Programs that a generator writes from a size and its own dice. A failure shrinks towards a smaller size.</summary>
    public static Gen<T> Sized<T>(int largest, Func<int, Random, T> make) =>
        Gen.Select(Gen.Int[1, largest], Gen.Int.NonNegative, (size, seed) => make(size, new Random(seed)));

    public static T Pick<T>(this Random random, params IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static bool OneIn(this Random random, int chances) => random.Next(chances) == 0;

    public static List<T> Shuffled<T>(this Random random, IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];
}
