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
    solver.EngineFor(SolveMethod.WienerHopf, 1).SolveChunk([new(0.5, 0, 4, 1)], [], new OmegaResult[1], CancellationToken.None);
}
