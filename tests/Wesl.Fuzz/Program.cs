using System.Globalization;
using System.Text;
using SharpFuzz;
using Wesl;
using Wesl.Fuzz;
using Wesl.Tests.Properties;

// scripts/fuzz drives this. Only `run` works once the libraries are instrumented, and it reads its input from the fuzzer.
if (args is not [var command and ("seed" or "run" or "replay"), var name, var path] || !Target.All.TryGetValue(name, out var target))
{
    Console.Error.WriteLine("Usage: Wesl.Fuzz seed TARGET FOLDER | run TARGET FOLDER | replay TARGET FINDING.input");
    Console.Error.WriteLine($"Targets: {string.Join(", ", Target.All.Keys)}");
    return 2;
}

// The smallest stack that the library promises to work on.
var thread = new Thread(command switch { "seed" => Seed, "run" => Run, _ => Replay }, 256 * 1024);
thread.Start();
thread.Join();
return 0;

void Seed()
{
    var seeds = Directory.CreateDirectory(Path.Combine(path, "seeds")).FullName;
    foreach (var (index, seed) in target.Seeds().Index())
        File.WriteAllBytes(Path.Combine(seeds, index.ToString(CultureInfo.InvariantCulture)), seed);
    File.WriteAllLines(
        Path.Combine(path, "dictionary"),
        Corpus.Words.Distinct().Select(word => $"\"{string.Concat(Encoding.UTF8.GetBytes(word).Select(unit => $"\\x{unit:x2}"))}\""));
}

// Out of process, so that the fuzzer outlives a stack overflow or a hang.
void Run() => Fuzzer.OutOfProcess.Run(stream =>
{
    using var bytes = new MemoryStream();
    stream.CopyTo(bytes);
    var text = target.Decode(bytes.ToArray());
    try
    {
        target.Run(text);
    }
    catch (Exception error)
    {
        new Findings(Path.Combine(path, "findings")).Add(text, error);
        throw;
    }
});

// The fuzzer's own files of crashes and hangs hold its bytes. A finding holds the text that they stood for.
void Replay()
{
    var bytes = File.ReadAllBytes(path);
    var text = path.EndsWith(".input", StringComparison.Ordinal) ? ModuleSource.FromBytes(bytes).Text : target.Decode(bytes);
    Console.WriteLine(text);
    target.Run(text);
}
