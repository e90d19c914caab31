"""Times the first call, and a million cases beside the same call in C#. It needs the package and the .NET SDK.

    python perf/python/benchmark.py [device]
"""

import subprocess
import sys
import tempfile
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

import numpy as np

import omega_gpu as og

COUNT = 1_000_000
REPEATS = 9
ROUNDS = 3


def seconds(call: Callable[[], object]) -> float:
    """The median of warm calls."""
    return median(timeit.repeat(call, number=1, repeat=2 * REPEATS)[REPEATS:])


def printed(*command: object) -> float:
    return float(subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE).stdout.split()[-1])


def first_call(call: str) -> float:
    script = f"import time; t = time.perf_counter(); import omega_gpu as og; {call}; print(time.perf_counter() - t)"
    return median(printed(sys.executable, "-c", script) for _ in range(REPEATS))


def paper_range() -> og.Cases:
    random = np.random.default_rng(1)
    alpha, lambda0 = random.uniform(-0.6, 0.6, COUNT), random.uniform(1, 10, COUNT)
    return og.Cases(alpha, (alpha + random.uniform(-1, 1, COUNT)) / 4, lambda0, random.uniform(0.1, lambda0 / 2))


def main(device: str = "cpu") -> None:
    print(f"import and first omega: {first_call('og.omega(0.6, 0, 10, 0.1)'):.2f} s")
    spall = "og.spall([og.Layer('Ni', 6e-6, stress=700e6), og.Layer('Si', 525e-6)])"
    print(f"import and first spall: {first_call(spall):.2f} s")
    print(f"one case, warm: {1e3 * seconds(partial(og.omega, 0.6, 0, 10, 0.1)):.2f} ms")

    cases = paper_range()
    same_call = ["dotnet", "run", "-c", "Release", "--file", Path(__file__).with_name("SameCall.cs"), "--"]
    with tempfile.TemporaryDirectory() as folder:
        np.column_stack(cases).tofile(path := Path(folder) / "cases")
        for tolerance in (1e-3, 1e-4, 1e-6):
            call = partial(og.omega, *cases, tolerance=tolerance, device=device)
            rounds = [(printed(*same_call, path, device, tolerance, REPEATS), seconds(call)) for _ in range(ROUNDS)]
            csharp, python = map(median, zip(*rounds))
            print(f"a million to {tolerance:g} deg: {python:.3f} s; in C# {csharp:.3f} s; ratio {python / csharp:.2f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
