"""The angle omega of Suo and Hutchinson."""

from collections.abc import Sequence
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._inputs import Input, integer, number, text
from ._job import run
from ._results import Numbers, Result


class OmegaResult(Result):
    """The answers of `omega`. An invalid case has NaN."""

    omega_deg = Numbers()
    error_deg = Numbers()
    """An estimate of the error in omega, meant to lie above the true one."""
    gamma_deg = Numbers()


def omega(
    alpha: ArrayLike,
    beta: ArrayLike,
    lambda0: ArrayLike,
    lam: ArrayLike,
    method: Literal["wiener-hopf", "collocation"] | None = None,
    tolerance: float = 1e-4,
    device: str = "auto",
    *,
    terms: int | Sequence[int] | NDArray[np.integer[Any]] | None = None,
    threads: int | None = None,
) -> OmegaResult:
    """The angle omega of a steady crack beneath a film. The first four arguments broadcast.

    alpha, beta: Dundurs' parameters.
    lambda0: the substrate's thickness over the film's; inf for a half-space.
    lam: the crack's depth below the interface over the film's thickness; 0 for a crack on it.
    method: "wiener-hopf", unless `terms` is given.
    tolerance: the largest error wanted, from 1e-8 to 1e-2 degrees.
    device: "auto", "cpu", "cuda", "opencl", or any other name from `devices`.
    terms: collocation's N, which otherwise rises until the tolerance is met. A list adds a last axis to the results.
    threads: the most to use; all cores by default.

    Raises ValueError for a bad scalar case. In an array, it gets NaN and a status, and the call warns once.
    """
    cases = {"alpha": alpha, "beta": beta, "lambda0": lambda0, "lam": lam}
    request: dict[str, Any] = {name: Input(name, value) for name, value in cases.items()}
    if method is None:
        method = "wiener-hopf" if terms is None else "collocation"
    request |= {"call": "omega", "method": text("method", method), "tolerance": number("tolerance", tolerance)}
    if terms is None:
        return run(OmegaResult, request, device, threads)

    if np.ndim(terms) > 1 or np.size(terms) == 0:
        raise ValueError("terms must be one N, or a list of at least one")
    request["terms"] = [integer("terms", each) for each in np.ravel(terms).tolist()]
    return run(OmegaResult, request, device, threads, np.array(terms))
