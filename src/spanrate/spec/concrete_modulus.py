"""The deck's modulus of elasticity and modular ratio, by PennDOT's rounding rules."""

import math

import numpy as np

_TABLE_STRENGTHS = (2.0, 3.0, 3.5, 4.0)
# Only 3600 is confirmed by the floorbeam manual; the rest follow from its formulas.
_TABLE_MODULI = {145.0: (2600, 3200, 3400, 3600), 110.0: (1800, 2100, 2200, 2300)}


def concrete_modulus(fc: float, density_pcf: float) -> float:
    """Ec in ksi, to the nearest 100 (DM-4 5.4.2.4; AASHTO 5.4.2.4-1 and C5.4.2.4-2)."""
    density_kcf = density_pcf / 1000
    if density_pcf in _TABLE_MODULI and fc <= _TABLE_STRENGTHS[-1]:
        modulus = float(np.interp(fc, _TABLE_STRENGTHS, _TABLE_MODULI[density_pcf]))
    elif density_pcf == 145.0 and fc <= 10.0:
        modulus = 33_000 * density_kcf**1.5 * math.sqrt(fc)
    else:
        modulus = 120_000 * density_kcf**2 * fc**0.33
    return 100.0 * max(math.floor(modulus / 100 + 0.5), 1)


def modular_ratio(es: float, ec: float) -> int:
    return max(math.floor(es / ec + 0.5), 1)
