"""Broadcasting, and tables. An array's answers are those of its cases, taken one at a time."""

import numpy as np
import pandas as pd
import pytest

import omega_gpu as og

SILICON = og.Layer("Si(100)", 525e-6, along="110")


def test_scalars_give_scalars():
    result = og.omega(0.6, 0, 10, 0.1)

    assert (type(result.omega_deg), result.status, result.shape) == (float, "ok", ())
    assert "omega_deg: 62.239" in repr(result)


def test_omega_broadcasts():
    alpha, lambda0, lam = np.linspace(-0.6, 0.6, 4), np.array([[4], [10], [np.inf]]), np.array([[[0]], [[0.5]]])
    result = og.omega(alpha, 0.05, lambda0, lam)

    assert result.omega_deg.shape == result.status.shape == (2, 3, 4)
    for i, j, k in np.ndindex(result.shape):
        assert result.omega_deg[i, j, k] == og.omega(alpha[k], 0.05, lambda0[j, 0], lam[i, 0, 0]).omega_deg


@pytest.mark.parametrize("count", [7, 300_000])
def test_any_layout_of_memory_is_read_rightly(count):
    lam = np.random.default_rng(1).uniform(0.1, 3, count).astype(np.float32).astype(float)
    packed = np.zeros(count, dtype=[("flag", "u1"), ("lam", "f8")])
    packed["lam"] = lam
    expected = og.omega(0.3, 0, 4, lam).omega_deg

    for same in (lam[::-1].copy()[::-1], np.repeat(lam, 3)[::3], packed["lam"], lam.astype(">f8"), lam.astype("f4")):
        np.testing.assert_array_equal(og.omega(0.3, 0, 4, same).omega_deg, expected)
    np.testing.assert_array_equal(og.omega(0.3, 0, 4, np.array([lam, lam]).T, threads=1).omega_deg[:, 1], expected)


def test_no_cases_give_no_results():
    assert og.omega([], 0, 10, 1).omega_deg.shape == (0,)
    assert og.spall([og.Layer("Ni", np.empty((0, 3)), 7e8), SILICON]).to_pandas().empty


def test_a_list_of_terms_adds_an_axis():
    result = og.omega([0.6, -0.6], 0, 10, 0.1, terms=[8, 32, 128])
    miss = abs(result.omega_deg - og.omega([[0.6], [-0.6]], 0, 10, 0.1, tolerance=1e-8).omega_deg)

    assert result.shape == (2, 3) and (np.diff(miss) < 0).all()
    assert result.status[0].tolist() == ["unconverged", "unconverged", "ok"]
    assert result.omega_deg[0, 1] == pytest.approx(og.omega(0.6, 0, 10, 0.1, terms=32).omega_deg, abs=1e-5)
    assert result.to_pandas()["terms"].tolist() == [8, 32, 128] * 2


def test_a_process_window_is_one_call():
    thickness, stress = np.array([[4e-6], [8e-6], [12e-6]]), np.array([-300e6, 500e6, 900e6])
    window = og.spall([og.Layer("Ni", thickness, stress), SILICON])

    assert window.status[:, 0].tolist() == ["no-depth"] * 3 and "shut" in window.reason[0, 0]
    assert window.spontaneous[2, 2] and not window.spontaneous[0, 1]
    for i, j in np.ndindex(window.shape):
        alone = og.spall([og.Layer("Ni", thickness[i, 0], stress[j]), SILICON])
        np.testing.assert_allclose([window.depth[i, j], window.KI[i, j]], [alone.depth, alone.KI], rtol=1e-6)


def test_constants_and_angles_broadcast():
    turned = og.spall([og.Layer("Ni", 6e-6, 700e6), og.Layer("Si(111)", 525e-6, along="11-2", angle_deg=[0, 30, 60])])
    beams = og.solve([og.Layer(og.Isotropic([100e9, 200e9], 0.3), 2e-3)], 1e-3, M=[[1], [2]])

    np.testing.assert_allclose(turned.depth * 1e6, [22.26, 15.73, 11.69], atol=0.005)
    np.testing.assert_allclose(beams.G, 12 * np.array([[1], [4]]) * 0.91 / np.array([100e9, 200e9]) / 1e-9, rtol=1e-9)


def test_a_table_of_readings_keeps_its_index():
    readings = pd.DataFrame({"a": [0.03, 0.04, 0.05], "F": [60.0, 48, 40]}, index=["A", "B", "C"])
    beam = [og.Layer(og.Ply(139.4e9, 10.16e9, 4.6e9, 0.3, 0.436), 3e-3)]
    force = readings["F"]
    table = og.solve(beam, 1.5e-3, F1=force, F2=-force, crack_length=readings["a"], width=0.025).to_pandas()

    assert table.index.tolist() == ["A", "B", "C"] and table["crack_length"].tolist() == [0.03, 0.04, 0.05]
    assert table["G"]["B"] == pytest.approx(og.solve(beam, 1.5e-3, F1=48, F2=-48, crack_length=0.04, width=0.025).G)


def test_a_table_keeps_the_inputs_that_were_solved():
    lam = np.array([0.1, 0.2])
    result = og.omega(0.6, 0, 10, lam)
    lam[:] = 5

    assert result.to_pandas()["lam"].tolist() == [0.1, 0.2]


def test_the_listings():
    nickel = next(material for material in og.materials() if material.name == "Ni")

    assert (nickel.E, nickel.nu) == (200e9, 0.31)
    assert any(found.name == "cpu" and found.usable for found in og.devices())
