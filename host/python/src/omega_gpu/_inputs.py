"""Turns what a user passes into what the library reads."""

import operator
import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray

# Smaller arrays are copied, so that a result's table keeps the inputs that were solved.
_MOST_COPIED = 100_000


class Input:
    """A number or an array of them, as aligned doubles with any strides."""

    def __init__(self, name: str, given: object) -> None:
        pandas = sys.modules.get("pandas")
        self.name = name
        self.index: Any = given.index if pandas is not None and isinstance(given, pandas.Series) else None
        array = _doubles(name, given)
        self.array = array.copy() if array.size <= _MOST_COPIED or not array.flags.aligned else array


def inputs(prefix: str = "", /, **given: object) -> dict[str, Input]:
    """The arguments that are not None."""
    return {name: Input(prefix + name, value) for name, value in given.items() if value is not None}


def integer(name: str, given: Any) -> int:
    """A whole number that the library can hold."""
    try:
        value = operator.index(given)
    except TypeError:
        raise ValueError(f"{name} must be a whole number, not {given!r}") from None
    if abs(value) >= 2**31:
        raise ValueError(f"{name} = {value} is far outside its range")
    return value


def number(name: str, given: object) -> float:
    """A setting that cannot be an array."""
    array = _doubles(name, given)
    if array.ndim != 0 or not np.isfinite(array):
        raise ValueError(f"{name} must be one finite number, not {given!r}")
    return float(array)


def text(name: str, given: object) -> str:
    if not isinstance(given, str):
        raise ValueError(f"{name} must be a string, not {given!r}")
    return given.encode(errors="replace").decode()


def _doubles(name: str, given: Any) -> NDArray[np.float64]:
    # NumPy would drop the unit of a pint or astropy quantity.
    if hasattr(type(given), "units") or hasattr(type(given), "unit"):
        raise ValueError(f"{name} has a unit; pass its value in SI units")
    try:
        if given is None:
            raise TypeError("it is None")
        array = np.asarray(given)
        if array.dtype.kind == "O":
            array = np.array([_double(item) for item in array.flat]).reshape(array.shape)
        if array.dtype.kind not in "fiu":
            raise TypeError("it holds text" if array.dtype.kind in "UST" else f"it holds {array.dtype}")
    except (TypeError, ValueError, OverflowError) as cause:
        raise ValueError(f"{name} must be a real number in SI units, or an array of them: {cause}") from None

    doubles = array.astype(np.float64, copy=False)
    mask = getattr(given, "mask", None)
    return np.where(mask, np.nan, doubles) if isinstance(mask, (np.ndarray, np.bool_)) else doubles


def _double(item: Any) -> float:
    if isinstance(item, (str, bytes)):
        raise TypeError("it holds text")
    is_missing = item is None or item is getattr(sys.modules.get("pandas"), "NA", None)
    return np.nan if is_missing else float(item)
