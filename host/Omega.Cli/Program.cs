using Omega.Cli;
using Omega.Cli.Output;

// Compiling the kernels takes as long as parsing the command line, so another core does it meanwhile.
if (Environment.ProcessorCount > 1 && args is ["solve" or "sweep" or "spall" or "window", ..])
{
    new Thread(CompileKernels) { IsBackground = true }.Start();
}

using Stream output = StandardOutput.Open();
return (int)Tool.Run(args, new Terminal(output, Console.Error, !Console.IsErrorRedirected));

static void CompileKernels()
{
    using OmegaSolver solver = new();
    solver.Solve(new CrackCase(Alpha: 0.5, Beta: 0, Lambda0: 4, Lambda: 1));
}
