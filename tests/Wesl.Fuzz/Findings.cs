using System.Diagnostics;

namespace Wesl.Fuzz;

/// <summary>Keeps the shortest input for each kind of failure, as NAME.input, and what it threw, as NAME.txt.</summary>
internal sealed class Findings(string folder)
{
    public void Add(string input, Exception error)
    {
        var file = Path.Combine(Directory.CreateDirectory(folder).FullName, Kind(error));
        if (File.Exists($"{file}.input") && File.ReadAllText($"{file}.input").Length <= input.Length)
            return;
        // Unlike the default encoding, this one does not refuse a lone surrogate.
        File.WriteAllText($"{file}.input", input, System.Text.Encoding.UTF8);
        File.WriteAllText($"{file}.txt", error.ToString(), System.Text.Encoding.UTF8);
    }

    /// <summary>The broken rule, or else the exception and the innermost method of ours.</summary>
    private static string Kind(Exception error)
    {
        var method = new StackTrace(error).GetFrames().Select(frame => frame.GetMethod())
            .FirstOrDefault(method => method?.DeclaringType?.Namespace?.StartsWith("Wesl", StringComparison.Ordinal) == true);
        var kind = error.Message.StartsWith("Broken rule", StringComparison.Ordinal)
            ? error.Message.Split('\n')[0]
            : $"{error.GetType().Name} {method?.DeclaringType?.Name} {method?.Name}";
        return string.Concat(kind.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
    }
}
