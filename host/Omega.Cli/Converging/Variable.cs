using Omega.Cli.Figures;

namespace Omega.Cli.Converging;

/// <summary>A setting that a study can vary.</summary>
/// <param name="Option">Its option.</param>
/// <param name="Symbol">What a sentence calls it.</param>
/// <param name="Axis">How a figure shows it.</param>
internal sealed record Variable(string Option, string Symbol, StudyAxis Axis)
{
    public static Variable Terms { get; } = new("--terms", "N", StudyAxis.Terms);

    /// <summary>The others, which are studied at one N.</summary>
    public static Variable[] Resolutions { get; } =
    [
        new("--nodes", "nodes", new("quadrature nodes", IsLogarithmic: false)),
        new("--fine-step", "step", new("the table's fine step", IsLogarithmic: true)),
        new("--coarse-step", "step", new("the table's coarse step", IsLogarithmic: true)),
    ];

    public string Column => Option.TrimStart('-').Replace('-', '_');

    /// <summary>The error goes as a power of a step, and falls exponentially with a count.</summary>
    public bool IsStep => Axis.IsLogarithmic;
}
