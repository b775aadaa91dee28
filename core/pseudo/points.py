"""How the pseudo projections take points in and hand them back."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..cuts import ON_CUT, longitude_from
from ..projection import Geographic

# In metres: a point this far beyond the map's edge still counts as on it.
EDGE_SLACK = 1e-6


def require_finite(**parameters: float) -> None:
    """Raise `ValueError` for the first parameter that is infinite or NaN."""
    for name, value in parameters.items():
        if not math.isfinite(value):
            raise ValueError(f"{name} is {value}; give a finite number.")


def pairs(first: ArrayLike, second: ArrayLike) -> tuple[Array, Array]:
    """Arrays of one shape, with NaN in both wherever either is not a usable number."""
    first, second = np.asarray(first, dtype=float), np.asarray(second, dtype=float)
    # The bound keeps squares from overflowing.
    usable = (np.abs(first) < 1e100) & (np.abs(second) < 1e100)
    return np.where(usable, first, np.nan), np.where(usable, second, np.nan)


def about_meridian(
    central_meridian: float, longitude: ArrayLike, latitude: ArrayLike
) -> tuple[Array, Array]:
    """The longitude from the central meridian in radians and the latitude in degrees, or NaN."""
    longitude, latitude = pairs(longitude, latitude)
    on_earth = np.abs(latitude) <= 90 + ON_CUT
    return (
        np.where(on_earth, np.radians(longitude_from(central_meridian, longitude)), np.nan),
        np.where(on_earth, np.clip(latitude, -90, 90), np.nan),
    )


def geographic(longitude: Array, latitude: Array, on_map: ArrayLike) -> Geographic:
    """The result of an inverse: longitudes in [−180, 180], and NaN off the map."""
    return Geographic(
        np.where(on_map, longitude_from(0.0, longitude), np.nan)[()],
        np.where(on_map, latitude, np.nan)[()],
    )
