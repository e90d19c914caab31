using Omega.Cli;
using Omega.Cli.Output;

using Stream output = StandardOutput.Open();
return (int)Tool.Run(args, new Terminal(output, Console.Error, !Console.IsErrorRedirected));
