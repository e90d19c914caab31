namespace Omega.Gpu.WienerHopf;

/// <summary>How stacks are solved. Either way a result keeps to its tolerance.</summary>
internal enum Route
{
    /// <summary>In one certified pass where that can be done, which is the fastest way for many.</summary>
    Certify,

    /// <summary>By refining a grid until two agree. That has a third of the code to compile, and so finishes a few stacks sooner.</summary>
    Refine,
}
