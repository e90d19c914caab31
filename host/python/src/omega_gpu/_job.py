"""Runs a request for an array of cases: broadcasts its inputs, and turns what went wrong into errors and warnings."""

import json
import warnings
from collections.abc import Iterator
from typing import Any, TypeVar

import numpy as np

from . import _runtime
from ._errors import CaseWarning, DeviceWarning, ModelWarning
from ._inputs import Input, integer, text
from ._results import Result

_Result = TypeVar("_Result", bound=Result)

# From `_warn`, through `run` and the public function, to its caller.
_CALLER = 4


def run(
    kind: type[_Result], request: dict[str, Any], device: str, threads: int | None, terms: Any = None
) -> _Result:
    """Solves the cases of a request whose arrays are `Input`s. An array of `terms` gives the results a last axis."""
    given = list(_inputs_in(request))
    shape = _broadcast(given)
    varied = {each.name: each.array for each in given if each.array.ndim > 0}
    if np.ndim(terms) == 0:
        result = kind(shape, varied, _index(given, shape))
    else:
        varied = {name: array[..., np.newaxis] for name, array in varied.items()} | {"terms": terms}
        result = kind(shape + (len(terms),), varied, _index(given, ()))

    request = request | {
        "device": text("device", device),
        "shape": [length for length in shape if length != 1] or [1],
        "outputs": {name: array.ctypes.data for name, array in result._arrays.items()},
    }
    if threads is not None:
        request["threads"] = integer("threads", threads)
    reply = _runtime.call(json.dumps(request, default=lambda each: _described(each, shape)), (given, result))
    result.device, result._texts = reply["device"], reply["texts"]
    _warn(reply, result.shape, is_one_case=not shape)
    return result


def _inputs_in(part: object) -> Iterator[Input]:
    if isinstance(part, Input):
        yield part
    elif isinstance(part, (dict, list)):
        for child in part.values() if isinstance(part, dict) else part:
            yield from _inputs_in(child)


def _broadcast(given: list[Input]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*{each.array.shape for each in given})
    except ValueError:
        shapes = ", ".join(f"{each.name} {each.array.shape}" for each in given if each.array.ndim > 0)
        raise ValueError(f"these shapes do not broadcast: {shapes}") from None


def _index(given: list[Input], shape: tuple[int, ...]) -> Any:
    """The index of the pandas Series among the inputs, if it labels the cases."""
    series = [each for each in given if each.index is not None]
    for other in series[1:]:
        if not other.index.equals(series[0].index):
            raise ValueError(
                f"{series[0].name} and {other.name} have different indexes; align them, or pass .to_numpy()")
    return series[0].index if series and series[0].array.shape == shape else None


def _described(given: Input, shape: tuple[int, ...]) -> dict[str, object]:
    array = given.array
    if array.ndim == 0:
        strides = [0 for length in shape if length != 1] or [0]
    else:
        # Even an array of one case varies, so that the case can be invalid without failing the call.
        steps = np.broadcast_to(array, shape).strides
        strides = [step // array.itemsize for step, length in zip(steps, shape) if length != 1] or [1]
    return {"name": given.name, "address": array.ctypes.data, "strides": strides}


def _warn(reply: dict[str, Any], shape: tuple[int, ...], is_one_case: bool) -> None:
    def told(tally: dict[str, Any], verb: str) -> str:
        first = ", ".join(str(along) for along in np.unravel_index(tally["first"], shape))
        return f"{tally['count']:,} of {np.prod(shape):,} cases {verb}, first [{first}]: {tally['message']}"

    failures = []
    doubts: list[tuple[str, type[Warning]]] = []
    for tally in sorted(reply["tallies"], key=lambda tally: (tally["kind"], tally["first"])):
        kind, message = tally["kind"], tally["message"]
        if kind == "invalid" and is_one_case:
            raise ValueError(message)
        if kind == "model":
            doubts.append((told(tally, "need care") if shape else message, ModelWarning))
        else:
            failures.append(told(tally, f"are {kind}") if shape else f"the case is {kind}: {message}")

    if failures:
        doubts.insert(0, ("; ".join(failures), CaseWarning))
    # The result's `device` already says what auto chose.
    doubts += [(notice, DeviceWarning) for notice in reply["notices"] if not notice.startswith("auto chose")]
    for message, category in doubts:
        warnings.warn(message, category, stacklevel=_CALLER)
