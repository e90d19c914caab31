using System.CommandLine;
using Omega.Cli.Input;

namespace Omega.Cli.Arguments;

/// <summary>The four parameters of the paper's case.</summary>
internal sealed class CaseArguments(Command command, string value)
{
    private readonly Option<string> alpha = command.AddText(
        "--alpha", value, "Dundurs' alpha, -0.99 to 0.99; positive for a film stiffer than the substrate.");
    private readonly Option<string> beta = command.AddText("--beta", value, "Dundurs' beta, (alpha-1)/4 to (alpha+1)/4. [default: 0]");
    private readonly Option<string> lambda0 = command.AddText(
        "--lambda0", value, "The substrate's thickness over the film's, 0.01 to inf.");
    private readonly Option<string> lambda = command.AddText(
        "--lambda", value, "The crack's depth below the interface, in film thicknesses.");

    public Option[] Options => [alpha, beta, lambda0, lambda];

    public CrackCase ReadCase(ParseResult line) => new(
        Numbers.Parse(line.Required(alpha), alpha.Name),
        line.Number(beta) ?? 0,
        Numbers.Parse(line.Required(lambda0), lambda0.Name),
        Numbers.Parse(line.Required(lambda), lambda.Name));

    /// <summary>The axes of α, β, λ0 and λ.</summary>
    public Axis[] ReadAxes(ParseResult line, Terminal terminal) =>
    [
        Axis.Parse(line.Required(alpha), alpha.Name, terminal),
        Axis.Parse(line.GetValue(beta) ?? "0", beta.Name, terminal),
        Axis.Parse(line.Required(lambda0), lambda0.Name, terminal),
        Axis.Parse(line.Required(lambda), lambda.Name, terminal),
    ];
}
