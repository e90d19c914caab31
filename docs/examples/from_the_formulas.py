"""The default solver, written from docs/method.md and docs/wiener-hopf.md alone, beside the tool's own answer.

    python3 from_the_formulas.py
"""
import json
import subprocess
from typing import Any

import numpy as np
from numpy.linalg import inv
from numpy.typing import NDArray

Array = NDArray[Any]
Arm = list[tuple[float, float, float]]  # (t, E', nu') of each layer, from the free surface to the crack

IDENTITY, MIRROR = np.eye(2), np.diag([1, -1])


def stiffness(arm: Arm, k: float) -> Array:
    """S(k) of an arm."""
    total = np.zeros((2, 2))
    for t, modulus, nu in arm:
        z, m = k * t, 1 + nu
        e, s = np.exp(-2 * z), -np.expm1(-2 * z) / 2
        c = 1 - s
        b = (s * c - z * e) / 2 if z > 0.01 else e * z**3 * (1 / 3 + z**2 / 15 + 2 * z**4 / 315)
        q, g, d = m * z * s / 2, m * (z * c - s) / 2, e * (1 + (m * z) ** 2 / 4) + s * s * m * (4 - m) / 4
        free_xy, held_xy = (m * (s * s - z * z * e) - 2 * s * s) / 4, ((m * z) ** 2 * e - (2 - m) * (4 - m) * s * s) / 4
        free = modulus / d * np.array([[s * c - b, free_xy], [free_xy, b]])
        held = m / (modulus * d) * np.array([[2 * s * c - m * b, held_xy], [held_xy, m * b + (2 - m) * s * c]])
        carry = np.sqrt(e) / d * np.array([[c - q, -s - g], [g + (m - 1) * s, c + q]])
        total = free + carry.T @ total @ inv(IDENTITY + held @ total) @ carry
    return total


def symbol(upper: Arm, lower: Arm, p: float, k: float) -> Array:
    """W(k)."""
    c = inv(stiffness(lower, k)) + MIRROR @ inv(stiffness(upper, k)) @ MIRROR
    r = np.hypot(k, p)
    xy = c[0, 1] * k**2 * (p + 1j * k) / r**3
    return np.array([[c[0, 0] * k / r, xy], [np.conj(xy), c[1, 1] * (k / r) ** 3]]) / 4


def section(arm: Arm) -> tuple[float, float, float]:
    """A, Delta and I of an arm."""
    t, modulus, _ = np.array(arm[::-1]).T
    y, area = np.cumsum(t) - t / 2, modulus @ t
    delta = modulus * t @ y / area
    return area, delta, modulus * t @ ((y - delta) ** 2 + t**2 / 12)


def elliptic_grid(count: int, length: float, top: float) -> tuple[Array, Array, Array]:
    """The nodes k, the poles q and the spacings d."""
    def jacobi(u: Any, sign: int) -> Any:
        value = np.exp(u) + sign * np.exp(-u)
        for n in range(1, 10):
            images = (1 + sign * np.exp(2 * (u - n * length))) * (1 + sign * np.exp(-2 * (u + n * length)))
            value *= images ** (-1) ** n
        return value

    u = (np.arange(count) + 0.5) * length / count
    k, q = (top * jacobi(u, sign) / jacobi(length, 1) for sign in (-1, 1))
    return k, q, 1 / (2 * q / (q**2 + k[:, None] ** 2)).sum(axis=1)


def residual(g: Array, w: Array) -> Array:
    """X."""
    return np.asarray(np.swapaxes(g, -1, -2).conj() @ w @ g - IDENTITY)


def omega_deg(alpha: float, beta: float, lambda0: float, lam: float) -> float:
    sigma, nu, below = (1 + alpha) / (1 - alpha), (1 - alpha + 4 * beta) / 2, lambda0 - lam
    upper, lower = [(1, sigma, nu), (lam, 1, 1 - nu)], [(below, 1.0, 1 - nu)]
    p, ell, reach = 2 / min(1 + lam, below), min(lam, below), np.sqrt((sigma + lambda0) * (1 / sigma + lambda0))
    (a1, d1, i1), (a2, d2, i2) = section(upper), section(lower)
    w0_xy = (d2 / i2 - d1 / i1) / p**2
    w0 = np.array([[(1 / a1 + d1**2 / i1 + 1 / a2 + d2**2 / i2) / p, w0_xy], [w0_xy, (1 / i1 + 1 / i2) / p**3]]) / 4

    # The grids for 1e-6 degrees.
    level = 8
    density, top = 1.68 + 0.175 * level, (5.8 + 0.55 * level) / ell
    count = int(density * np.log(4 * top * reach / 2.2)) + 1
    k, q, d = elliptic_grid(count, count / density, top)
    fine, _, fine_d = elliptic_grid(int(np.ceil(1.25 * count)), count / density, top)
    sign = (-1.0) ** np.arange(count)
    parity = np.outer(sign, sign)
    hilbert = 2 * d / (k[:, None] + parity * k)

    # Wilson's iteration.
    values, vectors = np.linalg.eigh(w0)
    g0 = vectors / np.sqrt(values) @ vectors.T
    pole = p / max(2, np.trace(g0) / 2)
    g = IDENTITY + np.multiply.outer(pole / (pole - 1j * k), g0 - IDENTITY)
    w = np.array([symbol(upper, lower, p, each) for each in k])
    for _ in range(10):
        x = residual(g, w)
        plus = (x + 1j * np.tensordot(hilbert, x.real, 1) + np.tensordot(parity * hilbert, x.imag, 1)) / 2
        g = g @ inv(IDENTITY + min(1, 2 / np.abs(x).max()) * plus)

    # The last step, at k = 0, from the rational G. The tiny offset keeps a shared node from dividing by zero.
    at = np.append(fine * (1 + 1e-9), 0)[:, None]
    blaschke = ((q + 1j * at) / (q - 1j * at)).prod(axis=1, keepdims=True)
    cardinal = -sign * d * ((blaschke - 1j * sign) / (at - k) - (blaschke + 1j * sign) / (at + k))
    g = IDENTITY + np.tensordot(cardinal, g.real - IDENTITY, 1)
    x, g0 = residual(g[:-1], np.array([symbol(upper, lower, p, each) for each in at[:-1, 0]])), g[-1].real
    f0 = (IDENTITY + residual(g0, w0) / 2 + np.tensordot(fine_d / fine, x.imag, 1)) @ inv(g0)

    lever = d1 + d2
    gamma = np.arcsin(lever / i2 / np.sqrt((1 / a1 + 1 / a2 + lever**2 / i2) * (1 / i1 + 1 / i2)))
    return float(np.degrees(np.arctan2(f0[0, 1], f0[1, 1]) - gamma) + 90)


for case in [(0.6, 0.0, 10.0, 0.1), (-0.6, -0.3, 4.0, 1.0), (0.9, 0.4, 2.0, 1.5)]:
    command = "omega solve --alpha {} --beta {} --lambda0 {} --lambda {} --tolerance 1e-8 --format json".format(*case)
    tool = json.loads(subprocess.run(command.split(), check=True, capture_output=True).stdout)["omega_deg"]
    here = omega_deg(*case)
    print(f"{case}: {here:.6f} here, {tool:.6f} from the tool")
    assert abs(here - tool) < 1e-6
