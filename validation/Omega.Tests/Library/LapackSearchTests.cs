using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Omega.Gpu.LinearAlgebra;

namespace Omega.Tests.Library;

/// <summary>Which linear solver is found, on stand-ins for the native libraries.</summary>
public sealed class LapackSearchTests : IDisposable
{
    private const string Clean = "unset OMEGA_LINEAR_SOLVER MKLROOT CONDA_PREFIX MKL_THREADING_LAYER";
    private const string SolveOne = "omega solve --alpha -0.6 --lambda0 4 --lambda 1 --method collocation --format json --output r.json";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("LD_LIBRARY_PATH=$PWD/path", "path/libmkl_rt.so.3", "MKL", "MKL")]
    [InlineData("LD_LIBRARY_PATH=$PWD/path", "path/libmkl_rt.so.1", "MKL", "MKL")]
    [InlineData("MKLROOT=$PWD/oneapi", "oneapi/lib/intel64/libmkl_rt.so.12", "MKL", "MKL")]
    [InlineData("CONDA_PREFIX=$PWD/conda", "conda/lib/libmkl_rt.so.2", "MKL", "MKL")]
    [InlineData("OMEGA_LINEAR_SOLVER=mine.so", "mine.so", "PLAIN", "LAPACK")]
    public void ALibraryIsFoundAndUsed(string setting, string file, string kind, string name)
    {
        Compile(file, kind);
        Run run = Run.Shell($"{Clean}; export {setting}; {SolveOne}", scratch.Folder);

        Assert.True(run.Code == 0, run.Error);
        Assert.Contains($"\"{name}\"", scratch.Read("r.json.run.json"), StringComparison.Ordinal);
        Solve.Near(51.7821059, JsonNode.Parse(scratch.Read("r.json")).Number("omega_deg"), 1e-4);
    }

    [Theory]
    [InlineData("Windows", "bin/mkl_rt.3.dll", "redist/intel64/mkl_rt.1.dll", "mkl_rt.3.dll", "Library/bin/mkl_rt.2.dll")]
    [InlineData("OSX", "lib/libmkl_rt.2.dylib", "lib/libmkl_rt.dylib", "libmkl_rt.1.dylib", "lib/libmkl_rt.1.dylib")]
    [InlineData("Linux", "lib/libmkl_rt.so.10", "lib/libmkl_rt.so.3", "libmkl_rt.so", "lib/libmkl_rt.so.2")]
    public void MklRootComesFirstAndCondaLastOnEveryPlatform(
        string platform, string newer, string older, string bare, string conda)
    {
        string[] files = [.. new[] { $"MKLROOT/{newer}", $"MKLROOT/{older}", $"CONDA_PREFIX/{conda}" }.Select(Touch)];
        string[] tried = [.. LapackFiles.Mkl(OSPlatform.Create(platform), variable => scratch[variable])];

        Assert.Equal(files, (string[])[tried[0], tried[1], tried[^1]]);
        Assert.Contains(bare, tried);
    }

    [Fact]
    public void TheFileShownIsTheOneBehindALink()
    {
        string real = Compile("real/libmkl_rt.so.3", "MKL");
        File.CreateSymbolicLink(scratch["link.so"], real);
        LapackSolver? solver = LapackSolver.TryLoad(scratch["link.so"], out _);

        Assert.Equal(("MKL", real), (solver?.Name, solver?.File));
    }

    [Fact]
    public void AnOpenMpBuildIsSetToOneThreadOnEveryWorker()
    {
        LapackSolver solver = LapackSolver.TryLoad(Compile("openmp.so", "OPENMP"), out _)!;
        double solution = double.NaN;
        Thread worker = new(() => solution = solver.Solve([2, 6], 1)[0]);
        worker.Start();
        worker.Join();

        Assert.Equal(("OpenBLAS", 3.0), (solver.Name, solution));
    }

    [Fact]
    public void AFileThatCannotServeIsRefusedWithItsReason()
    {
        (string File, string Reason)[] files =
        [
            (scratch["missing.so"], "not found"),
            (scratch.Write("text.so", "not a library"), "will not load"),
            (Compile("other.so", "dgesv_=other"), "no dgesv"),
            (Compile("wrong.so", "WRONG"), "wrongly"),
        ];
        Assert.All(files, each =>
        {
            Assert.Null(LapackSolver.TryLoad(each.File, out string? failure));
            Assert.Contains(each.Reason, failure, StringComparison.Ordinal);
        });
    }

    [Theory]
    [InlineData("omega sweep --grid paper --method collocation --output r.csv")]
    [InlineData("omega solve --alpha -0.6 --lambda0 4 --lambda 1 --cross-check")]
    public void ANamedLibraryThatIsMissingStopsCollocation(string command)
    {
        Run run = Run.Shell($"export OMEGA_LINEAR_SOLVER=missing.so; {command}", scratch.Folder);

        Assert.NotEqual(0, run.Code);
        Assert.Matches(@"^omega: .*OMEGA_LINEAR_SOLVER = missing\.so was not found.*\n$", run.Error);
        Assert.Empty(scratch.Names);
    }

    // The reference solves with Math.NET's matrices.
    [Fact]
    public void AMissingMathNetProviderIsSurvived()
    {
        Run run = Run.Shell($"export MathNetNumericsLAProvider=CUDA; {SolveOne} --terms 8 --tolerance 1e-2 --verify", scratch.Folder);

        Assert.Contains("MathNetNumericsLAProvider = CUDA will not load", run.Error, StringComparison.Ordinal);
        Assert.Contains("passed", run.Error, StringComparison.Ordinal);
    }

    public void Dispose() => scratch.Dispose();

    private string Touch(string file)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(scratch[file])!);
        return Path.GetFullPath(scratch.Write(file, string.Empty));
    }

    private string Compile(string file, string macro)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "the stand-ins are Linux libraries");
        Optional.Need("gcc", Run.Shell("command -v gcc", scratch.Folder).Code == 0, "it is not installed");
        string source = Path.Combine(AppContext.BaseDirectory, "Data", "lapack_stand_in.c"), library = Touch(file);
        Run run = Run.Finish(Run.Start("gcc", ["-shared", "-fPIC", $"-D{macro}", "-o", library, source], scratch.Folder));
        Assert.True(run.Code == 0, run.Error);
        return library;
    }
}
