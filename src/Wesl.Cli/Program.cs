using Wesl.Cli;

return WeslCommand.Run(args, Terminal.OfProcess());
