"""The tests run on an installed package. `--device` says where those that take `device` solve."""

import json
import os
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from textwrap import dedent
from typing import Any

import pytest

CHECKOUT = Path(__file__).resolve().parents[3]
DATA = CHECKOUT / "validation" / "Omega.Tests" / "Data"


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--device", default="cpu")


def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> None:
    if config.getoption("--device") != "cpu":
        items[:] = [item for item in items if "device" in getattr(item, "fixturenames", ())]


@pytest.fixture
def device(request: pytest.FixtureRequest) -> str:
    return str(request.config.getoption("--device"))


def reference(name: str) -> Any:
    return json.loads((DATA / name).read_text("utf-8"))


@pytest.fixture
def python(tmp_path: Path) -> Callable[..., str]:
    """Runs a script in an interpreter of its own, which must end well, and returns what it printed."""

    def run(script: str, **environment: str) -> str:
        (tmp_path / "script.py").write_text(dedent(script), "utf-8")
        done = subprocess.run(
            [sys.executable, "script.py"],
            cwd=tmp_path, env=os.environ | environment, capture_output=True, encoding="utf-8", timeout=300)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run
