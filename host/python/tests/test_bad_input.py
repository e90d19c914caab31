"""A bad scalar raises, and a bad case in an array costs only itself."""

import numpy as np
import pandas as pd
import pytest

import omega_gpu as og

FILM, SILICON = og.Layer("Ni", 6e-6, 700e6), og.Layer("Si(100)", 525e-6, along="110")


@pytest.mark.parametrize(("call", "cause"), [
    (lambda: og.omega(1.5, 0, 10, 1), "alpha = 1.5 is outside"),
    (lambda: og.omega(0, 0, 10, np.nan), "lambda = NaN"),
    (lambda: og.omega(0, 0, np.inf, 1, method="collocation"), "needs a finite substrate"),
    (lambda: og.omega(0, 0, 10, 1, method="fem"), "method = 'fem' is not one of"),
    (lambda: og.omega(0, 0, 10, [1, 2], tolerance=0), "olerance"),
    (lambda: og.omega(0, 0, 10, 1, method="wiener-hopf", terms=8), "ollocation"),
    (lambda: og.omega(0, 0, 10, 1, terms=8.5), "whole number"),
    (lambda: og.omega(0, 0, 10, 1, terms=10**6), "erms"),
    (lambda: og.omega(0, 0, 10, 1, threads=-1), "hreads"),
    (lambda: og.omega(0, 0, 10, 1, device="abacus"), "abacus"),
    (lambda: og.omega([0, 0.1], 0, 10, [1, 2, 3]), r"alpha \(2,\), lam \(3,\)"),
    (lambda: og.omega("0.5", 0, 10, 1), "alpha must be a real number"),
    (lambda: og.omega(0.5j, 0, 10, 1), "complex"),
    (lambda: og.omega(pd.Series([0.1], [0]), 0, 10, pd.Series([1], [5])), "different indexes"),
    (lambda: og.spall([]), "at least one Layer"),
    (lambda: og.spall([og.Layer("Unobtainium", [1e-6, 2e-6]), SILICON]), "not a built-in material"),
    (lambda: og.spall([og.Layer("Ni", -1e-6, 7e8), SILICON]), "thickness"),
    (lambda: og.spall([FILM, og.Layer("Si(100)", 525e-6, along="111")]), "111"),
    (lambda: og.spall([og.Layer("Ni", 6e-6, 7e8, angle_deg=45), SILICON]), "cannot be turned"),
    (lambda: og.spall([FILM, SILICON], support="chuck"), "support = 'chuck'"),
    (lambda: og.spall([FILM, SILICON], cracked_layer=2), "not an index"),
    (lambda: og.solve([FILM, SILICON]), "either depth or depth_from_top"),
    (lambda: og.solve([FILM, SILICON], 1.0), "crack depth"),
    (lambda: og.solve([FILM, SILICON], 1e-5, F1=1), "(?i)crack.?length"),
    (lambda: og.solve([og.Layer(og.Stiffness(-np.eye(6)), 1)], 0.5), "positive definite"),
    (lambda: og.solve([og.Layer(og.Ply(1e11, 1e10, 5e9, 0.3, 0.4), 1e-3, layup="[45/")], 1e-3), "layup"),
])
def test_a_bad_call_raises_with_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_a_missing_device_is_named():
    with pytest.raises(og.DeviceError, match="cuda"):
        og.omega(0, 0, 10, 1, device="cuda:99")


def test_bad_cases_get_nan_and_one_warning(device):
    with pytest.warns(og.CaseWarning, match=r"3 of 5 cases are invalid, first \[1\]: alpha = 2") as caught:
        result = og.omega([0.6, 2, None, 0.6, 0.6], 0, 10, [0.1, 1, 1, 11, 0.1], device=device)

    assert len(caught) == 1 and caught[0].filename == __file__
    assert result.status.tolist() == ["ok", "invalid", "invalid", "invalid", "ok"]
    assert np.isnan(result.omega_deg[1:4]).all() and "lambda = 11" in result.reason[3]
    np.testing.assert_allclose(result.omega_deg[[0, 4]], 62.239735, atol=1e-4)


def test_a_bad_wafer_or_depth_costs_only_itself():
    with pytest.warns(og.CaseWarning, match="2 of 3 cases are invalid"):
        spalls = og.spall([og.Layer("Ni", [6e-6, 0, np.nan], 700e6), SILICON])
    with pytest.warns(og.CaseWarning, match="1 of 2 cases are invalid"):
        cracks = og.solve([FILM, SILICON], [1.0, spalls.depth[0]])

    assert np.isnan(spalls.depth[1:]).all() and np.isnan(cracks.KI[0])
    assert cracks.KI[1] == pytest.approx(spalls.KI[0], rel=1e-5)


def test_a_masked_value_is_not_solved():
    with pytest.warns(og.CaseWarning):
        result = og.omega(np.ma.array([0.1, 0.2], mask=[False, True]), 0, 10, 1)

    assert result.status.tolist() == ["ok", "invalid"]


def test_a_missed_tolerance_is_never_ok():
    with pytest.warns(og.CaseWarning, match="unconverged"):
        result = og.omega(0.6, 0, 10, 0.1, method="collocation", tolerance=1e-8)

    assert result.status == "unconverged" and result.error_deg > 1e-8


def test_the_librarys_warnings_become_pythons():
    with pytest.warns(og.ModelWarning) as caught:
        result = og.spall([og.Layer("Ni", 6e-6, [300e6, 700e6]), SILICON], support="flat", pull=True)

    assert result.outside_model.tolist() == [True, False]
    assert result.warnings[0].splitlines()[0] in str(caught[0].message) and result.warnings[1] == ""


def test_an_unused_argument_warns():
    with pytest.warns(og.ModelWarning, match="reference_length changes nothing"):
        og.solve([FILM, SILICON], 1e-5, reference_length=1e-6)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_wild_stacks_get_an_answer_or_a_cause():
    random = np.random.default_rng(3)

    def wild(least, most):
        values = 10 ** random.uniform(least, most, 60)
        return np.where(random.random(60) < 0.05, random.choice([0, -1, np.inf, np.nan], 60), values)

    film = og.Layer(og.Isotropic(wild(4, 13), random.uniform(-1, 0.6, 60)), wild(-12, 0), wild(3, 12))
    layers = [film, og.Layer("Si(111)", wild(-9, 2), along="1-10")]
    spalls, cracks = og.spall(layers), og.solve(layers, wild(-12, -3), M=wild(-3, 3))

    for result, answer in ((spalls, spalls.depth), (cracks, cracks.G)):
        is_ok = result.status == "ok"
        assert 0 < is_ok.sum() < 60
        assert np.isfinite(answer[is_ok]).all() and (result.reason[~is_ok] != "").all()
