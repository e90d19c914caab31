"""Starts .NET in this process, and sends it requests. The other side is host/Omega.Python/Exports.cs."""

import ctypes
import itertools
import json
import os
import struct
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ._errors import DeviceError

_LIBRARY = Path(__file__).parent / "_lib"
_ERRORS: dict[str, type[Exception]] = {"value": ValueError, "device": DeviceError, "memory": MemoryError}

# How long Python goes without looking for Ctrl-C, and how long it then waits for the work to stop.
_TURN_MS = 50
_STOP_MS = 500

_NO_RUNTIME = (
    "omega_gpu needs the .NET runtime, version 10 or later, and could not start one. Install it from "
    "https://dotnet.microsoft.com/download, then put `dotnet` on the path or set DOTNET_ROOT to its folder."
)
_FORKED = (
    "omega_gpu cannot run in a process that was forked after its first call, because .NET does not survive a fork. "
    "Use threads, or multiprocessing.get_context('spawn'). One call on arrays already uses every core."
)


class _Exports:
    """The library's entry points. Each releases the GIL."""

    def __init__(self) -> None:
        assembly = _LIBRARY / "Omega.Python.dll"
        if not assembly.is_file():
            raise RuntimeError(f"{assembly} is missing; install the package with pip, which compiles it")

        import clr_loader
        try:
            runtime = clr_loader.get_coreclr(runtime_config=assembly.with_suffix(".runtimeconfig.json"))
            library = runtime.get_assembly(assembly)
            self._functions: dict[str, Callable[[bytes], int]] = {
                name: library.get_function("Omega.Python.Exports", name) for name in ("Start", "Wait", "Read", "Close")
            }
        except Exception as cause:
            raise RuntimeError(_NO_RUNTIME) from cause
        self._runtime = runtime

    def send(self, name: str, call_id: int, length: int, address: int = 0) -> int:
        answer = self._functions[name](struct.pack("=qqq", call_id, address, length))
        if answer < 0:
            raise MemoryError("the solver could not get memory or a thread for this call")
        return answer


_starting = threading.Lock()
_exports: _Exports | None = None
_is_forked = False
_ids = itertools.count()

# The arrays of each call that may still be at work. They outlive a call that Ctrl-C has left behind.
_in_use: dict[int, object] = {}
_left_behind: set[int] = set()


def call(request: str, arrays: object = None) -> dict[str, Any]:
    """Answers a request in JSON. `arrays` owns all the memory that it points to."""
    exports = _started()
    for earlier in list(_left_behind):
        _close(exports, earlier, wait_ms=0)

    call_id, text = next(_ids), ctypes.create_string_buffer(request.encode())
    try:
        _in_use[call_id] = arrays
        exports.send("Start", call_id, len(text) - 1, ctypes.addressof(text))
        while (length := exports.send("Wait", call_id, _TURN_MS)) == 0:
            pass
        text = ctypes.create_string_buffer(length)
        exports.send("Read", call_id, length, ctypes.addressof(text))
    finally:
        _left_behind.add(call_id)
        _close(exports, call_id, _STOP_MS)

    reply: dict[str, Any] = json.loads(text.raw)
    if "error" in reply:
        raise _ERRORS.get(reply["error"], RuntimeError)(reply["message"])
    return reply


def _close(exports: _Exports, call_id: int, wait_ms: int) -> None:
    if exports.send("Close", call_id, wait_ms) == 0:
        _in_use.pop(call_id, None)
        _left_behind.discard(call_id)


def _started() -> _Exports:
    global _exports
    if _is_forked:
        raise RuntimeError(_FORKED)
    with _starting:
        if _exports is None:
            _exports = _Exports()
        return _exports


def _after_fork() -> None:
    global _is_forked
    _is_forked = _exports is not None or _starting.locked()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
