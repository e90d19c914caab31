namespace Omega.Gpu.WienerHopf;

/// <summary>How stacks are solved. On every route a result keeps to its tolerance.</summary>
internal enum Route
{
    /// <summary>In one certified pass where that can be done, which is the fastest way for many.</summary>
    Certify,

    /// <summary>By refining alone. That has a third of the code to compile, and so finishes a few stacks sooner.</summary>
    Refine,

    /// <summary>By refining to a tolerance near round-off, for values that other results are compared with.</summary>
    Exact,
}
