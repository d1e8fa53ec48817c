using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Wesl.Cli;

/// <summary>The usual help, and then examples.</summary>
internal sealed class Help(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        usual.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var examples = (command as Subcommand)?.Examples
            ?? [.. command.Subcommands.OfType<Subcommand>().SelectMany(sub => sub.Examples.Take(1))];
        var output = parseResult.InvocationConfiguration.Output;
        if (examples.Count > 0)
            output.Write($"Examples:\n  {string.Join("\n  ", examples)}\n\n");
        output.Write("Exit status: 0 success, 1 errors in the input, 2 wrong usage, 3 no device.\n");
        return ExitCode.Success;
    }
}
