"""The ellipsoid of revolution and its radii of curvature."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats

MIN_INVERSE_FLATTENING = 50.0


def finite_number(name: str, value: Any) -> float:
    """A parameter as a Python float, or a `ValueError` that names it."""
    try:
        if math.isfinite(value):
            return float(value)
    except (TypeError, OverflowError) as error:
        raise ValueError(f"{name} is {value!r}; give a finite number.") from error
    raise ValueError(f"{name} is {value}; give a finite number.")


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid or a sphere.

    Parameters
    ----------
    a
        The equatorial radius in metres.
    inverse_flattening
        1/f, at least `MIN_INVERSE_FLATTENING`, or 0 for a sphere.
    """

    a: float
    inverse_flattening: float = 0.0

    def __post_init__(self) -> None:
        for name in ("a", "inverse_flattening"):
            object.__setattr__(self, name, finite_number(name, getattr(self, name)))
        if self.a <= 0:
            raise ValueError(f"a is {self.a}; give the equatorial radius in metres, above 0.")
        inverse = self.inverse_flattening
        if inverse != 0 and inverse < MIN_INVERSE_FLATTENING:
            raise ValueError(
                f"inverse_flattening is {inverse}; give 1/f of at least "
                f"{MIN_INVERSE_FLATTENING:g}, or 0 for a sphere."
            )

    @property
    def flattening(self) -> float:
        return 1 / self.inverse_flattening if self.inverse_flattening else 0.0

    @property
    def third_flattening(self) -> float:
        return self.flattening / (2 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    @property
    def eccentricity(self) -> float:
        return math.sqrt(self.eccentricity_squared)

    def meridian_radius(self, latitude: ArrayLike) -> Floats:
        """M, the radius of curvature along the meridian."""
        return self.a * (1 - self.eccentricity_squared) / self._w_squared(latitude) ** 1.5

    def normal_radius(self, latitude: ArrayLike) -> Floats:
        """N, the radius of curvature across the meridian."""
        return self.a / np.sqrt(self._w_squared(latitude))

    def elevation_factor(self, latitude: ArrayLike, height: ArrayLike) -> Floats:
        """R/(R + h) with R = √(MN): ellipsoidal length per length at ellipsoidal height h."""
        radius = self.a * (1 - self.flattening) / self._w_squared(latitude)
        lifted = radius + np.asarray(height, dtype=float)
        return radius / np.where(np.isfinite(lifted) & (lifted > 0), lifted, np.nan)

    def _w_squared(self, latitude: ArrayLike) -> Floats:
        return 1 - self.eccentricity_squared * np.sin(np.radians(latitude)) ** 2
