using System.Globalization;
using System.Text.Json;
using Wesl.Syntax;

namespace Wesl.Benchmarks;

/// <summary>Times us and the peers in one run, and prints the ratios.</summary>
/// <param name="peerRunner">A command that takes `peers WORKLOAD` and prints the peers' milliseconds as JSON.</param>
/// <param name="nativeCli">Our CLI, compiled ahead of time.</param>
internal sealed class PeerComparison(string peerRunner, string nativeCli)
{
    public void Print(string engineFile, string largeFile)
    {
        var (engine, large) = (Workload.Read(engineFile), Workload.Read(largeFile));
        var (enginePeers, largePeers) = (Peers(engineFile), Peers(largeFile));
        var linker = engine.NewLinker();

        // The JIT takes some seconds to optimise everything, as Node's does during its own passes.
        Timing.BestOfEach(1, () => engine.Cold(), () => engine.Warm(linker), () => large.ColdAndReflect());
        var (cold, warm) = (Timing.Best(() => engine.Cold()), Timing.Best(() => engine.Warm(linker)));
        var largeCold = Timing.Best(() => large.Cold());

        Console.WriteLine("| Measure | Wesl, ms | Peer, ms | Ratio |\n|---|---|---|---|");
        Row($"cold, engine ({engine.Links.Length} links)", cold, enginePeers["cold"]);
        Row($"cold, large ({large.Links.Length} links)", largeCold, largePeers["cold"]);
        Row("warm, engine", warm, enginePeers["warm"]);
        Row("link and reflect, large", Timing.Best(() => large.ColdAndReflect()), largePeers["reflect"]);
        var resident = WholeProcess(engine);

        Console.WriteLine("\n| Measure | Figure |\n|---|---|");
        Figure("native CLI, peak resident memory", $"{resident:F1} MB");
        PrintWarm(engine, linker);
        Figure("cold time over the lexer alone, engine", $"{cold / LexerAlone(engine):F1}");
        Figure("cold time over the lexer alone, large", $"{largeCold / LexerAlone(large):F1}");
        Figure("first link in a new JIT process", $"{Enumerable.Range(0, 5).Min(_ => FirstLink(engineFile)):F0} ms");
    }

    private static void Row(string measure, double ours, double? theirs) =>
        Console.WriteLine($"| {measure} | {ours:F2} | {theirs:F1} | {theirs / ours:F1} |");

    private static void Figure(string measure, string figure) => Console.WriteLine($"| {measure} | {figure} |");

    private static double FirstLink(string file) =>
        double.Parse(Processes.Output([.. Processes.Self, "first-link", file]), CultureInfo.InvariantCulture);

    private static void PrintWarm(Workload workload, Linker linker)
    {
        void Pass() => workload.Warm(linker);
        var outputs = Array.ConvertAll(workload.Links, link => linker.Link(link.Root, link.Options).Wgsl);
        Figure("warm allocation over the output string's size", $"{Timing.Allocated(Pass) / outputs.Sum(text => text.Length * 2.0):F2}");

        void Copy() => Array.ForEach(outputs, text => GC.KeepAlive(new string(text.AsSpan())));
        var best = Timing.BestOfEach(Timing.StandardSeconds, Pass, Copy);
        Figure("warm time over copying the output", $"{best[0] / best[1]:F1}");
        Figure("two threads over one, warm", $"{2 * Timing.Best(Pass) / Timing.BestOnTwoThreads(Pass):F2}");
        Figure("warm time with 10,000 unreached modules, over without", $"{Unreached(workload):F2}");

        var rounds = Enumerable.Range(0, 3).Select(_ => (One: Sustained(Pass, 1), Two: Sustained(Pass, 2))).ToList();
        var (one, two) = (rounds.Average(round => round.One), rounds.Average(round => round.Two));
        Figure("sustained: one warm link", $"{1000 / one / outputs.Length:F3} ms");
        Figure("sustained: copying its output", $"{1000 / Sustained(Copy, 1) / outputs.Length:F3} ms");
        Figure("sustained: two threads over one", $"{two / one:F2}");

        static double Sustained(Action pass, int threads) => Timing.Throughput(pass, threads, 1.5);
    }

    // Where a linker's modules lie in memory moves its time by a few percent, so this is the median of several pairs.
    private static double Unreached(Workload workload) => Enumerable.Range(0, 7).Select(_ =>
    {
        var (plain, crowded) = (workload.NewLinker(), Generated.WithUnreached(workload, 10_000).NewLinker());
        var best = Timing.BestOfEach(1, () => workload.Warm(plain), () => workload.Warm(crowded));
        return best[1] / best[0];
    }).Order().ElementAt(3);

    private static double LexerAlone(Workload workload)
    {
        var (lexer, sources) = (new Lexer(), workload.ReachedSources());
        return Timing.Best(() => Array.ForEach(sources, source => lexer.Tokenize(source)), 1);
    }

    private Dictionary<string, double?> Peers(string file) => JsonSerializer.Deserialize<Dictionary<string,
        double?>>(Processes.Output(peerRunner, "peers", file))!;

    /// <summary>Links the first variant from files, in a new process each time. Returns our peak resident megabytes.</summary>
    private double WholeProcess(Workload workload)
    {
        var folder = Directory.CreateTempSubdirectory("wesl-bench-").FullName;
        try
        {
            foreach (var (path, source) in workload.Modules)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(FileOf(path))!);
                File.WriteAllText(FileOf(path), source);
            }

            var (root, options) = workload.Links[0];
            string[] ours =
            [
                nativeCli, "link", FileOf(root),
                .. Directory.GetDirectories(folder).SelectMany(package => new[] { "--package", $"{Path.GetFileName(package)}={package}" }),
                .. options.Constants.SelectMany(constant => new[] { "--const", $"{constant.Key}={constant.Value}" }),
                .. options.Conditions.Keys.SelectMany(condition => new[] { "-D", condition }),
            ];
            string[] theirs = ["node", Path.Combine(AppContext.BaseDirectory, "wesl-js-cli.mjs"), folder, root,
                JsonSerializer.Serialize(new { options.Conditions, options.Constants })];

            var best = Timing.BestOfEach(2, () => Processes.Output(ours), () => Processes.Output(theirs));
            Row("whole process, one link from files", best[0], best[1]);
            return Processes.Measured(ours).Megabytes;
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }

        string FileOf(string path) => Path.Combine([folder, .. path.Split("::")]) + ".wesl";
    }
}
