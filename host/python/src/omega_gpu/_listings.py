"""The built-in materials, this machine's devices, and the paper's grid."""

import json
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _runtime


class Material(NamedTuple):
    """A built-in material, in SI units. A crystal has the E and nu that stand in for it until it has a direction."""

    name: str
    E: float
    nu: float
    expansion: float | None
    toughness: float | None
    directions: list[str]
    """A crystal's main directions, for `Layer.along`."""
    source: str


class Device(NamedTuple):
    """A place where the solver can run."""

    name: str
    """What `device=` takes."""
    description: str
    usable: bool
    problem: str | None


class Cases(NamedTuple):
    """The first four arguments of `omega`."""

    alpha: NDArray[np.float64]
    beta: NDArray[np.float64]
    lambda0: NDArray[np.float64]
    lam: NDArray[np.float64]


def materials() -> list[Material]:
    """The built-in materials, with each crystal in its usual cuts. `pandas.DataFrame` takes the list."""
    return [Material(**row) for row in _rows("materials")]


def devices(check: bool = False) -> list[Device]:
    """This machine's devices. With `check`, each accelerator runs every kernel beside the CPU reference."""
    return [Device(**row) for row in _rows("devices", check=bool(check))]


def paper_grid() -> Cases:
    """The 1,560 cases of Matsinos's tables, as in `omega(*paper_grid())`."""
    rows = _rows("paper_grid")
    return Cases(*(np.array([row[name] for row in rows], dtype=np.float64) for name in Cases._fields))


def _rows(call: str, **settings: object) -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = _runtime.call(json.dumps({"call": call, **settings}))["rows"]
    return rows
