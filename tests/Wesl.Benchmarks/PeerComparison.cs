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
        var outputs = engine.Links.Select(link => linker.Link(link.Root, link.Options).Wgsl).ToArray();
        var outputBytes = outputs.Sum(output => output.Length * 2.0);
        Console.WriteLine($"| native CLI, peak resident memory | {resident:F1} MB |");
        Console.WriteLine(
            $"| warm allocation over the output string's size | {Timing.Allocated(() => engine.Warm(linker)) / outputBytes:F2} |");
        Console.WriteLine(
            $"| warm link, mean with garbage collection | {1000 / Timing.Throughput(() => engine.Warm(linker), 1, 3) / engine.Links.Length:F3} ms |");
        Console.WriteLine($"| two threads over one, warm | {TwoThreads(() => engine.Warm(linker)):F2} |");
        Console.WriteLine($"| warm time with 10,000 unreached modules, over without | {Unreached(engine):F3} |");
        Console.WriteLine(
            $"| warm time over copying the output | {warm / Timing.Best(() => Array.ForEach(outputs, output => _ = new string(output.AsSpan())), 1):F1} |");
        Console.WriteLine($"| cold time over the lexer alone, engine | {cold / LexerAlone(engine):F1} |");
        Console.WriteLine($"| cold time over the lexer alone, large | {largeCold / LexerAlone(large):F1} |");
        var firstLinks = Enumerable.Range(0, 5)
            .Select(_ => double.Parse(Processes.Output([.. Processes.Self, "first-link", engineFile]), CultureInfo.InvariantCulture));
        Console.WriteLine($"| first link in a new JIT process | {firstLinks.Min():F0} ms |");
    }

    private static void Row(string measure, double ours, double? theirs) =>
        Console.WriteLine($"| {measure} | {ours:F2} | {theirs:F1} | {theirs / ours:F1} |");

    private static double TwoThreads(Action pass)
    {
        var rounds = Enumerable.Range(0, 3).Select(_ => (One: Timing.Throughput(pass, 1, 1.5), Two: Timing.Throughput(pass, 2, 1.5)))
            .ToList();
        return rounds.Sum(round => round.Two) / rounds.Sum(round => round.One);
    }

    private static double Unreached(Workload workload)
    {
        var (plain, crowded) = (workload.NewLinker(), Generated.WithUnreached(workload, 10_000).NewLinker());
        var best = Timing.BestOfEach(Timing.StandardSeconds, () => workload.Warm(plain), () => workload.Warm(crowded));
        return best[1] / best[0];
    }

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
