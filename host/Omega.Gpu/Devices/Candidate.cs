namespace Omega.Gpu.Devices;

/// <summary>A device that ILGPU can see, or the reason why it sees none of that kind.</summary>
/// <param name="Id">What <c>--device</c> calls it.</param>
/// <param name="Description">What it is, in words.</param>
/// <param name="IsGpu">Whether <c>auto</c> considers it.</param>
/// <param name="Problem">Why it is unusable, if it is.</param>
/// <param name="Open">Starts it.</param>
internal sealed record Candidate(string Id, string Description, bool IsGpu, string? Problem, Func<Device> Open)
{
    /// <inheritdoc cref="Workspace.HasDoubles"/>
    public bool HasDoubles { get; init; } = true;
}
