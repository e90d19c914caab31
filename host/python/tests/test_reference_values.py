"""Against values that other codes computed."""

import numpy as np
import pandas as pd
import pytest
from conftest import DATA, reference

import omega_gpu as og


def cases(table):
    return table["alpha"], table["beta"], table["lambda0"], table["lambda"]


def test_wiener_hopf_meets_the_galerkin_values(device):
    table = pd.read_csv(DATA / "converged_omega.csv")
    result = og.omega(*cases(table), tolerance=1e-7, device=device)

    assert result.device.startswith(device)
    assert (result.status == "ok").all() and (result.error_deg <= 1e-7).all()
    np.testing.assert_allclose(result.omega_deg, table["omega_deg"], rtol=0, atol=1e-6)


def test_collocation_meets_the_finite_elements(device):
    table = pd.read_csv(DATA / "finite_element_omega.csv")[:4]
    result = og.omega(*cases(table), method="collocation", device=device)

    np.testing.assert_allclose(result.omega_deg, table["omega_deg"], rtol=0, atol=1e-4)


def test_isotropic_spalls(device):
    for expected in reference("spall.json"):
        layers = [
            og.Layer(og.Isotropic(row["E_GPa"] * 1e9, row["nu"]), row["thickness_um"] * 1e-6, row["stress_MPa"] * 1e6)
            for row in expected["layers"]
        ]
        result = og.spall(layers, device=device)

        assert result.depth * 1e6 == pytest.approx(expected["depth_um"], rel=1e-5)
        assert result.KI / 1e6 == pytest.approx(expected["KI_MPa_sqrt_m"], rel=1e-5)


def test_a_pulled_crystal_on_a_chuck(device):
    expected = reference("crystal_spall.json")[5]
    layers = [og.Layer("Ni", 4e-6, 700e6), og.Layer("Si(111)", 525e-6, along=(1, 1, -2), toughness=0.9e6)]
    result = og.spall(layers, support="flat", pull=True, device=device)

    assert result.depth * 1e6 == pytest.approx(expected["depth_um"], rel=1e-5)
    assert result.pull_moment == pytest.approx(expected["pull_moment_N"], rel=1e-5)
    assert not result.spontaneous


@pytest.mark.parametrize(("entry", "film", "wafer", "settings"), [
    (0, og.Layer("Ni", 6e-6, 700e6), og.Layer("Si(111)", 525e-6, along="1-10"), {}),
    (2, og.Layer("Ni", 4e-6, 500e6), og.Layer("GaAs(211)", 400e-6, along="01-1"), {"support": "flat"}),
    (3, og.Layer("Ni", 6e-6, 400e6, stress_bottom=1e9), og.Layer("Si(001)", 525e-6, along="110"), {}),
    (5, og.Layer("Ni", 30e-6, 400e6), og.Layer("Si(001)", 200e-6, along="110"), {"uncracked": "plate"}),
])
def test_crystals_in_any_direction(entry, film, wafer, settings, device):
    expected = reference("any_direction.json")[entry]
    result = og.spall([film, wafer], device=device, **settings)

    assert result.depth * 1e6 == pytest.approx(expected["depth_um"], rel=1e-5)
    assert result.KI / 1e6 == pytest.approx(expected["KI_MPa_sqrt_m"], rel=1e-5)
    assert result.KIII / 1e6 == pytest.approx(expected["KIII_MPa_sqrt_m"], rel=1e-5)


@pytest.mark.parametrize(("entry", "layup", "depth"), [
    (6, [90, 0], 1e-3), (7, "[0/90]s", 1e-3), (8, "[±45]", 1e-3), (9, "[45/0/-45/90]s", 3e-3),
])
def test_cooled_layups(entry, layup, depth, device):
    ply = og.Ply(E1=133.4e9, E2=8.784e9, G12=3.254e9, nu12=0.26, nu23=0.4)
    laminate = og.Layer(ply, 1e-3, layup=layup, expansion=-0.5e-6, expansion2=12e-6)
    result = og.solve([laminate], depth_from_top=depth, temperature_change=-100, device=device)

    assert result.G == pytest.approx(reference("any_direction.json")[entry]["G_J_per_m2"], rel=1e-5)


def test_any_stiffness_meets_the_finite_elements(device):
    for expected in reference("finite_element_three_components.json"):
        # The file's units are taken as mm, GPa and N, which puts its K in MPa mm^0.5.
        rows, depth = expected["layers"], expected["crack_depth"] / 1e3
        layers = [og.Layer(og.Stiffness(np.array(row["C"]) * 1e9), row["thickness"] / 1e3) for row in rows]
        settings = {"depth_from_top": depth, "support": expected["support"], "device": device}
        if expected["eps"] > 1e-9:
            settings["reference_length"] = expected["reference_length"] / 1e3
        result = og.solve(layers, M=[1, 0], Q=[0, 1e3], tolerance=1e-5, **settings)

        for found, load in zip(np.column_stack([result.KI, result.KII, result.KIII]) / 1e3**1.5, "MQ"):
            k = expected["K"][load]
            assert np.linalg.norm(found - k) < 1e-6 * np.linalg.norm(k), expected["name"]


def test_a_blade_between_two_wafers(device):
    wafers = og.Layer(og.Isotropic(130e9, 0.28), 1450e-6)
    result = og.solve([wafers], 725e-6, opening=100e-6, crack_length=15e-3, device=device)

    assert result.G == pytest.approx(1.7516, rel=1e-3)


def test_a_face_pulled_off_a_sandwich(device):
    face, core = og.Layer(og.Isotropic(70e9, 0.3), 2e-3), og.Layer(og.Isotropic(100e6, 0.32), 20e-3)
    result = og.solve(
        [face, core, face],
        depth_from_top=2e-3, support="bonded", F1=50, width=0.025, crack_length=0.05, Gc=4 * 142.125, device=device)

    assert result.G == pytest.approx(142.125, rel=1e-5)
    assert result.load_factor == pytest.approx(2, rel=1e-5)


@pytest.mark.parametrize(("plane", "expected"), [("strain", 17.77278), ("stress", 9.719)])
def test_aluminium_on_glass_cooled(plane, expected):
    result = og.solve([og.Layer("Al", 1e-3), og.Layer("Glass", 1e-3)], 0, temperature_change=-100, plane=plane)

    assert result.G == pytest.approx(expected, rel=1e-4)


def test_the_papers_grid_is_the_same_by_both_methods():
    grid = og.paper_grid()
    exact, collocated = og.omega(*grid, tolerance=1e-7), og.omega(*grid, method="collocation")

    assert exact.shape == (1560,)
    np.testing.assert_allclose(collocated.omega_deg, exact.omega_deg, rtol=0, atol=1e-4)
