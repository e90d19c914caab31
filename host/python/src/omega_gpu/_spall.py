"""The depth at which a stressed film spalls its wafer."""

from collections.abc import Iterable
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ._job import run
from ._layers import Layer, stack
from ._results import Flags, Lines, Numbers, Result


class SpallResult(Result):
    """The answers of `spall`, in SI units. A number that a case does not have is NaN."""

    depth = Numbers()
    """The shallowest steady depth in the cracked layer, below its top."""
    KI = Numbers()
    KIII = Numbers()
    G = Numbers()
    KI_over_KIc = Numbers()
    spontaneous = Flags()
    """Whether the crack is known to run by itself. That takes a toughness."""
    pulled_depth = Numbers()
    """The depth under a pull: the one asked for, or the one that the crack needs."""
    pull_moment = Numbers()
    """That pull's moment, per unit width."""
    foil_radius = Numbers()
    """The radius of the foil just behind the tip."""
    curvature = Numbers()
    """Of the uncracked wafer off its support, as a plate."""
    outside_model = Flags()
    """Whether the strains or the depth lie beyond what linear elasticity can say."""
    verdict = Lines()
    warnings = Lines()
    """The case's own warnings, a line each."""


def spall(
    layers: Iterable[Layer],
    *,
    support: Literal["free", "flat", "bonded"] = "free",
    pull: bool = False,
    temperature_change: ArrayLike = 0.0,
    cracked_layer: int = -1,
    uncracked: Literal["plane-strain", "plate"] = "plane-strain",
    device: str = "auto",
    threads: int | None = None,
) -> SpallResult:
    """Where a crack settles in a stressed stack, and whether it runs. All arrays, in the layers too, broadcast.

    layers: from the top down.
    support: the bottom surface is free, slides but cannot lift, or is fixed.
    pull: whether a tape or roller adds the moment that K_I lacks to reach the toughness.
    temperature_change: since the layers had their stresses, in K. A cooling is negative.
    cracked_layer: the index in `layers` of the one that is to crack.
    uncracked: how the uncracked stack relaxes its deposited stresses.
    device, threads: as in `omega`.

    Raises ValueError for a bad scalar case. In an array, it gets NaN and a status, and the call warns once.
    """
    if not isinstance(pull, (bool, np.bool_)):
        raise ValueError(f"pull must be True or False, not {pull!r}; the result gives the moment that it takes")
    wafer = stack(layers, cracked_layer, support, uncracked, temperature_change) | {"pull": bool(pull)}
    return run(SpallResult, {"call": "spall", "stack": wafer}, device, threads)
