namespace Omega.Tests.Tool;

public sealed class SuggestionTests
{
    [Theory]
    [InlineData("swep", "sweep")]
    [InlineData("SPAL", "spall")]
    [InlineData("sovle", "solve")]
    [InlineData("nickle", "nickel")]
    [InlineData("mpa", "MPa")]
    [InlineData("tungsten", null)]
    [InlineData("x", null)]
    [InlineData("", null)]
    public void OnlyANearMissGetsOne(string typed, string? meant) =>
        Assert.Equal(meant, Suggestion.Nearest(typed, ["solve", "sweep", "spall", "nickel", "GPa", "MPa", "K"]));
}
