using Omega.Cli;
using Omega.Cli.Output;

Preload.Start(args);
using Stream output = StandardOutput.Open();
return (int)Tool.Run(args, new Terminal(output, StandardOutput.OpenError(), !Console.IsErrorRedirected));
