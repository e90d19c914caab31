"""Layers and their materials, in SI units. Any of their numbers may be an array."""

from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._inputs import Input, integer, text

Indices = str | Sequence[int]
"""Miller indices, as "11-2" or (1, 1, -2)."""


@dataclass(frozen=True, eq=False)
class Isotropic:
    """A material of your own, by Young's modulus and Poisson's ratio."""

    E: ArrayLike
    nu: ArrayLike
    _: KW_ONLY
    name: str = "isotropic"


@dataclass(frozen=True, eq=False)
class Crystal:
    """A cubic crystal; with C13 and C33 a hexagonal one, and with C14 a trigonal one.

    `surface` is the wafer's plane: (100) or (0001) if neither it nor the name gives one. A plane or a direction that
    is inclined to the c axis needs `c_over_a`.
    """

    C11: ArrayLike
    C12: ArrayLike
    C44: ArrayLike
    _: KW_ONLY
    C13: ArrayLike | None = None
    C33: ArrayLike | None = None
    C14: ArrayLike | None = None
    c_over_a: ArrayLike | None = None
    surface: Indices | None = None
    name: str = "crystal"


@dataclass(frozen=True, eq=False)
class Ply:
    """A ply whose fibres lie along axis 1. Constants that are left out make it transversely isotropic."""

    E1: ArrayLike
    E2: ArrayLike
    G12: ArrayLike
    nu12: ArrayLike
    nu23: ArrayLike | None = None
    _: KW_ONLY
    G23: ArrayLike | None = None
    E3: ArrayLike | None = None
    G13: ArrayLike | None = None
    nu13: ArrayLike | None = None
    name: str = "ply"


@dataclass(frozen=True, eq=False)
class Stiffness:
    """One 6 x 6 stiffness, in the order xx, yy, zz, yz, xz, xy. The crack runs along x, and y points up."""

    C: ArrayLike
    _: KW_ONLY
    name: str = "anisotropic"


@dataclass(frozen=True, eq=False)
class Compliance:
    """A plane compliance, from (sxx, syy, sxy) to (exx, eyy, gxy). It cannot be turned."""

    S11: ArrayLike
    S22: ArrayLike
    S66: ArrayLike
    S12: ArrayLike
    S16: ArrayLike = 0.0
    S26: ArrayLike = 0.0
    _: KW_ONLY
    name: str = "anisotropic"


OwnMaterial = Isotropic | Crystal | Ply | Stiffness | Compliance


@dataclass(frozen=True, eq=False)
class Layer:
    """One layer of a stack, which is a list of them from the top down."""

    material: str | OwnMaterial
    """A built-in name, such as "Ni", "Si" or "GaAs(211)", or constants of your own."""
    thickness: ArrayLike
    """In m. The bottom layer's may be inf."""
    stress: ArrayLike = 0.0
    """The misfit stress as deposited, in Pa. Tension is positive."""
    _: KW_ONLY
    stress_bottom: ArrayLike | None = None
    """The stress at its bottom, to which `stress` then runs linearly."""
    along: Indices | None = None
    """The crack's direction in a crystal. Without it, a built-in crystal is taken as isotropic."""
    offcut_deg: ArrayLike | None = None
    """How far the wafer's normal leans from its plane's, `toward` a direction."""
    toward: Indices | None = None
    angle_deg: ArrayLike | None = None
    """The angle of a ply's fibres from the crack's path; in a crystal, of the crack from `along`."""
    layup: str | Sequence[float] | None = None
    """Repeats a ply, as "[45/0/-45/90]2s" or a list of angles. The thickness and the stress are each ply's."""
    toughness: ArrayLike | None = None
    """K_Ic in Pa m^0.5, for `spall`, in place of the built-in one."""
    interface_toughness: ArrayLike | None = None
    """Of the interface beneath it, in J/m^2."""
    expansion: ArrayLike | None = None
    """In 1/K, in place of the built-in one; in a ply along the fibres."""
    expansion2: ArrayLike | None = None
    """Across a ply's fibres, or along a hexagonal crystal's c."""
    temperature_change: ArrayLike | None = None
    """Since it was laid down, in K, in place of the stack's."""
    name: str | None = None
    """What messages and tables call it, in place of its material's name."""


def stack(
    layers: Iterable[Layer], cracked_layer: int, support: str, uncracked: str, temperature_change: ArrayLike
) -> dict[str, Any]:
    """The part of a request that describes a stack."""
    listed = list(layers) if isinstance(layers, Iterable) else [layers]
    if not listed or not all(isinstance(layer, Layer) for layer in listed):
        raise ValueError("layers must be a list of at least one Layer, from the top down")
    for layer in listed:
        if not isinstance(layer.material, str | OwnMaterial):
            kinds = "a name, or an Isotropic, Crystal, Ply, Stiffness or Compliance"
            raise ValueError(f"a layer's material must be {kinds}, not {layer.material!r}")
    if not -len(listed) <= integer("cracked_layer", cracked_layer) < len(listed):
        raise ValueError(f"cracked_layer = {cracked_layer} is not an index into {len(listed)} layers")

    labels = [layer.name or getattr(layer.material, "name", layer.material) for layer in listed]
    if len(set(labels)) < len(labels):
        labels = [f"layer{number}" for number in range(1, len(listed) + 1)]
    return {
        "layers": [_fields(layer, f"{label}_") for layer, label in zip(listed, labels)],
        "cracked_layer": int(cracked_layer) % len(listed),
        "support": text("support", support),
        "uncracked": text("uncracked", uncracked),
        "temperature_change": Input("temperature_change", temperature_change),
    }


def _fields(given: Layer | OwnMaterial, prefix: str) -> dict[str, Any]:
    fields: dict[str, Any] = {"kind": type(given).__name__}
    for name, value in vars(given).items():
        if value is None:
            continue
        if name == "material":
            fields[name] = {"name": text(name, value)} if isinstance(value, str) else _fields(value, prefix)
        elif name in ("along", "toward", "surface", "layup") and isinstance(value, (list, tuple, np.ndarray)):
            items = [str(item) for item in value]
            fields[name] = f"[{'/'.join(items)}]" if name == "layup" else " ".join(items)
        elif name in ("along", "toward", "surface", "layup", "name"):
            fields[name] = text(name, value)
        elif name == "C":
            fields[name] = _matrix(Input(name, value))
        else:
            fields[name] = Input(prefix + name, value)
    return fields


def _matrix(given: Input) -> list[float]:
    if given.array.shape != (6, 6) or not np.isfinite(given.array).all():
        raise ValueError("a Stiffness takes one 6 x 6 matrix of finite numbers")
    return [float(entry) for entry in given.array.flat]
