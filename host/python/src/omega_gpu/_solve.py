"""K and G of a crack at a given depth, in any stack and under any load."""

from collections.abc import Iterable
from typing import Any, Literal

from numpy.typing import ArrayLike

from ._inputs import inputs, number, text
from ._job import run
from ._layers import Layer, stack
from ._results import Lines, Numbers, Result


class SolveResult(Result):
    """The answers of `solve`, in SI units. A number that a case does not have is NaN."""

    KI = Numbers()
    """A negative value presses the faces together. Contact is not modelled."""
    KII = Numbers()
    """A positive value turns the crack down."""
    KIII = Numbers()
    G = Numbers()
    phase_deg = Numbers()
    GII_over_G = Numbers()
    omega_deg = Numbers()
    error_deg = Numbers()
    """In radians, this is also the relative error of K under each load."""
    epsilon = Numbers()
    """The oscillation index of a crack on an interface."""
    force = Numbers()
    """In a double cantilever, the force on each arm."""
    opening = Numbers()
    """In a double cantilever, how far apart the arms are where the force acts."""
    compliance = Numbers()
    """In a double cantilever, the rise of the opening with the force."""
    load_factor = Numbers()
    """The factor on the applied loads at which G reaches the toughness, while the misfit stays as it is."""
    warnings = Lines()
    """The case's own warnings, a line each."""


def solve(
    layers: Iterable[Layer],
    depth: ArrayLike | None = None,
    *,
    depth_from_top: ArrayLike | None = None,
    P: ArrayLike | None = None,
    M: ArrayLike | None = None,
    V: ArrayLike | None = None,
    Q: ArrayLike | None = None,
    P3: ArrayLike | None = None,
    M3: ArrayLike | None = None,
    F1: ArrayLike | None = None,
    F2: ArrayLike | None = None,
    opening: ArrayLike | None = None,
    crack_length: ArrayLike | None = None,
    width: ArrayLike | None = None,
    Gc: ArrayLike | None = None,
    reference_length: ArrayLike | None = None,
    support: Literal["free", "flat", "bonded"] = "free",
    temperature_change: ArrayLike = 0.0,
    cracked_layer: int = -1,
    plane: Literal["strain", "stress"] = "strain",
    uncracked: Literal["plane-strain", "plate"] = "plane-strain",
    tolerance: float = 1e-4,
    device: str = "auto",
    threads: int | None = None,
) -> SolveResult:
    """The field at the tip of a long crack. The layers' misfit and all the loads add, and all arrays broadcast.

    depth: below the top of `layers[cracked_layer]`, as `spall` gives it; 0 on that interface, negative above it.
    depth_from_top: in its place, below the top of the stack.
    P, M, V, Q: on the upper arm, a compression, an opening moment, a lift, and a force along the crack's front.
    P3, M3: the paper's edge loads on the uncracked end.
    F1, F2: upward forces on the upper and the lower arm, `crack_length` behind the tip.
    opening: in place of any other load, how far the arms are held apart there.
    width: the specimen's. Without it, forces and moments are per unit width.
    Gc: the toughness for `load_factor`. On an interface it is otherwise the upper layer's `interface_toughness`.
    reference_length: how far ahead of an interface crack K is taken; the top layer's thickness by default.
    plane: "stress" for a narrow strip.
    The rest are as in `spall` and `omega`.

    Raises ValueError for a bad scalar case. In an array, it gets NaN and a status, and the call warns once.
    """
    if (depth is None) == (depth_from_top is None):
        raise ValueError("give either depth or depth_from_top")
    request: dict[str, Any] = {
        "call": "solve",
        "stack": stack(layers, cracked_layer, support, uncracked, temperature_change),
        "plane": text("plane", plane),
        "tolerance": number("tolerance", tolerance),
        **inputs(depth=depth, depth_from_top=depth_from_top, Gc=Gc, reference_length=reference_length),
    }
    if loads := inputs(
        P=P, M=M, V=V, Q=Q, P3=P3, M3=M3, F1=F1, F2=F2, opening=opening, crack_length=crack_length, width=width
    ):
        request["loads"] = loads
    return run(SolveResult, request, device, threads)
