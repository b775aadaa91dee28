"""Carlson's symmetric elliptic integrals, for real or complex arrays (Carlson 1995).

Arguments lie off the negative real axis, and at most one is 0. Replacing each argument by
(argument + λ)/4, with λ = √x√y + √y√z + √z√x, keeps R_F and draws the three together; a Taylor
series about their mean finishes the job.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

# The series stop at the fifth degree, so this relative spread leaves less than 1e-17.
_SPREAD = 1.5e-3
_MAX_DUPLICATIONS = 40


def carlson_rd(x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Any:
    """R_D = (3/2) ∫ dt / ((t+z) √((t+x)(t+y)(t+z))), from 0 to ∞."""
    return carlson_rf_rd(x, y, z)[1]


def carlson_rf_rd(x: Any, y: Any, z: Any) -> tuple[Any, Any]:
    """R_F = ½ ∫ dt / √((t+x)(t+y)(t+z)), from 0 to ∞, and R_D with it for the same price."""
    x, y, z = (np.asarray(argument) * 1.0 for argument in (x, y, z))
    shed, weight = 0.0, 1.0
    with np.errstate(all="ignore"):
        for _ in range(_MAX_DUPLICATIONS):
            if not np.any(np.maximum(abs(x - z), abs(y - z)) > _SPREAD * abs(z)):
                break
            root_x, root_y, root_z = np.sqrt(x), np.sqrt(y), np.sqrt(z)
            step = root_x * root_y + root_z * (root_x + root_y)
            shed = shed + 3 * weight / (root_z * (z + step))
            weight /= 4
            x, y, z = (x + step) / 4, (y + step) / 4, (z + step) / 4
        return _rf_near_mean(x, y, z), shed + weight * _rd_near_mean(x, y, z)


def _rf_near_mean(x: Any, y: Any, z: Any) -> Any:
    mean = (x + y + z) / 3
    X, Y = 1 - x / mean, 1 - y / mean
    Z = -X - Y
    E2, E3 = X * Y - Z * Z, X * Y * Z
    return (1 + (E3 / 14 - E2 / 10 + E2 * E2 / 24 - 3 * E2 * E3 / 44)) / np.sqrt(mean)


def _rd_near_mean(x: Any, y: Any, z: Any) -> Any:
    mean = (x + y + 3 * z) / 5
    X, Y = 1 - x / mean, 1 - y / mean
    Z = -(X + Y) / 3
    XY, ZZ = X * Y, Z * Z
    E2, E3, E4, E5 = XY - 6 * ZZ, (3 * XY - 8 * ZZ) * Z, 3 * (XY - ZZ) * ZZ, XY * ZZ * Z
    series = E3 / 6 - 3 * E2 / 14 + 9 * E2 * E2 / 88 - 3 * E4 / 22 - 9 * E2 * E3 / 52 + 3 * E5 / 26
    return (1 + series) / (mean * np.sqrt(mean))
