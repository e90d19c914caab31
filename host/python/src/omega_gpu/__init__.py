"""Steady-state cracking beneath a film, on NumPy arrays and in SI units.

>>> import omega_gpu as og
>>> og.omega(alpha=0.6, beta=0, lambda0=10, lam=[0.1, 1]).omega_deg
>>> og.spall([og.Layer("Ni", 6e-6, stress=700e6), og.Layer("Si", 525e-6)]).depth

Every number may be an array, and all of a call's arrays broadcast. The .NET runtime starts at the first call.
"""

from typing import TYPE_CHECKING

from ._errors import CaseWarning, DeviceError, DeviceWarning, ModelWarning
from ._layers import Compliance, Crystal, Isotropic, Layer, Ply, Stiffness
from ._listings import Cases, Device, Material, devices, materials, paper_grid
from ._omega import OmegaResult, omega
from ._solve import SolveResult, solve
from ._spall import SpallResult, spall

__all__ = [
    "omega", "spall", "solve", "OmegaResult", "SpallResult", "SolveResult",
    "Layer", "Isotropic", "Crystal", "Ply", "Stiffness", "Compliance",
    "materials", "devices", "paper_grid", "Material", "Device", "Cases",
    "CaseWarning", "ModelWarning", "DeviceWarning", "DeviceError",
]

if TYPE_CHECKING:
    __version__: str
else:
    def __getattr__(name: str) -> str:
        # Reading the metadata takes longer than importing the rest of this package.
        if name != "__version__":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from importlib.metadata import version
        return version("omega-gpu")
