"""The package as a guest in an interpreter: threads, Ctrl-C, forks, memory, and a missing runtime."""

import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from conftest import CHECKOUT

import omega_gpu as og

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it needs signals, forks or /proc")


def test_threads_share_the_module(device):
    depths = [np.linspace(0.1, 1 + i, 200) for i in range(8)]
    alone = [og.omega(0.4, 0.1, 10, lam, device=device).omega_deg for lam in depths]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda lam: og.omega(0.4, 0.1, 10, lam, device=device).omega_deg, depths))

    np.testing.assert_array_equal(together, alone)


# Each call would take hours. The signal comes from another thread, which can run only if the GIL is released.
@on_linux
@pytest.mark.parametrize("call", [
    "og.omega(0.6, 0, 10, np.linspace(0.1, 0.2, 5_000_000), method='collocation', device='cpu')",
    "og.spall([og.Layer('Ni', np.linspace(4e-6, 9e-6, 2_000_000), 7e8), og.Layer('Si(111)', 5e-4, along='1-10')])",
])
def test_ctrl_c_stops_a_long_call_and_the_module_lives_on(call, python):
    printed = python(f"""
        import os, signal, threading
        import numpy as np
        import omega_gpu as og
        from omega_gpu import _runtime

        signal.signal(signal.SIGINT, signal.default_int_handler)
        og.omega(0, 0, 10, 1)
        threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()
        try:
            {call}
        except KeyboardInterrupt:
            print("stopped")
        while _runtime._left_behind:
            og.omega(0, 0, 10, 1)
        print(round(og.omega(0.6, 0, 10, 0.1).omega_deg, 3))
    """)

    assert printed.split() == ["stopped", "62.24"]


@on_linux
def test_a_fork_works_before_the_first_call_and_is_refused_after_it(python):
    printed = python("""
        import multiprocessing
        import omega_gpu as og

        def work(lam):
            return round(og.omega(0.6, 0, 10, lam).omega_deg, 3)

        def in_child(how):
            with multiprocessing.get_context(how).Pool(1) as pool:
                try:
                    print(pool.apply(work, [0.1]), flush=True)
                except RuntimeError as refusal:
                    print(refusal, flush=True)

        if __name__ == "__main__":
            in_child("fork")
            work(1)
            in_child("fork")
            in_child("spawn")
    """).splitlines()

    assert printed[0] == printed[2] == "62.24" and "forked" in printed[1]


def test_a_missing_runtime_says_what_to_install(python, tmp_path):
    printed = python("""
        import omega_gpu as og
        for attempt in range(2):
            try:
                og.omega(0, 0, 10, 1)
            except RuntimeError as missing:
                print(missing)
    """, DOTNET_ROOT=str(tmp_path), PATH=str(tmp_path))

    assert printed.count("needs the .NET runtime, version 10") == 2


@on_linux
def test_memory_stays_near_the_size_of_the_arrays(python):
    printed = python("""
        import re
        import numpy as np
        import omega_gpu as og

        def peak():
            return 1024 * int(re.search(r"VmHWM:(.*)kB", open("/proc/self/status").read())[1])

        lam = np.linspace(0.1, 3, 5_000_000)
        og.omega(0.3, 0, 10, lam[:200_000], device="cpu")
        before = peak()
        result = og.omega(0.3, 0, 10, lam, device="cpu")
        print((peak() - before) / (3 * result.omega_deg.nbytes))
    """)

    assert 0.5 < float(printed) < 1.3


def test_the_package_is_installed_and_typed():
    folder = Path(og.__file__).parent

    assert (folder / "py.typed").is_file()
    assert f"<Version>{og.__version__}<" in (CHECKOUT / "Directory.Build.props").read_text("utf-8")


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manuals_examples_print_what_it_shows(page, python):
    text = (CHECKOUT / page).read_text("utf-8")
    code, shown = ("".join(re.findall(rf"(?s)```{kind}\n(.*?)```", text)) for kind in ("python", "text"))

    assert shown and python(code).split() == shown.split()
