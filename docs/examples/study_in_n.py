"""How collocation converges in N, over the paper's 1,560 cases. Wiener-Hopf gives the exact values."""

import numpy as np

import omega_gpu as og

grid = og.paper_grid()
terms = [8, 16, 32, 64]
exact = og.omega(*grid, tolerance=1e-8)
study = og.omega(*grid, terms=terms, tolerance=1e-6)
errors = abs(study.omega_deg - exact.omega_deg[:, np.newaxis])

print("   N  worst_deg  within_0.001_deg")
for n, error in zip(terms, errors.T):
    print(f"{n:4}  {error.max():9.1e}  {np.mean(error < 1e-3):16.0%}")
