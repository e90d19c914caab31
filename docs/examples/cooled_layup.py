"""Which interface of a quasi-isotropic laminate a cooling from its cure loads most, and in which mode."""

import numpy as np

import omega_gpu as og

THICKNESS = 0.125e-3

carbon = og.Ply(E1=133.4e9, E2=8.784e9, G12=3.254e9, nu12=0.26, nu23=0.4)
laminate = og.Layer(carbon, THICKNESS, layup="[45/0/-45/90]s", expansion=-0.5e-6, expansion2=25e-6)
plies = np.arange(1, 5)
cracks = og.solve([laminate], depth_from_top=plies * THICKNESS, temperature_change=-150)

print("below_ply  G_J_per_m2  KI_MPa_sqrt_m  KII_MPa_sqrt_m  KIII_MPa_sqrt_m")
for ply, g, ki, kii, kiii in zip(plies, cracks.G, cracks.KI / 1e6, cracks.KII / 1e6, cracks.KIII / 1e6):
    print(f"{ply:9}  {g:10.2f}  {ki:13.3f}  {abs(kii):14.3f}  {abs(kiii):15.3f}")
