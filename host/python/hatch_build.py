"""Compiles the C# library into a wheel, or puts its sources into an sdist."""

import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

BRIDGE = "host/Omega.Python"
PROJECTS = [BRIDGE, "host/Omega.Gpu", "kernels", "validation/Omega.Reference"]
NOTICES = ["LICENSE", "THIRD-PARTY-NOTICES.md"]
SHARED = ["Directory.Build.props", "Directory.Packages.props", "global.json", "host/Directory.Build.props", *NOTICES]

# Where an sdist keeps its copy of the checkout's layout.
IN_SDIST = "dotnet"

NEEDS_SDK = (
    "Building omega-gpu needs the .NET 10 SDK, with `dotnet` on the path: https://dotnet.microsoft.com/download\n"
    "A wheel that was built elsewhere needs only the .NET runtime."
)


class DotnetHook(BuildHookInterface):  # type: ignore[type-arg]
    work: Path | None = None

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        project = Path(self.root).resolve()
        checkout = project / IN_SDIST if (project / IN_SDIST).is_dir() else project.parents[1]
        if self.target_name == "sdist":
            build_data["force_include"].update({str(checkout / f): f"{IN_SDIST}/{f}" for f in sources(checkout)})
            return

        self.work = Path(tempfile.mkdtemp(prefix="omega-gpu-"))
        try:
            library = compile_library(checkout, self.work)
        except BaseException:
            shutil.rmtree(self.work, ignore_errors=True)
            raise

        if version == "editable":
            shutil.copytree(library, project / "src/omega_gpu/_lib", dirs_exist_ok=True)
        else:
            build_data["force_include"][str(library)] = "omega_gpu/_lib"
        build_data["extra_metadata"].update({str(checkout / name): name for name in NOTICES})

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if self.work is not None:
            shutil.rmtree(self.work, ignore_errors=True)


def sources(checkout: Path) -> Iterator[str]:
    """The files that the library is built from, relative to the checkout."""
    yield from SHARED
    for project in PROJECTS:
        for path in sorted((checkout / project).rglob("*")):
            if path.is_file() and path.relative_to(checkout / project).parts[0] not in ("bin", "obj"):
                yield path.relative_to(checkout).as_posix()


def compile_library(checkout: Path, work: Path) -> Path:
    """Builds a copy of the sources, which leaves the checkout as it was. Returns the folder of the assemblies."""
    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise RuntimeError(NEEDS_SDK)

    for name in sources(checkout):
        (work / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(checkout / name, work / name)

    # This fails if no installed SDK suits global.json.
    if subprocess.run([dotnet, "--version"], cwd=work, capture_output=True).returncode != 0:
        raise RuntimeError(NEEDS_SDK)

    # A warning that a later SDK adds must not stop an install.
    settings = ["RunAnalyzers=false", "TreatWarningsAsErrors=false", "GenerateDocumentationFile=false",
                "DebugType=none", "NuGetAudit=false"]
    command = [dotnet, "publish", BRIDGE, "-c", "Release", "-o", "lib", "--disable-build-servers"]
    subprocess.run(command + [f"-p:{setting}" for setting in settings], cwd=work, check=True)
    return work / "lib"
