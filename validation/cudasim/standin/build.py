"""Compiles C into a cache."""
import hashlib
import os
import platform
import subprocess
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
USERS_CACHE = Path(os.environ.get('XDG_CACHE_HOME') or Path.home() / '.cache')
CACHE = Path(os.environ.get('CUDASIM_CACHE') or USERS_CACHE / 'cudasim')
GCC = [
    'gcc', '-O3', '-march=native', '-shared', '-fPIC', '-fwrapv',
    '-fno-strict-aliasing', '-ffp-contract=off', '-fno-math-errno', '-fno-trapping-math',
]


def driver() -> Path:
    return library('libcuda.so.1', '', (ROOT / 'driver' / 'driver.c').read_text)


def library(name: str, inputs: str, source: Callable[[], str]) -> Path:
    """The library built from `source`, which may depend only on `inputs` and on the stand-in's own files."""
    own_files = sorted([*ROOT.glob('driver/*.[ch]'), *ROOT.glob('standin/*.py')])
    key = '\n'.join([name, inputs, platform.node(), *(file.read_text() for file in own_files)])
    built = CACHE / hashlib.sha256(key.encode()).hexdigest()[:24] / name
    if not built.exists():
        text = source()
        built.parent.mkdir(parents=True, exist_ok=True)
        draft = built.with_name(f'partial-{os.getpid()}')
        command = [*GCC, f'-I{ROOT / "driver"}', '-xc', '-', '-o', str(draft), '-lm', '-ldl', '-pthread']
        subprocess.run(command, input=text, text=True, check=True)
        draft.replace(built)
    return built
