namespace Omega.Tests.Tool;

/// <summary>A user's mistake gets one line that names it, and exit code 2.</summary>
public sealed class MistakeTests
{
    private const string Case = "--alpha 0.2 --lambda0 10 --lambda 1";
    private const string Stack = "--layer Ni:6um:700MPa --substrate Si:525um";

    [Theory]
    [InlineData("solve --alpha 1 --lambda0 10 --lambda 1", "alpha = 1", "-0.99 to 0.99")]
    [InlineData("solve --alpha NaN --lambda0 10 --lambda 1", "alpha = NaN", "-0.99 to 0.99")]
    [InlineData("solve --alpha 0.2 --beta 0.31 --lambda0 10 --lambda 1", "beta = 0.31", "-0.2 to 0.3")]
    [InlineData("solve --alpha 0 --lambda0 0.001 --lambda 0.0005", "lambda0 = 0.001", "0.01 to inf")]
    [InlineData("solve --alpha 0 --lambda0 10 --lambda 1e-5", "lambda = 1E-05", "0.0001 to 9.9999")]
    [InlineData("solve --alpha 0 --lambda0 10 --lambda 10", "lambda = 10", "0.0001 to 9.9999")]
    [InlineData("solve --alpha 0 --lambda0 inf --lambda 1 --method collocation", "lambda0 = inf", "wiener-hopf")]
    [InlineData("solve --alpha 0 --lambda0 1e5 --lambda 1 --method collocation", "too large", "allowed range")]
    [InlineData("solve --alpha x --lambda0 10 --lambda 1", "--alpha 'x'", "not a number")]
    [InlineData("solve --alpha 0 --lambda 1", "--lambda0", "missing")]
    [InlineData($"solve {Case} --tolerance 1", "tolerance = 1", "1E-08 to 0.01")]
    [InlineData($"solve {Case} --terms 1", "--terms = 1", "2 to 256")]
    [InlineData($"solve {Case} --terms 2:1e9:1", "--terms", "allowed range")]
    [InlineData($"solve {Case} --terms 6.5", "--terms", "whole number")]
    [InlineData($"solve {Case} --nodes 16", "nodes = 16", "32 to 1024")]
    [InlineData($"solve {Case} --fine-step 1e-9", "fine-step", "1E-06 to 0.01")]
    [InlineData($"solve {Case} --method wiener-hopf --terms 8", "--terms", "collocation")]
    [InlineData($"solve {Case} --method magic", "'magic'", "wiener-hopf, collocation")]
    [InlineData($"solve {Case} --device gpu", "'gpu'", "cuda[:i]")]
    [InlineData($"solve {Case} --format xml", "'xml'", "table, csv, json")]
    [InlineData($"solve {Case} --P 1 --M3 1", "--M3", "--P")]
    [InlineData($"solve {Case} --colour red", "'--colour'", "omega solve --help")]
    [InlineData($"solve {Case} --output no/such/folder.csv", "no/such/folder.csv", "does not exist")]
    [InlineData($"solve {Stack} --depth 600um", "crack depth", "allowed range")]
    [InlineData($"solve {Stack} --depth 20um --P 5", "--P '5'", "no unit")]
    [InlineData($"converge {Case} --plot c.png", "c.png", ".svg")]
    [InlineData("spal --layer Ni:6um", "'spal'", "did you mean 'spall'?")]
    [InlineData("sweep --gird paper", "'--gird'", "did you mean '--grid'?")]
    [InlineData("sweep", "no cases", "--grid paper")]
    [InlineData("sweep --grid paper --alpha 0", "--grid", "--alpha")]
    [InlineData("sweep --grid paper --resume", "--resume", "--output")]
    [InlineData("sweep --grid paper --shard 0/4", "--shard", "1 to 4")]
    [InlineData("sweep --input missing.csv", "missing.csv", "no such file")]
    [InlineData("sweep --alpha 0:1:0 --lambda0 10 --lambda 1", "0:1:0", "step")]
    [InlineData("sweep --alpha 0:0.5:1e-20 --lambda0 10 --lambda 1", "too many", "1000000000")]
    [InlineData("sweep --alpha 0:0.5:1e-5 --lambda0 10:20:1e-3 --lambda 1:2:1e-3", "expand to", "1000000000")]
    [InlineData("spall --layer Ni:6:700MPa --substrate Si:525um", "thickness '6'", "no unit")]
    [InlineData("spall --layer Ni:-6um:700MPa --substrate Si:525um", "thickness", "allowed range")]
    [InlineData("spall --layer Ni:inf:700MPa --substrate Si:525um", "thickness", "last layer")]
    [InlineData("spall --layer Ni:6um+-120%:700MPa --substrate Si:525um", "tolerance", "thickness")]
    [InlineData("spall --layer Unobtainium:6um:700MPa --substrate Si:525um", "Unobtainium", "omega materials")]
    [InlineData("spall --layer Ni:6um:700MPa:nu=0.7 --substrate Si:525um", "nu = 0.7", "0.5")]
    [InlineData("spall --layer Ni:1e-29m:1MPa --substrate Si:1e-29m", "thickness", "0.01 nm")]
    [InlineData("spall --layer Ni:0.01nm:1MPa --substrate Si:1m", "times as thick", "1e7")]
    [InlineData("spall --substrate Si:525um", "no film", "layer")]
    [InlineData("spall --layer x:6um:E=9GPa:nu=0.3 --substrate Si:525um --temperature-change -100K", "x:6um", "expansion")]
    [InlineData("spall --layer Ni:6um:700MPa --substrate Ge:525um --critical stress", "Ge", "--toughness")]
    [InlineData($"spall {Stack} --curvature 0.5/m", "--curvature", "has a stress")]
    [InlineData($"spall {Stack} --target-depth 1mm", "--target-depth", "0 to 525 um")]
    [InlineData($"window {Stack} --points 100000", "--points", "2 to 1000")]
    [InlineData($"window {Stack} --thickness 0um:5um", "--thickness", "allowed range")]
    [InlineData("reproduce", "--output", "missing")]
    [InlineData("dance", "'dance'", "omega --help")]
    public void IsRefusedInOneLine(string words, string name, string remedy) => Run.Tool(words).Refused(name, remedy);

    [Theory]
    [InlineData("solve")]
    [InlineData("sweep")]
    [InlineData("converge")]
    [InlineData("spall")]
    [InlineData("window")]
    [InlineData("materials")]
    [InlineData("reproduce")]
    [InlineData("devices")]
    [InlineData("bench")]
    public void HelpHasAnExample(string command)
    {
        Assert.Matches($@"Examples?:\n  omega {command}", Run.Ok($"{command} --help").Output);
        Assert.Matches($@"(?s)\n  {command} .*Exit codes:", Run.Ok("--help").Output);
    }
}
