using System.CommandLine;

namespace Wesl.Cli;

/// <summary>A command whose help ends with examples.</summary>
internal sealed class Subcommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;
}
